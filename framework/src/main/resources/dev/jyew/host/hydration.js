// The browser side of Hydration.java: pairs freshly rendered nodes with the server's, and repairs what differs.

import { control, isToggle } from "./controls.js";
import { events, listen, listenersOf } from "./events.js";
import { hydration } from "./hydration-state.js";
import { setAttribute, setProperty } from "./nodes.js";

export function embeddedText(key) {
  return hydration.data?.get(key) ?? null;
}

// A node that the app made itself is never swapped for the server's.
export function claim(node) {
  hydration.claimed?.add(node);
  // Attach click listeners eagerly from here on. This node may be in a closed shadow root or another document, where
  // the window's capture listener cannot see a click's path.
  events.eager = true;
  return node;
}

function isComment(node, text) {
  return node.nodeType === 8 && (!text || node.data === text);
}

// Whether hydration should ignore this node of the server's HTML, because it is not part of the app.
function isBystander(node) {
  return (
    isComment(node) ||
    node.hasAttribute?.("data-jyew-data") ||
    (node.parentNode === hydration.unmarked && /^(no)?script$/.test(node.localName))
  );
}

// Returns an element like the container to render into, or null if the server has sent nothing.
export function beginHydration(container, onlyMarked) {
  const children = [...container.childNodes];
  const start = children.find((child) => isComment(child, "jyew"));
  const end = start && children.find((child) => isComment(child, "/jyew"));
  hydration.unmarked = end ? undefined : container;
  if (!end && (onlyMarked || children.every((child) => isBystander(child) || child.data?.trim() === ""))) return null;
  const answers = [...document.querySelectorAll("script[data-jyew-data]")].flatMap((script) =>
    Object.entries(JSON.parse(script.text)),
  );
  const outside = document.createElementNS(
    container.namespaceURI,
    container.localName.includes("-") ? "div" : container.localName,
  );
  Object.assign(hydration, {
    container,
    outside,
    start,
    end,
    data: new Map(answers),
    properties: [],
    claimed: new Set(),
    partners: new Map([[outside, container]]),
    edited: [],
  });
  return outside;
}

function describe(node) {
  return node.localName ? `<${node.localName}>` : JSON.stringify(node.data);
}

function mismatch(owner, difference) {
  const path = [];
  for (let each = owner; hydration.warns && each?.localName; each = each.parentNode)
    path.unshift(each.localName + (each.id && "#" + each.id));
  if (hydration.warns) console.warn(`jyew: hydration repaired ${path.slice(1).join(" > ")}: ${difference}.`);
}

export function adoptNodes(warns) {
  const { container, outside, start, end, properties } = hydration;
  const written = new Map();
  for (const entry of properties) written.set(entry[0], [...(written.get(entry[0]) ?? []), entry]);
  Object.assign(hydration, { warns, properties: null, written });
  adoptChildren(outside, container, end ? start : container.firstChild, end ?? null);
  start?.remove();
  end?.remove();
}

function isAlike(fresh, old) {
  return fresh?.localName === old.localName && fresh.namespaceURI === old.namespaceURI && !hydration.claimed.has(fresh);
}

// Whether the server's element `old` matches `fresh` or one of its next few siblings, and so should be kept.
function matchesAhead(old, fresh) {
  for (let ahead = 0, each = fresh; each && ahead < 8; ahead++, each = each.nextElementSibling)
    if (isAlike(each, old)) return true;
}

function adoptChildren(freshOwner, owner, first, end) {
  let old = first;
  const drop = () => {
    const extra = old;
    old = old.nextSibling;
    if (isBystander(extra)) return;
    if (extra.data?.trim() !== "") mismatch(owner, `the server sent an extra ${describe(extra)}`);
    extra.remove();
  };
  for (const fresh of [...freshOwner.childNodes]) {
    while (
      old !== end &&
      isBystander(old) &&
      !(fresh.localName && isAlike(fresh, old) && !old.hasAttribute("data-jyew-data"))
    )
      old = old.nextSibling;
    // The HTML parser wraps rows that components put directly in a table in a <tbody>, and columns in a <colgroup>.
    // Unwrap them.
    if (
      old?.firstChild &&
      !old.hasAttributes() &&
      old.localName === { tr: "tbody", col: "colgroup" }[fresh.localName]
    ) {
      const group = old;
      old = group.firstChild;
      group.replaceWith(...group.childNodes);
    }
    if (fresh.localName && !hydration.claimed.has(fresh))
      while (old !== end && !(old.localName && matchesAhead(old, fresh))) drop();
    if (old === end || fresh.data === "" || fresh.nodeType !== old.nodeType || !isAlike(fresh, old)) {
      if (fresh.data !== "" && !isComment(fresh) && !hydration.claimed.has(fresh))
        mismatch(owner, `the server sent no ${describe(fresh)}`);
      owner.insertBefore(fresh, old);
      continue;
    }
    hydration.partners.set(fresh, old);
    if (fresh.localName) adoptElement(fresh, old);
    // The HTML parser has merged adjacent text nodes, so split them again.
    else if (old.data.startsWith(fresh.data)) old.length > fresh.length && old.splitText(fresh.length);
    else {
      mismatch(owner, `the server sent ${describe(old)} for ${describe(fresh)}`);
      old.data = fresh.data;
    }
    old = old.nextSibling;
  }
  while (old !== end) drop();
}

