// The functions that the class library imports from the page. A release keeps only those it calls.

export * from "./locales.js";
export * from "./numbers.js";
export * from "./stacks.js";
export * from "./text.js";
export * from "./time.js";
