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

// Form controls

// `held` is true from a click or an input on a checkbox, radio button or select until its change event has been
// handled. Writing to such a control meanwhile would show the change handler the wrong value.
const controls = { held: false, waiting: new Set(), onEvent: null };

function isToggle(node) {
  return node.type === "checkbox" || node.type === "radio" || node.localName === "select";
}

function writeControl(node) {
  const { checked, value, composing } = node.jyewControl;
  if (controls.held && isToggle(node)) return controls.waiting.add(node);
  if (checked != null && node.checked !== checked) node.checked = checked;
  if (value == null || composing) return;
  if (node.multiple && node.options) {
    for (const option of node.options) option.selected = [value].flat().includes(option.value);
  } else if (node.value !== value || (node.options && node.selectedIndex < 0)) {
    // "1." and "1.0" are a number that is still being typed, as is the empty value of "-".
    const same = node.type === "number" && node.value !== "" && value !== "" && +node.value === +value;
    if (!same) replaceValue(node, value);
  }
}

// Keeps the caret at its distance from the end, so that rewriting or refusing what was typed does not move it.
function replaceValue(node, value) {
  const { selectionStart, selectionEnd, value: old } = node;
  setProperty(node, "value", value);
  if (selectionStart != null && node.getRootNode().activeElement === node) {
    const shift = node.value.length - old.length;
    node.setSelectionRange(Math.max(0, selectionStart + shift), Math.max(0, selectionEnd + shift));
  }
}

function restoreControls(node) {
  controls.held = false;
  const group = node.type === "radio" ? node.getRootNode().querySelectorAll("input[type=radio]") : [];
  for (const each of [node, ...group, ...controls.waiting]) if (each.jyewControl) writeControl(each);
  controls.waiting.clear();
}

// Runs the action when the last listener has had the event and the renders that it caused are done.
function afterEvent(event, action) {
  const top = event.composedPath().at(-1);
  const finish = (seen) => {
    if (seen && seen !== event) return;
    top.removeEventListener(event.type, finish);
    clearTimeout(fallback);
    queueMicrotask(action);
  };
  const fallback = setTimeout(finish);
  top.addEventListener(event.type, finish);
  return finish;
}

// Called for each event that one of the app's listeners is about to handle.
function watchControl(event) {
  const node = event.target;
  const toggle = isToggle(node);
  if (event.type === "change" || (event.type === "input" && !toggle && node.jyewControl?.mode === 0)) {
    controls.held = toggle;
    event.jyewFinish ??= afterEvent(event, () => restoreControls(node));
  } else if (toggle && (event.type === "input" || (event.type === "click" && !node.options))) {
    controls.held = true;
    setTimeout(restoreControls, 0, node);
  }
}

function control(node, isChecked, value, mode) {
  controls.onEvent = watchControl;
  let state = node.jyewControl;
  if (!state) {
    state = node.jyewControl = {};
    node.addEventListener("compositionstart", () => (state.composing = true));
    node.addEventListener("compositionend", (event) => {
      state.composing = false;
      afterEvent(event, () => writeControl(node));
    });
    node.addEventListener("input", () => state.mode === 2 && (state.value = null));
    node.addEventListener("change", watchControl);
    const options = { childList: true, subtree: true, characterData: true, attributeFilter: ["value"] };
    if (node.options) new MutationObserver(() => writeControl(node)).observe(node, options);
  }
  const field = isChecked ? "checked" : "value";
  const types = state[field] === value && !isToggle(node) && node.jyewListeners?.map((listener) => listener.type);
  state[field] = value;
  state.mode = mode;
  // A field that only reports when it is left would otherwise lose its typing to every unrelated render.
  if (!(types && types.includes("change") && !types.includes("input") && node.matches(":focus"))) writeControl(node);
}

// Events

// Each event gets a number when the app first sees it, so that a listener can ignore the event that created it.
const events = { count: 0, types: new Set(), onNewType: null };

class Listener {
  constructor(type, callback, passive) {
    this.passive = passive;
    this.type = type;
    this.callback = callback;
    this.since = events.count;
  }

  handleEvent(event) {
    if ((event[INSTANCE] ??= ++events.count) <= this.since) return;
    controls.onEvent?.(event);
    invoke(this.callback, 0, event);
    if (event.cancelBubble) event.jyewFinish?.();
  }
}

