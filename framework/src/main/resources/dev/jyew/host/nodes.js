// Finds, moves and changes nodes, for BrowserNode.java.

import { HTML } from "./elements.js";
import { hydration } from "./hydration-state.js";
import { untranslated } from "./translation.js";
import { guarded } from "./values.js";

const PREFIXES = {
  xlink: "http://www.w3.org/1999/xlink",
  xml: "http://www.w3.org/XML/1998/namespace",
  xmlns: "http://www.w3.org/2000/xmlns/",
};

export function find(selector) {
  try {
    return document.querySelector(selector);
  } catch {
    return null;
  }
}

export function parent(node) {
  // Code outside the app may have taken the node away.
  return untranslated(node).parentNode ?? document.createDocumentFragment().appendChild(node).parentNode;
}

export function next(node) {
  return untranslated(node).nextSibling;
}

export function insert(parent, first, last, before) {
  untranslated(first);
  untranslated(last);
  untranslated(before);
  if (first === last && !first.isConnected) return void parent.insertBefore(first, before);
  const moving = first.isConnected && parent.isConnected;
  const focused = moving && parent.getRootNode().activeElement;
  for (let node = first, following; node; node = following) {
    following = node === last ? null : node.nextSibling;
    if (moving && parent.moveBefore) parent.moveBefore(node, before);
    else parent.insertBefore(node, before);
  }
  if (focused && focused !== parent.getRootNode().activeElement) focused.focus({ preventScroll: true });
}

// `postpone` may take over the removal of a node. It is only set in an app with a transition.
export const removal = {};

export function remove(first, last, substitute) {
  const parent = untranslated(first).parentNode;
  untranslated(last);
  const isAll = !first.previousSibling && !last.nextSibling;
  if (substitute && isAll && !first.jyewTransition && !last.jyewTransition) return parent.replaceChildren(substitute);
  if (substitute) first.before(substitute);
  for (let node = first, following; node; node = following) {
    following = node === last ? null : node.nextSibling;
    if (!removal.postpone?.(node)) node.remove();
  }
}

export function setText(node, data) {
  untranslated(node).data = data;
}

// Other code, such as a portal, may have given the element children meanwhile.
export function setContent(element, text) {
  if (element.firstChild) element.prepend(text);
  else element.textContent = text;
}

// The text node that `setContent` has made, also if a translator has replaced it, or else a new one.
export function textIn(element, isWritten) {
  for (let child = isWritten && element.firstChild; child; child = child.nextSibling)
    if (child.jyewText || child.nodeType === 3) return child.jyewText ?? child;
  return element.insertBefore(new Text(), element.firstChild);
}

export function isElement(node) {
  return node.nodeType === 1;
}

export function setAttribute(node, name, value) {
  const namespace = node.namespaceURI !== HTML && PREFIXES[name.split(":")[0]];
  // Call hasAttribute before removing: in Chromium, a style that was set through the property otherwise comes back as
  // an empty attribute.
  if (value === null) node.hasAttribute(name) && node.removeAttribute(name);
  else if (namespace) node.setAttributeNS(namespace, name, value);
  // A content security policy blocks setting the style attribute, but not this.
  else if (name === "style" && node.style) node.style.cssText = value;
  else node.setAttribute(name, value);
}

export function attribute(node, name) {
  return node.getAttribute?.(name) ?? null;
}

export function setProperty(target, name, value) {
  hydration.properties?.push([target, name, value]);
  guarded(() => (target[name] = value));
}

// Unlike the browser's constant, this name is minified.
const DOCUMENT_POSITION_FOLLOWING = 4;

export function precedes(node, other) {
  return node.compareDocumentPosition(other) & DOCUMENT_POSITION_FOLLOWING;
}
