// Wraps Java objects for JavaScript, and JavaScript values for Java. A value keeps the same wrapper while that is reachable.

import { teavmProgram as program } from "./program.js";

export const JAVA_OBJECT = Symbol();
const FUNCTIONS = Symbol();
const OWNER = Symbol();

const inScript = new WeakMap();
const inJava = new WeakMap();
const primitivesInJava = new Map();
const collected = new FinalizationRegistry(
  (value) => primitivesInJava.get(value)?.deref() || primitivesInJava.delete(value),
);
const hashCodes = new WeakMap();

function isObject(value) {
  return Object(value) === value;
}

function standIn(known, value, create) {
  let other = known.get(value)?.deref();
  if (!other) known.set(value, new WeakRef((other = create())));
  return other;
}

export const teavmJavaObjectToJS = (object, type) => object && standIn(inScript, object, () => new type(object));
export const teavmUnwrapJavaObject = (wrapper) => wrapper[JAVA_OBJECT];

export function teavmWrapObject(value) {
  const create = () => program.exports["teavm.jso.createWrapper"](value);
  if (value === null) return null;
  if (isObject(value)) return value[JAVA_OBJECT] ?? standIn(inJava, value, create);
  return standIn(primitivesInJava, value, () => {
    const wrapper = create();
    collected.register(wrapper, value);
    return wrapper;
  });
}

// A Java lambda always gives the same function, so that a listener can be removed again.
export function teavmAsFunction(wrapper, method) {
  if (wrapper == null) return null;
  function call(...values) {
    return wrapper[method](...values);
  }
  call[OWNER] = wrapper;
  return (wrapper[FUNCTIONS] ??= new Map()).get(method) ?? wrapper[FUNCTIONS].set(method, call).get(method);
}

export function teavmFunctionAsObject(action, method) {
  if (action == null) return null;
  return action[OWNER]?.[FUNCTIONS].get(method) === action
    ? action[OWNER]
    : { [method]: (...values) => action(...values) };
}

export function teavmHashCode(value) {
  if (!isObject(value)) return typeof value === "string" || typeof value === "symbol" ? 0 : Number(value) | 0;
  if (!hashCodes.has(value)) hashCodes.set(value, (Math.random() * 2 ** 32) | 0);
  return hashCodes.get(value);
}