const INSTANCE = Symbol();

function attach(node, listener) {
  node.addEventListener(listener.type, listener, listener.passive ? { passive: true } : false);
}

// Most click listeners never hear a click, and adding one costs more than the rest of a table row. So they are added when
// a click starts on its way down to their element, which the browser treats as if they had been there all along.
function attachOnPath(event) {
  for (const node of event.composedPath()) for (const listener of node.jyewListeners ?? []) attach(node, listener);
}

function listen(node, type, callback, passive) {
  const listener = new Listener(type, callback, passive);
  if (node.jyewListeners) node.jyewListeners.push(listener);
  else node.jyewListeners = [listener];
  if (type !== "click" || events.eager) attach(node, listener);
  if (!events.types.has(type)) {
    events.types.add(type);
    addEventListener("click", attachOnPath, true);
    events.onNewType?.();
  }
}

function unlisten(node, callback) {
  const index = node.jyewListeners.findIndex((listener) => listener.callback === callback);
  const [listener] = node.jyewListeners.splice(index, 1);
  node.removeEventListener(listener.type, listener);
}

const portals = new Map();

// Gives an event from a portal to those ancestors of the portal's place that it does not reach by itself.
function forward(event, start, end, origin) {
  const path = event.composedPath();
  const child = path[path.indexOf(start.parentNode) - 1];
  const follows = (a, b) => a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING;
  if (!event.bubbles || !child || !follows(start, child) || !follows(child, end)) return;
  const inside = (portal, node) => portal.start.parentNode === node.parentNode && follows(portal.start, node) && follows(node, portal.end);
  const seen = new Set(path);
  const climb = (from) => {
    for (let node = from; node.parentNode && !event.cancelBubble; node = node.parentNode) {
      const outer = [...portals.values()].find((portal) => inside(portal, node));
      if (outer) return climb(outer.origin);
      if (seen.has(node.parentNode)) continue;
      seen.add(node.parentNode);
      Object.defineProperty(event, "currentTarget", { value: node.parentNode, configurable: true });
      for (const listener of [...(node.parentNode.jyewListeners ?? [])]) {
        if (listener.type === event.type) listener.handleEvent(event);
      }
      delete event.currentTarget;
    }
  };
  climb(origin);
}

function forwardEvents(start, end, origin) {
  portals.get(start)?.stop.abort();
  portals.delete(start);
  if (!origin) return;
  portals.set(start, { start, end, origin, stop: new AbortController(), on: (e) => forward(e, start, end, origin) });
  events.onNewType = () => {
    for (const { start, on, stop } of portals.values()) {
      for (const type of events.types) start.parentNode?.addEventListener(type, on, { signal: stop.signal, passive: false });
    }
  };
  events.onNewType();
}

function query(event, what, argument) {
  const { target, currentTarget, detail } = event;
  const transfer = event.dataTransfer ?? event.clipboardData;
  switch (what) {
    case "value":
      return [target, currentTarget].map((node) => node?.value).filter((value) => typeof value === "string");
    case "selection":
      return Array.from(target.selectedOptions ?? [], (option) => option.value);
    case "fields":
      return new FormData(target, event.submitter).getAll(argument).map((value) => value.name ?? value);
    case "detail":
      return [typeof detail === "string" ? detail : guarded(() => JSON.stringify(detail)) ?? ""];
    case "data":
      return [transfer?.getData(argument) ?? ""];
    default:
      return [...(transfer?.files ?? target.files ?? [])];
  }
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

// As Double.toString and Float.toString.
function print(value, isFloat) {
  if (!isFinite(value)) return String(value);
  let digits = 1;
  while (isFloat && Math.fround(value.toPrecision(digits)) !== value) digits++;
  const shortest = isFloat && value ? +value.toPrecision(digits) : value;
  const size = Math.abs(shortest);
  const plain = size === 0 || (size >= 1e-3 && size < 1e7);
  const text = Object.is(value, -0) ? "-0" : plain ? String(shortest) : shortest.toExponential();
  return text.replace(/^-?\d+(?=e|$)/, "$&.0").replace(/e\+?/, "E");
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
