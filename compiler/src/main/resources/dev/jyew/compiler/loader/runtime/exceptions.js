// Carries exceptions between Java and JavaScript.

import { stacks } from "jyew:loader";
import { teavmProgram as program } from "./program.js";

const javaExceptions = new WeakMap();

function errorFor(exception) {
  const { exports } = program;
  const error = Object.defineProperty(new Error(), "message", {
    get() {
      const message = exports["teavm.exceptionMessage"]?.(exception);
      return (message && exports["teavm.stringToJs"]?.(message)) ?? "";
    },
  });
  javaExceptions.set(error, exception);
  exports["teavm.setJsException"](exception, error);
  return error;
}

export const teavmDecorateException = (exception) => void stacks.set(exception, errorFor(exception));
export const teavmGetJavaException = (error) => javaExceptions.get(error);
export const teavmGetJSException = (exception) => program.exports["teavm.getJsException"](exception);

// With no debug information in the module, each frame's address stands in the place of its line.
export function teavmTakeStackTrace() {
  const here = new Error();
  return {
    getStack: () =>
      Array.from(here.stack.matchAll(/wasm-function\[\d+]:0x([\da-f]+)/g), ([, address]) => ({
        className: "wasm",
        method: "function",
        file: "app.wasm",
        line: parseInt(address, 16),
      })),
  };
}

// Wraps a function that Java calls, so that Java can catch what it throws.
export function calledByJava(action) {
  return (...values) => {
    try {
      return action(...values);
    } catch (error) {
      const { exports } = program;
      exports["teavm.js.throwException"](javaExceptions.get(error) ?? exports["teavm.js.wrapException"](error));
    }
  };
}

// Calls a function of the module, and throws its exception as an Error.
export function callJava(action, values) {
  try {
    return action(...values);
  } catch (thrown) {
    const { exports } = program;
    const tag = exports["teavm.javaException"];
    if (!(thrown instanceof WebAssembly.Exception && thrown.is(tag))) throw thrown;
    const exception = thrown.getArg(tag, 0);
    throw exports["teavm.js.extractException"](exception) ?? teavmGetJSException(exception) ?? errorFor(exception);
  }
}
