// Keeps form controls equal to what the app rendered, without disturbing the user. A control's `mode` is one of those in
// BindingTarget.java: 0 is STRICT, 1 is LOOSE and 2 is INITIAL.

import { setProperty } from "./nodes.js";

// `held` is true from a click or an input on a checkbox, radio button or select until its change event has been
// handled. Writing to such a control meanwhile would show the change handler the wrong value.
// `target` is that of the event that is being handled.
export const controls = { held: false, waiting: new Set(), onEvent: null, target: null };

export function isToggle(node) {
  return node.type === "checkbox" || node.type === "radio" || node.localName === "select";
}

function isCheckable(node) {
  return isToggle(node) && !node.options;
}

function writeControl(node) {
  const { checked, value, composing } = node.jyewControl;
  if (controls.held && isToggle(node)) return controls.waiting.add(node);
  if (checked != null && node.checked !== checked) node.checked = checked;
  if (value == null || composing) return;
  if (node.multiple && node.options) {
    for (const option of node.options) option.selected = [value].flat().includes(option.value);
  } else if (String(node.value) !== value || (node.options && node.selectedIndex < 0)) {
    // Leave a number field alone if its text has the same numeric value, as "1.0" has for 1: the user may still be
    // typing.
    const same = node.type === "number" && node.value !== "" && value !== "" && +node.value === +value;
    if (!same) replaceValue(node, value);
  }
  node.jyewControl.seen = node.value;
}

// Keeps the caret at its distance from the end, so that rewriting or refusing what was typed does not move it.
function replaceValue(node, value) {
  const { selectionStart, selectionEnd, value: old } = node;
  // A custom element's value may be a number.
  setProperty(node, "value", typeof old === "number" && value !== "" ? +value : value);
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
  controls.target = node;
  if (node.jyewControl) setTimeout(() => (controls.target = null));
  if (event.type === "change" || (event.type === "input" && !toggle && node.jyewControl?.mode === 0)) {
    controls.held = toggle;
    event.jyewFinish ??= afterEvent(event, () => restoreControls(node));
  } else if (toggle && (event.type === "input" || (event.type === "click" && !node.options))) {
    controls.held = true;
    setTimeout(restoreControls, 0, node);
  }
}

function send(node, type) {
  node.dispatchEvent(new Event(type, { bubbles: true }));
}

// Bindings listen for `input`. Autofill, password managers and custom elements may change a value without it.
function reportSilentChange(node) {
  const seen = node.jyewControl?.seen;
  if (seen !== undefined && seen !== node.value && !isCheckable(node)) send(node, "input");
}

function onSubmit({ target }) {
  for (const node of target.elements ?? []) reportSilentChange(node);
}

function isBeingEdited(node) {
  return controls.target === node || (node.type === "radio" && controls.target?.name === node.name);
}

// A reset takes each control back to its default: the last value that the app gave it other than for an edit. The app then
// gets the same events as for an edit. An app that listens for the reset decides the values itself.
function onReset(event) {
  const appListens = event
    .composedPath()
    .some((node) => node.jyewListeners?.some((listener) => listener.type === "reset"));
  const nodes = [...event.target.elements].filter((node) => node.jyewControl);
  // The browser resets the controls after the event.
  setTimeout(() => {
    if (event.defaultPrevented) return;
    const changed = [];
    for (const node of nodes) {
      const state = node.jyewControl;
      const { value, checked, defaults } = state;
      if (
        (!appListens || state.mode === 2) &&
        (String(value) !== String(defaults.value) || checked !== defaults.checked)
      ) {
        Object.assign(state, defaults);
        if (state.mode !== 2 && (node.type !== "radio" || state.checked)) changed.push(node);
      }
      writeControl(node);
      Object.assign(state, { value, checked });
    }
    for (const node of changed) for (const type of ["input", "change"]) send(node, type);
    queueMicrotask(() => nodes.forEach(restoreControls));
  });
}

function watchForms(root) {
  root.addEventListener("reset", onReset, true);
  root.addEventListener("submit", onSubmit, true);
}

// The message is borrowed from the browser, so that it is in the visitor's language.
export function setInvalid(node, invalid) {
  const probe = Object.assign(document.createElement("input"), { required: true, pattern: "", value: node.value });
  node.setCustomValidity?.(invalid ? probe.validationMessage : "");
}

export function control(node, isChecked, value, mode) {
  controls.onEvent = watchControl;
  let state = node.jyewControl;
  if (!state) {
    state = node.jyewControl = { defaults: {} };
    watchForms(document);
    node.addEventListener("compositionstart", () => (state.composing = true));
    node.addEventListener("compositionend", (event) => {
      state.composing = false;
      afterEvent(event, () => writeControl(node));
    });
    node.addEventListener("input", () => {
      state.seen = node.value;
      if (state.mode === 2) state.value = null;
      // A form's events do not leave a shadow root.
      watchForms(node.getRootNode());
    });
    node.addEventListener("change", (event) => {
      reportSilentChange(node);
      watchControl(event);
    });
    const options = { childList: true, subtree: true, characterData: true, attributeFilter: ["value"] };
    if (node.options) new MutationObserver(() => writeControl(node)).observe(node, options);
  }
  const field = isChecked ? "checked" : "value";
  const types = state[field] === value && !isToggle(node) && node.jyewListeners?.map((listener) => listener.type);
  if (value != null && String(value) !== String(state[field]) && !isBeingEdited(node)) state.defaults[field] = value;
  state[field] = value;
  state.mode = mode;
  // Skip a focused field whose value is unchanged and that only listens for `change`. Otherwise every unrelated render
  // would erase what the user is typing.
  if (!(types && types.includes("change") && !types.includes("input") && node.matches(":focus"))) writeControl(node);
}
