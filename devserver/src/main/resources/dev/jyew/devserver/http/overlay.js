// <jyew-overlay>: a modal dialog with errors and warnings, above a page that keeps running.

import { editorLink } from "./editor-link.js";
import { highlight } from "./highlight.js";
import { createHost, element, movingFocus, withCode } from "./tool.js";

const STYLE = `
  dialog.surface { width: min(960px, 100vw - 32px); max-width: none; max-height: 88dvh; margin: 6dvh auto auto;
    border-radius: 10px; overscroll-behavior: contain; }
  dialog::backdrop { background: rgb(15 17 26 / 72%); }
  dialog:focus-visible { outline: 0; }
  header { position: sticky; top: 0; display: flex; align-items: center; justify-content: space-between; gap: 16px;
    padding: 12px 20px; background: #141621; }
  h1 { font-size: 14px; }
  article { --accent: #ff8b94; display: grid; grid-template-columns: minmax(0, 1fr); gap: 10px; margin: 20px;
    padding-left: 14px; border-left: 3px solid var(--accent); }
  article.warning { --accent: #f0c674; }
  h2 { font-size: 16px; color: var(--accent); overflow-wrap: anywhere; }
  h2 code, p code { font-size: 0.92em; }
  pre { overflow-x: auto; }
  pre.quiet { white-space: pre-wrap; overflow-wrap: anywhere; }
  pre.source { padding: 10px 12px; border-radius: 6px; background: #10121b; }
  .line::before { content: attr(data-number); margin-right: 16px; color: #a9b0c7; }
  mark { background: rgb(255 255 255 / 10%); color: inherit; text-decoration: underline wavy var(--accent) 1.5px;
    text-decoration-skip-ink: none; text-underline-offset: 4px; }
  .hint { padding: 8px 12px; border-radius: 6px; background: #1d3040; white-space: pre-wrap; overflow-wrap: anywhere; }
  footer { padding: 0 20px 16px; }
  .keyword { color: #d2a8ff; } .string { color: #a5d6a7; } .number, .attribute { color: #ffc590; }
  .tag { color: #8fc2ff; } .type { color: #7fdbca; } .comment { color: #a9b0c7; }
  @media (max-width: 600px) {
    dialog.surface { width: 100vw; height: 100dvh; max-height: none; margin: 0; border-radius: 0; }
    article { margin: 16px 12px; }
  }`;

const heading = element("h1", { id: "heading" });
const list = element("div");
const dialog = element(
  "dialog",
  { className: "surface", tabIndex: -1 },
  element("header", {}, heading, element("button", { onclick: hideOverlay }, "Close")),
  list,
  element("footer", { className: "quiet" }, "Save a fix, and this goes away."),
);
dialog.setAttribute("aria-labelledby", heading.id);
dialog.oncancel = (event) => {
  event.preventDefault();
  hideOverlay();
};
// A press on the backdrop has the dialog as its target, and lies outside it.
dialog.onmousedown = ({ target, clientX, clientY }) => {
  const { left, right, top, bottom } = dialog.getBoundingClientRect();
  if (target === dialog && (clientX < left || clientX > right || clientY < top || clientY > bottom)) hideOverlay();
};
const host = createHost("jyew-overlay", STYLE, [dialog]);

function sourceLine({ line, before, marked, after }) {
  const code = element("code", { className: "line" }, ...highlight(before.trimStart(), marked || " ", after));
  code.dataset.number = line;
  return element("pre", { className: "source", tabIndex: 0 }, code);
}

function article({ isError, message, place, hint }) {
  const [summary, ...rest] = message.split("\n");
  return element(
    "article",
    { className: isError ? "error" : "warning" },
    element("h2", {}, !isError && "Warning: ", ...withCode(summary)),
    rest.length && element("pre", { className: "quiet" }, rest.join("\n")),
    place && element("p", {}, editorLink(place)),
    place && sourceLine(place),
    hint && element("p", { className: "hint" }, element("b", {}, "Hint: "), ...withCode(hint)),
  );
}

// A long line scrolls sideways, and starts with its mark in view.
function revealMarks() {
  for (const source of list.querySelectorAll(".source")) {
    const [frame, mark] = [source, source.querySelector("mark")].map((each) => each.getBoundingClientRect());
    if (mark.right > frame.right) source.scrollLeft += mark.left - frame.left - frame.width / 4;
  }
}

addEventListener("resize", revealMarks);

export function showOverlay(title, problems) {
  heading.textContent = title;
  list.replaceChildren(...problems.map(article));
  movingFocus(() => {
    if (!dialog.open) {
      document.documentElement.append(host);
      dialog.showModal();
    }
    // From here the arrow keys scroll, and a stray Enter or space presses nothing.
    dialog.focus();
  });
  revealMarks();
}

export function hideOverlay() {
  movingFocus(() => dialog.close());
  host.remove();
}

export function isOverlayShown() {
  return dialog.open;
}
