// The classes of `transition:name`, and the wait before an element that has one is removed.

import { removal } from "./nodes.js";

// Leaves out the animations that never end, such as that of a spinner inside the node.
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
  const newNodes = new Set(entering.keys());
  entering.clear();
  leaving.clear();
  // Only the animations that a class starts are waited for.
  const earlier = new Set(batch.flatMap(([node]) => finiteAnimations(node)));
  for (const [node, className] of batch) node.classList.add(className);
  const started = batch.map(([node]) => finiteAnimations(node).filter((each) => !earlier.has(each)));
  batch.forEach(([node, className], i) => {
    if (!newNodes.has(node)) return whenEnded(started[i], () => node.remove());
    // A CSS transition is meant to start from the enter class, when that goes, and not to lead to it.
    for (const each of started[i]) if (each.transitionProperty) each.cancel();
    const keyframes = started[i].filter((each) => !each.transitionProperty);
    whenEnded(keyframes, () => node.classList.remove(className));
  });
}

function begin(queue, node, className) {
  if (!entering.size && !leaving.size) queueMicrotask(animate);
  queue.set(node, className);
}

function leave(node) {
  const name = node.jyewTransition;
  if (!name) return false;
  node.jyewTransition = null;
  node.inert = true;
  node.classList.remove(name + "-enter");
  entering.delete(node);
  begin(leaving, node, name + "-leave");
  return true;
}

export function transition(node, name, enters) {
  removal.postpone = leave;
  node.jyewTransition = name;
  if (enters) begin(entering, node, name + "-enter");
}
