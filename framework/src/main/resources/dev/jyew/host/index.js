// The functions that a program imports from the page, through dev.jyew.internal.browser. A release keeps only those it calls.

export * from "./controls.js";
export * from "./elements.js";
export * from "./errors.js";
export * from "./event-stream.js";
export * from "./events.js";
export * from "./history.js";
export * from "./hydration.js";
export * from "./intl.js";
export * from "./network.js";
export * from "./nodes.js";
export * from "./page.js";
export * from "./skeleton.js";
export * from "./timers.js";
export * from "./transitions.js";
export * from "./values.js";
export * from "./window.js";
