// What a module from TeaVM imports from its loader. TeaVM's own runtime builds such functions from strings, which a content
// security policy forbids, and cannot be trimmed.
//
// The function for the import `name` is `teavmName`, without the digits that tell how many arguments it takes. A release
// keeps only those that it imports.

export * from "./classes.js";
export * from "./exceptions.js";
export * from "./interop.js";
export * from "./program.js";
export * from "./system.js";
export * from "./wrappers.js";
