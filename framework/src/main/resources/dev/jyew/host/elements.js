// Makes elements in the namespace that their place calls for.

export const HTML = "http://www.w3.org/1999/xhtml";
const SVG = "http://www.w3.org/2000/svg";
const MATH = "http://www.w3.org/1998/Math/MathML";

export function namespaceIn(parent) {
  const leaves = /^(foreignObject|desc|title|mi|mo|mn|ms|mtext)$/.test(parent.localName);
  return leaves ? HTML : (parent.namespaceURI ?? HTML);
}

export function makeElement(tag, namespace) {
  const own = tag === "svg" ? SVG : tag === "math" ? MATH : namespace;
  return own === HTML ? document.createElement(tag) : document.createElementNS(own, tag);
}

export function createElement(tag, parent) {
  return makeElement(tag, namespaceIn(parent));
}

export function createText(data) {
  return document.createTextNode(data);
}