function isEdited(field) {
  if (!field.options)
    return isToggle(field)
      ? field.checked !== field.defaultChecked
      : field.value !== field.defaultValue && !isUntouched(field);
  const options = [...field.options];
  const usual =
    field.multiple || options.some((option) => option.defaultSelected)
      ? null
      : options.find((option) => !option.disabled);
  return options.some((option) => option.selected !== (option.defaultSelected || option === usual));
}

// Whether the field still has its initial value. It is compared with a fresh copy, because the browser sanitizes that
// value: a range rounds it, and a text input drops line breaks.
function isUntouched(field) {
  const twin = document.createElement(field.localName);
  for (const name of ["type", "min", "max", "step"]) setAttribute(twin, name, field.getAttribute(name));
  twin.defaultValue = field.defaultValue;
  return twin.value === field.value;
}

function adoptElement(fresh, old) {
  const wanted = fresh.jyewControl;
  const edited = /^(input|textarea|select)$/.test(old.localName) && isEdited(old);
  // Set properties before comparing attributes, since a property may set an attribute too.
  for (const [, name, value] of hydration.written.get(fresh) ?? [])
    if (name !== "innerHTML" && !(wanted && name === "value")) setProperty(old, name, value);
  // These attributes may differ without being a mismatch: the server writes a control's state as attributes, and the
  // user may have opened a <details>.
  const isState = (name) =>
    (wanted && /^(value|checked)$/.test(name)) ||
    name === "selected" ||
    name === "nonce" ||
    (name === "open" && old.localName === "details");
  for (const name of new Set([...fresh.getAttributeNames(), ...old.getAttributeNames()])) {
    const [sent, value] = [old, fresh].map((node) => node.getAttribute(name));
    if (name === "style" && sent !== null && value !== null) {
      // Under a content security policy, the browser has not applied the server's style. It also respells the app's.
      if (!old.style.length) setAttribute(old, name, sent);
      if (old.style.cssText === fresh.style.cssText) continue;
    } else if (sent === value || isState(name)) continue;
    // The server gives a form this method so that it cannot be submitted before the app has started.
    if (name !== "method" || sent !== "dialog")
      mismatch(old, `the server sent ${name}=${JSON.stringify(sent)} for ${JSON.stringify(value)}`);
    setAttribute(old, name, value);
  }
  if (!(wanted && old.localName === "textarea") && old.localName !== "noscript")
    adoptChildren(fresh, old, old.firstChild, null);
  for (const { type, callback, passive } of listenersOf(fresh)) listen(old, type, callback, passive);
  const typed = old.multiple && old.options ? Array.from(old.selectedOptions, (option) => option.value) : old.value;
  if (wanted?.checked !== undefined) control(old, 1, edited ? old.checked : wanted.checked, wanted.mode);
  if (wanted?.value !== undefined) control(old, 0, edited ? typed : wanted.value, wanted.mode);
  if (wanted) old.jyewControl.defaults = wanted.defaults;
  if (edited && (old.type !== "radio" || old.checked)) hydration.edited.push(old);
  // Pause the discarded copy, since a media element keeps playing outside the document.
  fresh.pause?.();
}

export function partnerOf(node) {
  return hydration.partners.get(node) ?? node;
}

// Ends hydration, and sends the app events for the fields that the user edited before it started.
export function endHydration() {
  const { edited } = hydration;
  for (const key in hydration) delete hydration[key];
  for (const field of edited) {
    const types = isToggle(field) || document.activeElement !== field ? ["input", "change"] : ["input"];
    for (const type of types) field.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
  }
}
