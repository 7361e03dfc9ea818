// The JavaScript classes and functions through which scripts use Java's.

import { callJava } from "./exceptions.js";
import { JAVA_OBJECT } from "./wrappers.js";

// Returns the constructor that wraps a Java object. Scripts get another one, which makes the Java object too.
export function teavmCreateClass(name, parent, construct) {
  function Wrapper(object) {
    this[JAVA_OBJECT] = object;
  }
  function Exported(...values) {
    if (!construct) throw new TypeError(`${Exported.name} has no exported constructor.`);
    return callJava(construct, values);
  }
  Object.defineProperty(Exported, "name", { value: name ?? "JavaObject" });
  Wrapper.prototype = Exported.prototype;
  if (parent) Object.setPrototypeOf(Wrapper.prototype, parent.prototype);
  return Wrapper;
}

export const teavmExportClass = (wrapper) => wrapper.prototype.constructor;

// With `takesRest`, the last parameter gets the remaining arguments as an array.
export function teavmDefineFunction(action, takesRest) {
  const fixed = action.length - 1;
  return function (...values) {
    return callJava(
      action,
      takesRest ? [...Array.from({ length: fixed }, (_, i) => values[i]), values.slice(fixed)] : values,
    );
  };
}

export function teavmDefineStaticMethod(type, name, action, takesRest) {
  type[name] = teavmDefineFunction(action, takesRest);
}

export function teavmDefineMethod(type, name, action, takesRest) {
  const call = teavmDefineFunction(action, takesRest);
  type.prototype[name] = function (...values) {
    return call(this, ...values);
  };
}

function defineAccessors(owner, name, get, set, isStatic) {
  const accessor = (action) =>
    function (...values) {
      return callJava(action, isStatic ? values : [this, ...values]);
    };
  Object.defineProperty(owner, name, { get: accessor(get), set: set ? accessor(set) : undefined });
}

export const teavmDefineProperty = (type, name, get, set) => defineAccessors(type.prototype, name, get, set, false);
export const teavmDefineStaticProperty = (type, name, get, set) => defineAccessors(type, name, get, set, true);
