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
  const picked = [];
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
      // An only child gets no placeholder: see OnlyText.java. That is unless other code may add children, through a binding
      // or as a custom element.
      parent.isShared ||= kind === "b" || kind === "l" || parent.localName?.includes("-");
      const isOnlyChild = tokens[i + 1] === ">" && !parent.firstChild && !parent.isShared;
      picked.push(kind === "c" && !isOnlyChild ? parent.appendChild(createText("")) : parent);
    }
  }
  picked.push(fragment.firstChild, fragment.lastChild);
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
  return { root, picks: picked.map(reach), steps };
}

// The nodes of the latest copy, and which of them are wanted. They are kept here, since arrays for each row of a long list would
// be work for the garbage collector.
const copied = [];
let wanted;

export function instantiate(skeleton, parent) {
  const namespace = parent.namespaceURI === HTML ? HTML : namespaceIn(parent);
  const { root, picks, steps } = (skeleton[namespace] ??= buildSkeleton(skeleton.tokens, namespace));
  copied[0] = root.cloneNode(true);
  for (let i = 0; i < steps.length; i++)
    copied[i + 1] = steps[i] < 0 ? copied[~steps[i]].firstChild : copied[steps[i]].nextSibling;
  if (!wanted) queueMicrotask(() => (wanted = copied.length = 0));
  wanted = picks;
}

// The node of a hole of the latest copy or, after the holes, its first and its last root.
export function copiedNode(index) {
  return copied[wanted[index]];
}
