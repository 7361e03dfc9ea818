// Lets the user point at an element of the page, and frames a component's nodes there.

import { isOfFramework, nameOf } from "./component-tree.js";
import { createHost, element, isTool, raise } from "./tool.js";

const STYLE = `
  div { inset: auto; margin: 0; padding: 0; border: 2px solid #3b82f6; background: rgb(59 130 246 / 18%);
    overflow: visible; pointer-events: none; }
  span.surface { position: absolute; bottom: 100%; left: -2px; padding: 0 6px; white-space: nowrap; }`;
// A disabled control gets no click, so the pointer's release is what picks.
const SWALLOWED = ["pointerdown", "pointerup", "mousedown", "mouseup", "touchstart", "touchend", "click"];

const label = element("span", { className: "surface" });
const frame = element("div", { popover: "manual" }, label);
const host = createHost("jyew-frame", STYLE, [frame]);

function rangeOf([first, last]) {
  const range = new Range();
  if (!first.isConnected || !last.isConnected) return range;
  range.setStartBefore(first);
  range.setEndAfter(last);
  return range;
}

// The innermost of the app's own components that has the node among its nodes.
export function componentOf(node, components) {
  const isAtOrAfter = (one, other) =>
    one === other || other.compareDocumentPosition(one) & Node.DOCUMENT_POSITION_FOLLOWING;
  for (let each = node; each.parentNode; each = each.parentNode) {
    let found = components.findLast(({ nodes }) =>
      nodes.some(
        ([first, last]) => first.parentNode === each.parentNode && isAtOrAfter(each, first) && isAtOrAfter(last, each),
      ),
    );
    while (found?.parent && isOfFramework(found)) found = found.parent;
    if (found) return found;
  }
}

export function frameComponent(component) {
  if (!component) return host.remove();
  const { left, top, width, height } = rangeOf(component.nodes.at(-1)).getBoundingClientRect();
  for (const [name, pixels] of Object.entries({ left, top, width, height })) frame.style[name] = `${pixels}px`;
  label.textContent = nameOf(component);
  document.documentElement.append(host);
  raise(frame);
}

let picking; // the listeners of the pick that is under way
let swallowsClick = false;

// Calls `onPoint` with each element that the pointer comes over, and `onEnd` with the one that it picks, if any.
export function startPicking(onPoint, onEnd) {
  picking = { onPoint, onEnd };
}

export function stopPicking(picked) {
  const ended = picking;
  picking = undefined;
  host.remove();
  ended?.onEnd(picked);
}

export const isPicking = () => picking !== undefined;

// These are added before the app's own, so that it never sees the press that picks.
addEventListener("pointerover", ({ target }) => picking?.onPoint(isTool(target) ? undefined : target), true);
for (const type of SWALLOWED) {
  const swallow = (event) => {
    if (type === "pointerdown") swallowsClick = picking !== undefined && !isTool(event.target);
    if (!swallowsClick) return;
    event.stopImmediatePropagation();
    // A touch must still scroll.
    if (!type.startsWith("touch")) event.preventDefault();
    if (type === "pointerup") stopPicking(event.target);
    if (type === "click") swallowsClick = false;
  };
  addEventListener(type, swallow, { capture: true, passive: type.startsWith("touch") });
}
addEventListener(
  "keydown",
  (event) => {
    swallowsClick = false;
    if (!picking || event.key !== "Escape") return;
    event.stopImmediatePropagation();
    event.preventDefault();
    stopPicking();
  },
  true,
);
