// The classes of `transition:name`, and the wait before an element that has one is removed.

import { removal } from "./nodes.js";

// Those of a spinner inside, say, never end.
function finiteAnimations(node) {
  return node.getAnimations({ subtree: true }).filter((each) => each.effect.getComputedTiming().endTime < Infinity);
}

function whenEnded(animations, action) {
  if (animations.length) Promise.allSettled(animations.map((each) => each.finished)).then(action);
  else action();
}

// Reading animations computes the page's styles, so the elements of one render are handled together.
const entering = new Map();
const leaving = new Map();

function animate() {
  const batch = [...entering, ...leaving];
  entering.clear();
  leaving.clear();
  // With no animation, the enter class goes at once. A CSS transition then starts from the style that it gave.
  for (const [animations, end] of batch.map(([node, end]) => [finiteAnimations(node), end])) whenEnded(animations, end);
}

function begin(queue, node, className, end) {
  if (!entering.size && !leaving.size) queueMicrotask(animate);
  node.classList.add(className);
  queue.set(node, end);
}

function leave(node) {
  const name = node.jyewTransition;
  if (!name) return false;
  node.jyewTransition = null;
  node.inert = true;
  node.classList.remove(name + "-enter");
  begin(leaving, node, name + "-leave", () => node.remove());
  return true;
}

export function transition(node, name, enters) {
  removal.postpone = leave;
  node.jyewTransition = name;
  if (enters) begin(entering, node, name + "-enter", () => node.classList.remove(name + "-enter"));
}
