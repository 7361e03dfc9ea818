// Makes and reads JavaScript values, which WebAssembly cannot do by itself.

// Reports an exception instead of throwing it. A JavaScript exception would bypass Java's catch blocks and leave a
// render half done.
export function guarded(action) {
  try {
    return action();
  } catch (error) {
    reportError(error);
  }
}

export function read(target, path) {
  return path.split(".").reduce((value, name) => value?.[name], target) ?? null;
}

export function readText(target, path) {
  return read(target, path)?.toString() ?? null;
}

export function readNumber(target, path) {
  return +read(target, path);
}

export function call(target, path, first, second) {
  const [name, owner] = path.split(".").reverse();
  guarded(() => (owner ? target[owner] : target)[name](...(first ? [first, second] : [])));
}

export function item(array, index) {
  return array[index];
}

export function array() {
  return [];
}

export function object() {
  return {};
}

export function push(array, value) {
  array.push(value);
}

export function number(value) {
  return value;
}

export function bool(value) {
  return value !== 0;
}

export function parse(digits) {
  return +digits;
}
