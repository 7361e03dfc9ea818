// What the user has done to the page that no component knows of: focus, caret, scroll, typed text, and what is open or playing.

// Returns a function that finds, once the nodes have been made anew, the element that stands for this one.
function successorOf(element) {
  const features = (each) =>
    ["name", "type", "placeholder", "aria-label", "class"].map((name) => each.getAttribute(name));
  const own = features(element);
  const all = () => [...document.getElementsByTagName(element.localName)];
  const groups = [
    () => all().filter((each) => element.id && each.id === element.id),
    () => all().filter((each) => features(each).every((value, i) => value === own[i])),
    ...own.map((value, i) => () => all().filter((each) => value !== null && features(each)[i] === value)),
    all,
  ];
  const places = groups.map((group) => group()).map((members) => [members.indexOf(element), members.length]);
  return () => {
    if (element.isConnected) return element;
    for (const [i, [index, count]] of places.entries()) {
      const members = index < 0 ? [] : groups[i]();
      if (index >= 0 && members.length === count) return members[index];
    }
    return groups[1]()[places[1][0]];
  };
}

// The properties of a control that differ from what the app gave it.
function typedInto(field) {
  const wanted = field.jyewControl ?? {};
  if (field.options) {
    const initial = [...field.options].findLastIndex((option) => option.defaultSelected);
    const picked = field.selectedIndex !== Math.max(initial, 0);
    return wanted.value == null && picked && !field.multiple ? { value: field.value } : {};
  }
  return {
    ...(field.type === "file"
      ? { files: field.files }
      : field.value !== (wanted.value ?? field.defaultValue) && { value: field.value }),
    ...(field.checked !== undefined &&
      field.checked !== (wanted.checked ?? field.defaultChecked) && { checked: field.checked }),
  };
}

// The editable elements that the user has typed into, and the <details> that the user has opened or closed.
const touched = new WeakSet();
addEventListener("input", ({ target }) => target.isContentEditable && touched.add(target), true);
addEventListener(
  "click",
  ({ target }) => {
    const details = target.closest?.("details > summary")?.parentElement;
    if (details) touched.add(details);
  },
  true,
);

// Functions that each give another element a part of this one's state.
function restorersOf(element) {
  const restorers = [];
  const assign = (properties) =>
    Object.keys(properties).length && restorers.push((next) => Object.assign(next, properties));
  if (element.matches("dialog[open]")) {
    const isModal = element.matches(":modal");
    restorers.push((next) => next.open || (isModal ? next.showModal() : next.show()));
  }
  if (element.popover && element.matches(":popover-open"))
    restorers.push((next) => next.popover && next.togglePopover(true));
  if (element.matches("details") && (element.open || touched.has(element))) assign({ open: element.open });
  if (element.matches("input, textarea, select")) assign(typedInto(element));
  if (element.matches("select[multiple]") && element.jyewControl?.value == null) {
    const chosen = Array.from(element.selectedOptions, (option) => option.value);
    restorers.push((next) => [...next.options].forEach((option) => (option.selected = chosen.includes(option.value))));
  }
  if (element.isContentEditable && touched.has(element)) {
    const { innerHTML } = element;
    // If the app has the text in its state, the nodes are already right, and must stay its own.
    restorers.push((next) => next.innerHTML === innerHTML || (next.innerHTML = innerHTML));
  }
  if (element.matches("audio, video") && element.currentTime) {
    const { currentTime, volume, playbackRate, paused, currentSrc } = element;
    restorers.push((next) => {
      if (next.src && next.src !== currentSrc) return;
      Object.assign(next, { currentTime, volume, playbackRate });
      if (!paused) next.play().catch(console.warn);
    });
  }
  if (touched.has(element)) restorers.push((next) => touched.add(next));
  const { scrollTop, scrollLeft } = element;
  if (scrollTop || scrollLeft) assign({ scrollTop, scrollLeft });
  return restorers;
}

// The way from an element down to a node, as the position of each step among its siblings.
function pathTo(node, root) {
  return node === root ? [] : [...pathTo(node.parentNode, root), [...node.parentNode.childNodes].indexOf(node)];
}

function focusRestorer(element) {
  const { selectionStart, selectionEnd, selectionDirection } = element;
  const { anchorNode, anchorOffset, focusNode, focusOffset } = getSelection();
  const isEditing = element.isContentEditable && element.contains(anchorNode) && element.contains(focusNode);
  const paths = isEditing ? [anchorNode, focusNode].map((node) => pathTo(node, element)) : [];
  return (next) => {
    next.focus({ preventScroll: true });
    if (selectionStart != null && next.selectionStart != null)
      next.setSelectionRange(selectionStart, selectionEnd, selectionDirection);
    const [anchor, focus] = paths.map((path) => path.reduce((node, index) => node?.childNodes[index], next));
    const fits = (node, offset) => node && offset <= (node.length ?? node.childNodes.length);
    if (fits(anchor, anchorOffset) && fits(focus, focusOffset))
      getSelection().setBaseAndExtent(anchor, anchorOffset, focus, focusOffset);
  };
}

// State that waits for its element: a function that finds the element, and one that gives it the state.
let pending = [];
let pendingScroll;

// Gives the new elements their state. With `awaitsMore`, what finds no element waits for the next call.
export function restoreViewState(awaitsMore) {
  const found = pending.map(({ find }) => find());
  pending.forEach(({ restore }, i) => found[i] && restore(found[i]));
  pending = awaitsMore ? pending.filter((_, i) => !found[i]) : [];
  if (pendingScroll) scrollTo({ ...pendingScroll, behavior: "instant" });
  if (!awaitsMore || scrollY === pendingScroll?.top) pendingScroll = undefined;
}

// Runs a change that may make nodes anew, and puts back what the user had done to them. The change returns true if some
// elements may still be missing: because the new code has thrown, or has not mounted its app yet.
export function keepingViewState(change) {
  for (const element of document.body.querySelectorAll("*")) {
    const restorers = restorersOf(element);
    if (restorers.length) {
      const restore = (next) => restorers.forEach((restorer) => restorer(next));
      pending.push({ find: successorOf(element), restore });
    }
  }
  const focused = document.activeElement;
  if (focused && focused !== document.body)
    pending.push({ find: successorOf(focused), restore: focusRestorer(focused) });
  pendingScroll ??= { left: scrollX, top: scrollY };
  restoreViewState(change());
}
