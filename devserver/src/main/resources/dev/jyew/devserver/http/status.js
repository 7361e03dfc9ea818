// <jyew-status>: a corner of the page that says when a build runs, and leads to the problems that the overlay does not show.
// It has tags of its own, and buttons only while it needs them, since the selectors of an app's browser tests reach in here.

import { createHost, element, raise } from "./tool.js";

const STYLE = `
  .surface:popover-open { display: flex; align-items: center; gap: 6px; inset: auto 12px 12px auto; margin: 0;
    padding: 6px; border-radius: 10px; box-shadow: 0 2px 10px rgb(0 0 0 / 40%); }
  jyew-activity:not(:empty) { padding: 4px 8px; }
  .error { color: #ff8b94; } .warning { color: #f0c674; }`;

const activity = element("jyew-activity", { ariaLive: "polite" });
const open = element("button");
const hide = element("button", { ariaLabel: "Hide" }, "×");
const corner = element("jyew-corner", { className: "surface", popover: "manual", tabIndex: -1 }, activity);
const host = createHost("jyew-status", STYLE, [corner]);

// `running` says what is being built, if anything. `summary`, if given, has text, isError, onOpen and onHide.
export function showStatus(running, summary) {
  if (!running) activity.textContent = "";
  if (!running && !summary) return host.remove();
  if (!host.isConnected) document.documentElement.append(host);
  // A running build shows above the overlay too.
  if (running && !activity.textContent) raise(corner);
  else corner.togglePopover(true);
  activity.textContent = running;
  if (!summary) return corner.replaceChildren(activity);
  if (!open.parentNode) corner.append(open, hide);
  Object.assign(open, {
    textContent: summary.text,
    className: summary.isError ? "error" : "warning",
    onclick: summary.onOpen,
  });
  hide.onclick = summary.onHide;
}
