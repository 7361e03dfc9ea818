// What jyew's own elements in a page share: a look, and being kept apart from the app's styles and listeners.

const THEME = `
  :host { all: initial; }
  * { box-sizing: border-box; }
  [hidden] { display: none !important; }
  .surface { color-scheme: dark; border: 0; padding: 0; background: #1b1e2b; color: #e6e8f0; direction: ltr;
    font: 14px/1.5 system-ui, sans-serif; }
  h1, h2, p, pre, ul, dl, dd { margin: 0; padding: 0; }
  pre, code { font: 13px/1.55 ui-monospace, Menlo, Consolas, monospace; tab-size: 4; }
  :not(pre) > code { padding: 1px 4px; border-radius: 4px; background: #2a2f45; }
  a { color: #8fc2ff; overflow-wrap: anywhere; }
  button { min-height: 32px; padding: 0 12px; border: 1px solid #5b6285; border-radius: 6px; background: #2a2f45;
    color: inherit; font: inherit; cursor: pointer; }
  button:hover { background: #383f5c; }
  :focus-visible { outline: 2px solid #8fc2ff; outline-offset: -2px; }
  .quiet { color: #a9b0c7; }
  @media (pointer: coarse) { button { min-height: 44px; } }`;

const POINTER_EVENTS = ["click", "dblclick", "mousedown", "mouseup", "pointerdown", "pointerup", "touchstart", "wheel"];
const keyHandlers = new Map(); // by host
let isMovingFocus = false;
let leftForTool; // the app's element that lost the focus to a tool, and whose blur event was hidden from the app

// Strings among the children become text, never markup.
export function element(tag, properties, ...children) {
  const created = Object.assign(document.createElement(tag), properties);
  created.append(...children.filter(Boolean));
  return created;
}

// The nodes of a message, with what is between backticks as code.
export function withCode(text) {
  return text.split(/`([^`]+)`/).map((part, i) => (i % 2 ? element("code", {}, part) : part));
}

// Makes the element of a tool, which is not in the page yet. `onKey` gets each key that is pressed inside it.
export function createHost(tag, style, content, onKey = () => {}) {
  const host = document.createElement(tag);
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(THEME + style);
  host.attachShadow({ mode: "open" }).adoptedStyleSheets = [sheet];
  host.shadowRoot.append(...content);
  for (const type of POINTER_EVENTS) host.addEventListener(type, (event) => event.stopPropagation(), { passive: true });
  keyHandlers.set(host, onKey);
  return host;
}

export function isTool(node) {
  return keyHandlers.has(node);
}

// Shows a popover above whatever is in the top layer so far.
export function raise(popover) {
  popover.togglePopover(false);
  popover.togglePopover(true);
}

// Runs a change that moves the focus to or from a tool. The app must not take that for the user leaving a field.
export function movingFocus(change) {
  isMovingFocus = true;
  try {
    change();
  } finally {
    isMovingFocus = false;
  }
}

// This script runs before the app, so these listeners come before all of the app's.
for (const type of ["blur", "focusout"]) {
  const hideLeaving = (event) => {
    if (isTool(event.relatedTarget) && !isTool(event.target)) leftForTool = event.target;
    if (isMovingFocus || isTool(event.relatedTarget)) event.stopImmediatePropagation();
  };
  addEventListener(type, hideLeaving, true);
}
for (const type of ["focus", "focusin"]) {
  const hideReturn = (event) => {
    if (isMovingFocus || (isTool(event.relatedTarget) && event.target === leftForTool))
      event.stopImmediatePropagation();
  };
  addEventListener(type, hideReturn, true);
}
for (const type of ["keydown", "keypress", "keyup"]) {
  const keepFromApp = (event) => {
    // Alt and Shift make jyew's own shortcuts.
    if (!isTool(event.target) || (event.altKey && event.shiftKey)) return;
    event.stopImmediatePropagation();
    if (type === "keydown") keyHandlers.get(event.target)(event);
  };
  addEventListener(type, keepFromApp, true);
}
