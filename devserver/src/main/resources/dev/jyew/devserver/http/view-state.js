// What the user has done to the page that no component knows of: focus, caret, scroll and typed text.

// Returns a function that finds, once the nodes have been made anew, the element that stands for this one.
function successorOf(element) {
  const features = (each) => ["name", "type", "placeholder", "aria-label", "class"].map((name) => each.getAttribute(name));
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
    const picked = [...field.options].some((option, i) => option.selected !== (option.defaultSelected || i === 0));
    return wanted.value == null && picked && !field.multiple ? { value: field.value } : {};
  }
  return {
    ...(field.type === "file" ? { files: field.files } : field.value !== (wanted.value ?? field.defaultValue) && { value: field.value }),
    ...(field.checked !== undefined && field.checked !== (wanted.checked ?? field.defaultChecked) && { checked: field.checked }),
  };
}

let homeless = []; // What belongs to elements that a module with a fault did not show.

// Runs a change that may make nodes anew, and puts back what the user had done to them. The change returns true if it
// failed in part; what then finds no element waits for the next change.
function keepingViewState(change) {
  const kept = homeless;
  const keep = (element, properties) => Object.keys(properties).length && kept.push([successorOf(element), properties]);
  for (const element of document.body.querySelectorAll("*")) {
    const { scrollTop, scrollLeft } = element;
    if (scrollTop || scrollLeft) keep(element, { scrollTop, scrollLeft });
    if (element.matches("details[open]")) keep(element, { open: true });
    if (element.matches("input, textarea, select")) keep(element, typedInto(element));
  }
  const focused = document.activeElement;
  const focus = focused && focused !== document.body && successorOf(focused);
  const { selectionStart, selectionEnd, selectionDirection } = focused ?? {};
  const { scrollX, scrollY } = window;
  const failed = change();
  homeless = failed ? kept.filter(([find]) => !find()) : [];
  for (const [find, properties] of kept) Object.assign(find() ?? {}, properties);
  const next = focus && focus();
  if (next) {
    next.focus({ preventScroll: true });
    if (selectionStart != null && next.selectionStart != null) next.setSelectionRange(selectionStart, selectionEnd, selectionDirection);
  }
  scrollTo({ left: scrollX, top: scrollY, behavior: "instant" });
}
