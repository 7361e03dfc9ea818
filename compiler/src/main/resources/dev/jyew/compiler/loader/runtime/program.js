// load.js fills this in. `exports` are the module's, `bindings` is what the app exports to scripts, and `hasBuiltins` tells
// whether the browser has WebAssembly's string functions.
export const teavmProgram = {};

export const teavmJsExports = () => teavmProgram.bindings;
export const teavmStringBuiltinsSupported = () => teavmProgram.hasBuiltins;
