// The clock, the console, timers and weak references of TeaVM's class library.

import { teavmProgram as program } from "./program.js";

export const teavmCurrentTimeMillis = () => Date.now();
export const teavmDateToString = (time) => String(new Date(time));
export const teavmGetYear = (time) => new Date(time).getFullYear();
export const teavmGetMonth = (time) => new Date(time).getMonth();
export const teavmGetDate = (time) => new Date(time).getDate();
export const teavmSetYear = (time, year) => new Date(time).setFullYear(year);
export const teavmSetMonth = (time, month) => new Date(time).setMonth(month);
export const teavmSetDate = (time, day) => new Date(time).setDate(day);
export const teavmCreate = (...fields) => +new Date(...fields);
export const teavmCreateFromUTC = (...fields) => Date.UTC(...fields);

const unfinishedLines = { log: "", error: "" };

function print(level, code) {
  if (code !== 10) return void (unfinishedLines[level] += String.fromCharCode(code));
  console[level](unfinishedLines[level]);
  unfinishedLines[level] = "";
}

export const teavmPutcharStdout = (code) => print("log", code);
export const teavmPutcharStderr = (code) => print("error", code);

export const teavmOffer = (task, run, time) => setTimeout(run, time - Date.now(), task);
export const teavmKill = (timer) => clearTimeout(timer);

const collectedValues = new FinalizationRegistry(([name, ...values]) => program.exports[name]?.(...values));

export function teavmCreateWeakRef(value, reference, queue) {
  if (queue) collectedValues.register(value, ["teavm.reportGarbageCollectedValue", queue, reference]);
  return new WeakRef(value);
}

export function teavmCreateStringWeakRef(value, entry) {
  collectedValues.register(value, ["teavm.reportGarbageCollectedString", entry]);
  return new WeakRef(value);
}

export const teavmDeref = (reference) => reference.deref() ?? null;
export const teavmStringDeref = teavmDeref;
