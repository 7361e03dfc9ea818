// Calls back into Java later. A timer and a frame each return the function that cancels them.

import { invoke } from "jyew:loader";
import { unwatched } from "./translation.js";

export function defer(callback) {
  queueMicrotask(() => unwatched(() => invoke(callback, 0, null)));
}

export function timer(callback, millis, repeat) {
  const id = (repeat ? setInterval : setTimeout)(invoke, millis, callback, 0, null);
  return () => clearTimeout(id);
}

export function nextFrame(callback) {
  const id = requestAnimationFrame(() => invoke(callback, 0, null));
  return () => cancelAnimationFrame(id);
}

export function cancel(running) {
  running();
}
