// After a navigation, does what a page load would: scrolls, moves the focus, and has a screen reader say the title.

const MAX_WAIT_MILLIS = 10000;

// The live region that says the title. It stands before the body, so that Tab goes on to the page's first control, and
// no rule for the body's children sees it.
function createAnnouncer() {
  const announcer = document.createElement("jyew-announcer");
  announcer.tabIndex = -1;
  announcer.setAttribute("aria-live", "assertive");
  announcer.style.cssText = "position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)";
  document.body.before(announcer);
  return announcer;
}

// The title may only come with the page's data, so this follows it for a while.
function announceTitle(announcer, signal) {
  const say = () => announcer.textContent === document.title || (announcer.textContent = document.title);
  announcer.textContent = "";
  // A live region is only read if it changes after it has been inserted.
  setTimeout(say, 100);
  observe(document.head, say, signal);
}

function observe(node, action, signal) {
  const observer = new MutationObserver(action);
  observer.observe(node, { childList: true, subtree: true });
  signal.addEventListener("abort", () => observer.disconnect());
}

function focusAnchor(anchor) {
  if (anchor.tabIndex < 0 && !anchor.hasAttribute("tabindex")) {
    anchor.tabIndex = -1;
    anchor.addEventListener("blur", () => anchor.removeAttribute("tabindex"), { once: true });
  }
  anchor.focus({ preventScroll: true, focusVisible: false });
}

// `position` is where an earlier visit was scrolled to, and `focused` what had the focus before. `memory` lasts from one
// arrival to the next.
export function arrive({ position, focused, isLoad }, fragment, memory) {
  // The visitor of a rendered page has been reading since before the app started.
  if (isLoad && !position && scrollY) return;
  memory.stop?.abort();
  const stop = (memory.stop = new AbortController());
  const { signal } = stop;
  for (const type of ["wheel", "pointerdown", "keydown"])
    addEventListener(type, () => stop.abort(), { signal, passive: true });
  setTimeout(() => stop.abort(), MAX_WAIT_MILLIS);

  // The focus stays where the new page has put it, and in a field that navigates as it is edited.
  const active = document.activeElement;
  const takesFocus =
    active === document.body || (active === focused && !active.matches("input,textarea,select,[contenteditable]"));
  const findAnchor = () => fragment && (document.getElementById(fragment) ?? document.getElementsByName(fragment)[0]);
  if (!isLoad) {
    const announcer = (memory.announcer ??= createAnnouncer());
    if (takesFocus) announcer.focus({ preventScroll: true });
    if (takesFocus && !findAnchor()) announceTitle(announcer, signal);
  }

  // The content may still be loading, so this tries again as the page grows, until the visitor takes over.
  let isDone;
  let isAtTop;
  const attempt = () => {
    if (isDone) return;
    const anchor = findAnchor();
    const [left, top] = position ?? [0, 0];
    if (anchor && !position) anchor.scrollIntoView();
    else if (!isAtTop) scrollTo({ left, top, behavior: "instant" });
    isAtTop = !position;
    if (anchor && takesFocus) focusAnchor(anchor);
    isDone = position ? Math.abs(scrollY - top) < 2 : anchor || !fragment;
  };
  observe(document.body, attempt, signal);
  addEventListener("load", attempt, { capture: true, signal });
  attempt();
}
