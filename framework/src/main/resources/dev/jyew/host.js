// The browser side of dev.jyew.internal.browser.Js. A page gets only the top-level declarations that its module
// imports or that those mention, so each starts at the margin, and nothing else does.
// The scripts beside it follow the same rules, and share its scope. The loader defines `invoke(callback, number, value)`,
// which calls back into Java, `source`, where the module came from, and `SITE`, the build's settings.

const HTML = "http://www.w3.org/1999/xhtml";
const SVG = "http://www.w3.org/2000/svg";
const MATH = "http://www.w3.org/1998/Math/MathML";
const PREFIXES = {
  xlink: "http://www.w3.org/1999/xlink",
  xml: "http://www.w3.org/XML/1998/namespace",
  xmlns: "http://www.w3.org/2000/xmlns/",
};

// Nodes

function namespaceIn(parent) {
  const leaves = /^(foreignObject|desc|title|mi|mo|mn|ms|mtext)$/.test(parent.localName);
  return leaves ? HTML : parent.namespaceURI ?? HTML;
}

function makeElement(tag, namespace) {
  const own = tag === "svg" ? SVG : tag === "math" ? MATH : namespace;
  return own === HTML ? document.createElement(tag) : document.createElementNS(own, tag);
}

function createElement(tag, parent) {
  return makeElement(tag, namespaceIn(parent));
}

function createText(data) {
  return document.createTextNode(data);
}

function prepare(code) {
  return { tokens: code.split("|").map((token) => token.replaceAll("\0", "|")) };
}

// Builds a skeleton (see Blueprint.java), and the steps that lead from its copy to each hole.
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

function instantiate(skeleton, parent) {
  const namespace = parent.namespaceURI === HTML ? HTML : namespaceIn(parent);
  const { root, picks, steps } = (skeleton[namespace] ??= buildSkeleton(skeleton.tokens, namespace));
  const nodes = [root.cloneNode(true)];
  for (const from of steps) nodes.push(from < 0 ? nodes[~from].firstChild : nodes[from].nextSibling);
  return picks.map((index) => nodes[index]);
}

function find(selector) {
  try {
    return document.querySelector(selector);
  } catch {
    return null;
  }
}

function parent(node) {
  // Code outside the app, such as a page translator, may have taken the node away.
  return node.parentNode ?? document.createDocumentFragment().appendChild(node).parentNode;
}

function next(node) {
  return node.nextSibling;
}

function insert(parent, first, last, before) {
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

function remove(first, last, substitute) {
  const parent = first.parentNode;
  if (substitute && !first.previousSibling && !last.nextSibling) return parent.replaceChildren(substitute);
  if (substitute) first.before(substitute);
  for (let node = first, following; node; node = following) {
    following = node === last ? null : node.nextSibling;
    node.remove();
  }
}

function setText(node, data) {
  node.data = data;
}

// A content security policy refuses the style attribute but not the property, which rewrites its text.
const HAS_POLICY = globalThis.document?.querySelector("script[nonce]");

function setAttribute(node, name, value) {
  const namespace = node.namespaceURI !== HTML && PREFIXES[name.split(":")[0]];
  // Chromium brings back a style that was set as a property, empty, unless it is looked at before it is removed.
  if (value === null) node.hasAttribute(name) && node.removeAttribute(name);
  else if (namespace) node.setAttributeNS(namespace, name, value);
  else if (name === "style" && HAS_POLICY) node.style.cssText = value;
  else node.setAttribute(name, value);
}

function attribute(node, name) {
  return node.getAttribute?.(name) ?? null;
}

// An exception from here would pass through Java's catch blocks and leave a render half done.
function guarded(action) {
  try {
    return action();
  } catch (error) {
    reportError(error);
  }
}

function setProperty(target, name, value) {
  hydration.properties?.push([target, name, value]);
  guarded(() => (target[name] = value));
}

function read(target, path) {
  return path.split(".").reduce((value, name) => value?.[name], target) ?? null;
}

function readText(target, path) {
  return read(target, path)?.toString() ?? null;
}

function readNumber(target, path) {
  return +read(target, path);
}

function call(target, path, first, second) {
  const [name, owner] = path.split(".").reverse();
  guarded(() => (owner ? target[owner] : target)[name](...(first ? [first, second] : [])));
}

// Values

function item(array, index) {
  return array[index];
}

function array() {
  return [];
}

function object() {
  return {};
}

function push(array, value) {
  array.push(value);
}

function number(value) {
  return value;
}

function bool(value) {
  return value !== 0;
}

function parse(digits) {
  return +digits;
}

// Time. Each returns a function that cancels.

function defer(callback) {
  queueMicrotask(() => invoke(callback, 0, null));
}

function timer(callback, millis, repeat) {
  const id = (repeat ? setInterval : setTimeout)(invoke, millis, callback, 0, null);
  return () => clearTimeout(id);
}

function nextFrame(callback) {
  const id = requestAnimationFrame(() => invoke(callback, 0, null));
  return () => cancelAnimationFrame(id);
}

function cancel(running) {
  running();
}

// The console and styles

function report(text) {
  reportError(new Error(text));
}

function log(level, message) {
  console[level](message);
}

const sheets = new Set();

function addStyle(name, rules) {
  if (sheets.has(name)) return;
  sheets.add(name);
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(rules);
  document.adoptedStyleSheets.push(sheet);
}
