// Adds and removes event listeners, and forwards events out of portals.

import { invoke } from "jyew:loader";
import { controls } from "./controls.js";
import { guarded } from "./values.js";

// Each event gets a number when the app first sees it, so that a listener can ignore the event that created it.
export const events = { count: 0, types: new Set(), onNewType: null };

class Listener {
  constructor(type, callback, passive) {
    this.passive = passive;
    this.type = type;
    this.callback = callback;
    this.since = events.count;
  }

  handleEvent(event) {
    if ((event[EVENT_NUMBER] ??= ++events.count) <= this.since) return;
    controls.onEvent?.(event);
    invoke(this.callback, 0, event);
    if (event.cancelBubble) event.jyewFinish?.();
  }
}

const EVENT_NUMBER = Symbol();

function attach(node, listener) {
  node.addEventListener(listener.type, listener, listener.passive ? { passive: true } : false);
}

// Click listeners are attached lazily: most never get a click, and attaching one costs more than building the rest of a
// table row. This runs in the window's capture phase and attaches those on the click's path, in time for the browser to
// call them.
export function attachOnPath(event) {
  for (const node of event.composedPath()) for (const listener of listenersOf(node)) attach(node, listener);
}

// A node whose only listener is for clicks holds just the callback, until this is first called for it.
export function listenersOf(node) {
  if (node.jyewClick) {
    node.jyewListeners = [Object.assign(new Listener("click", node.jyewClick), { since: 0 })];
    node.jyewClick = null;
  }
  return node.jyewListeners ?? [];
}

export function listen(node, type, callback, passive) {
  const isLazy = type === "click" && !events.eager;
  // A portal may forward the very click that adds a listener, which only a Listener knows to ignore.
  if (isLazy && !passive && !events.onNewType && !node.jyewClick && !node.jyewListeners) node.jyewClick = callback;
  else {
    const listener = new Listener(type, callback, passive);
    node.jyewListeners = [...listenersOf(node), listener];
    if (!isLazy) attach(node, listener);
  }
  if (!events.types.has(type)) {
    events.types.add(type);
    addEventListener("click", attachOnPath, true);
    events.onNewType?.();
  }
}

export function unlisten(node, callback) {
  const index = listenersOf(node).findIndex((listener) => listener.callback === callback);
  const [listener] = node.jyewListeners.splice(index, 1);
  node.removeEventListener(listener.type, listener);
}

const portals = new Map();

// Delivers an event from a portal's content to the ancestors of the portal's origin that it does not bubble to
// natively.
function forward(event, start, end, origin) {
  const path = event.composedPath();
  const child = path[path.indexOf(start.parentNode) - 1];
  const follows = (a, b) => a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING;
  if (!event.bubbles || !child || !follows(start, child) || !follows(child, end)) return;
  const inside = (portal, node) =>
    portal.start.parentNode === node.parentNode && follows(portal.start, node) && follows(node, portal.end);
  const seen = new Set(path);
  const climb = (from) => {
    for (let node = from; node.parentNode && !event.cancelBubble; node = node.parentNode) {
      const outer = [...portals.values()].find((portal) => inside(portal, node));
      if (outer) return climb(outer.origin);
      if (seen.has(node.parentNode)) continue;
      seen.add(node.parentNode);
      Object.defineProperty(event, "currentTarget", { value: node.parentNode, configurable: true });
      for (const listener of [...listenersOf(node.parentNode)]) {
        if (listener.type === event.type) listener.handleEvent(event);
      }
      delete event.currentTarget;
    }
  };
  climb(origin);
}

export function forwardEvents(start, end, origin) {
  portals.get(start)?.stop.abort();
  portals.delete(start);
  if (!origin) return;
  portals.set(start, { start, end, origin, stop: new AbortController(), on: (e) => forward(e, start, end, origin) });
  events.onNewType = () => {
    for (const { start, on, stop } of portals.values()) {
      for (const type of events.types)
        start.parentNode?.addEventListener(type, on, { signal: stop.signal, passive: false });
    }
  };
  events.onNewType();
}

// The number of an <li> or a <progress> is not what a listener on them is asking for.
function hasValue(node) {
  return (
    typeof node?.value === "string" || (node?.localName?.includes("-") && /^(number|boolean)$/.test(typeof node.value))
  );
}

export function query(event, what, argument) {
  const { target, currentTarget, detail } = event;
  const transfer = event.dataTransfer ?? event.clipboardData;
  switch (what) {
    case "value":
      return [target, currentTarget].filter(hasValue).map((node) => String(node.value));
    case "selection":
      return Array.from(target.selectedOptions ?? [], (option) => option.value);
    case "fields":
      return new FormData(target, event.submitter).getAll(argument).map((value) => value.name ?? value);
    case "detail":
      return [typeof detail === "string" ? detail : (guarded(() => JSON.stringify(detail)) ?? "")];
    case "data":
      return [transfer?.getData(argument) ?? ""];
    default:
      return [...(transfer?.files ?? target.files ?? [])];
  }
}
