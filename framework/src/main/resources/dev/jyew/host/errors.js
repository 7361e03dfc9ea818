// Reports the exceptions that nothing has caught.

import { SITE, invoke, stacks } from "jyew:loader";

// The text, the module's frames, and the build whose map `jyew trace` needs for them.
function describe(text, origin) {
  const frames = origin?.stack?.match(/.*wasm-function.*/g) ?? [];
  return [text, ...frames, ...(SITE.build ? ["    in build " + SITE.build] : [])].join("\n");
}

export function traceOf(text, exception) {
  return describe(text, stacks.get(exception));
}

// Under hot reload, the development client takes this function's place, and uses the addresses.
export function report(text, addresses, exception) {
  reportError(Object.assign(new Error(text), { stack: "Error: " + traceOf(text, exception), jyew: true }));
}

// A trap, such as a stack overflow, passes every catch block of Java's.
export function watchTraps(callback) {
  const stop = new AbortController();
  const onError = ({ error }) => {
    if (!error?.jyew && error?.stack?.includes("wasm-function"))
      invoke(callback, 0, [String(error), describe(String(error), error)]);
  };
  addEventListener("error", onError, stop);
  return () => stop.abort();
}
