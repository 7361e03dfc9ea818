// Lets Java read, call and make JavaScript values.

import { calledByJava } from "./exceptions.js";

// A script's top-level `const` or `class` is not a property of the global object. Only code can name it, which a policy may
// forbid.
function mayBeLexical(name) {
  // An element's id is a property too, though an inherited one.
  return !(name in globalThis) || (!Object.hasOwn(globalThis, name) && globalThis[name]?.nodeType);
}

function globalNamed(path) {
  const [first, ...rest] = path.split(".");
  let value = globalThis[first];
  try {
    if (mayBeLexical(first)) value = Function("return " + first)();
  } catch (error) {
    if (!value) throw error;
  }
  return rest.reduce((owner, name) => owner[name], value);
}

// The body of a @JSBody only names a function of the app's script file. See JsBodies.
export function teavmCreateFunction(...parameters) {
  const body = parameters.pop();
  const [name] = /jyewScript\w+/.exec(body) ?? [];
  const receiver = parameters.indexOf("__this__");
  let script;
  return (...values) => {
    script ??= name ? globalThis.jyewScripts[name] : Function(...parameters, body);
    return script.apply(name && receiver >= 0 ? values.splice(receiver, 1)[0] : undefined, values);
  };
}

export const teavmBindFunction = (action, ...values) => action.bind(null, ...values);
export const teavmCallFunction = (action, ...values) => calledByJava(action)(...values);

export const teavmGlobal = (name) => calledByJava(globalNamed)(name);

export const teavmGetProperty = (owner, name) =>
  calledByJava(() => (owner === null ? globalNamed(name) : owner[name]))();

export function teavmSetProperty(owner, name, value) {
  try {
    if (owner === null && mayBeLexical(name)) return Function(name + "=arguments[0]")(value);
  } catch (error) {
    if (!(error instanceof EvalError)) throw error;
  }
  (owner ?? globalThis)[name] = value;
}

export const teavmSetPropertyPure = teavmSetProperty;

export const teavmApply = (owner, name, values) =>
  calledByJava(() => (owner === null ? globalNamed(name)(...values) : owner[name](...values)))();

export const teavmCallMethod = (owner, name, ...values) => teavmApply(owner, name, values);
export const teavmConstruct = (type, ...values) => calledByJava(() => new type(...values))();

export const teavmArrayOf = (...items) => items;
export const teavmEmptyArray = () => [];
export const teavmAppendToArray = (array, item) => array.push(item);
export const teavmConcatArray = (first, second) => [...first, ...second];

export const teavmIsUndefined = (value) => value === undefined;
export const teavmIsPrimitive = (value, type) => value === null || typeof value === type;
export const teavmInstanceOf = (value, type) => value instanceof type;
export const teavmInstanceOfOrNull = (value, type) => value === null || value instanceof type;
export const teavmSameRef = (first, second) => first === second;

export const teavmWrapBoolean = (number) => number !== 0;
export const teavmUnwrapBoolean = (value) => +!!value;

// WebAssembly converts a number by itself as it crosses.
const same = (value) => value;
export const teavmWrapByte = same;
export const teavmWrapShort = same;
export const teavmWrapChar = same;
export const teavmWrapInt = same;
export const teavmWrapLong = same;
export const teavmWrapFloat = same;
export const teavmWrapDouble = same;
export const teavmUnwrapByte = same;
export const teavmUnwrapShort = same;
export const teavmUnwrapChar = same;
export const teavmUnwrapInt = same;
export const teavmUnwrapLong = same;
export const teavmUnwrapFloat = same;
export const teavmUnwrapDouble = same;
