// Builds and copies the static parts of templates. SkeletonReader.java describes their format.

import { HTML, createText, makeElement, namespaceIn } from "./elements.js";
import { setAttribute } from "./nodes.js";

export function prepare(code) {
  return { tokens: code.split("|").map((token) => token.replaceAll("\0", "|")) };
}

// Builds a skeleton's nodes, and the steps that lead from the root of a copy to each hole. A step goes from an earlier
// node, given by its index: to the next sibling or, if the index is inverted, to the first child.
function buildSkeleton(tokens, namespace) {
  const fragment = document.createDocumentFragment();
  const wanted = [];
  let parent = fragment;
  for (let i = 0; i < tokens.length; i++) {
    const kind = tokens[i][0];
    const text = tokens[i].slice(1);
    if (kind === "<") {
      parent = parent.appendChild(makeElement(text, parent === fragment ? namespace : namespaceIn(parent)));
    } else if (kind === ">") {
      parent = parent.parentNode;
    } else if (kind === "=") {
      setAttribute(parent, text, tokens[++i]);
    } else if (kind === "'") {
      parent.append(text);
    } else {
      wanted.push(kind === "c" ? parent.appendChild(createText("")) : parent);
    }
  }
  wanted.push(fragment.firstChild, fragment.lastChild);
  const root = fragment.childNodes.length === 1 && tokens[0][0] === "<" ? fragment.firstChild : fragment;
  const indexes = new Map([[root, 0]]);
  const steps = [];
  const reach = (target) => {
    const way = [];
    for (let node = target; !indexes.has(node); node = node.previousSibling ?? node.parentNode) way.push(node);
    for (const node of way.reverse()) {
      const from = indexes.get(node.previousSibling ?? node.parentNode);
      indexes.set(node, steps.push(node.previousSibling ? from : ~from));
    }
    return indexes.get(target);
  };
  return { root, picks: wanted.map(reach), steps };
}

export function instantiate(skeleton, parent) {
  const namespace = parent.namespaceURI === HTML ? HTML : namespaceIn(parent);
  const { root, picks, steps } = (skeleton[namespace] ??= buildSkeleton(skeleton.tokens, namespace));
  const nodes = [root.cloneNode(true)];
  for (const from of steps) nodes.push(from < 0 ? nodes[~from].firstChild : nodes[from].nextSibling);
  return picks.map((index) => nodes[index]);
}
