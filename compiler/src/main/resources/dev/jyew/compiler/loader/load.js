// Loads a program. Each function takes its URL or its bytes, and options whose `installImports` adds the host's functions.

import { SITE } from "jyew:loader";
import { fetchProgram } from "./fetch-program.js";

// For browsers that do not have these built in.
const STRING_FUNCTIONS = {
  fromCharCode: (code) => String.fromCharCode(code),
  charCodeAt: (text, index) => text.charCodeAt(index),
  concat: (first, second) => first + second,
  length: (text) => text.length,
  substring: (text, start, end) => text.substring(start, end),
  // The module only calls these two if they are built in.
  fromCharCodeArray() {},
  intoCharCodeArray() {},
};

// The smallest module with a struct and a `try_table`: the newest features that an app needs.
const FEATURE_PROBE = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 6, 2, 95, 0, 96, 0, 0, 3, 2, 1, 1, 10, 8, 1, 6, 0, 31, 64, 0, 11, 11,
];

function readSection(module, name) {
  return new TextDecoder().decode(WebAssembly.Module.customSections(module, name)[0]);
}

const scriptFiles = {};

// Loads the functions of the module's @JSBody methods. A page runs them as a classic script, since some may not work in
// strict mode.
function loadScriptFile(name) {
  const src = new URL(name, import.meta.url).href;
  if (!globalThis.document) return import(src);
  return (scriptFiles[src] ??= new Promise((onload, reject) => {
    const script = Object.assign(document.createElement("script"), {
      src,
      nonce: document.querySelector("script[nonce]")?.nonce ?? "",
      onload,
      onerror() {
        delete scriptFiles[src];
        reject(new Error(`Could not load ${src}`));
      },
    });
    document.head.appendChild(script).remove();
  }));
}

async function loadWasm(source, options) {
  const settings = { builtins: ["js-string"] };
  const module = await (typeof source === "string"
    ? WebAssembly.compileStreaming(fetchProgram(source, SITE.fetch), settings)
    : WebAssembly.compile(source, settings));
  const scriptFile = readSection(module, "jyew.scripts");
  if (scriptFile) await loadScriptFile(scriptFile);
  const { min, dataSize } = JSON.parse(readSection(module, "teavm.memoryRequirements"));
  const memory = new WebAssembly.Memory({ initial: min || 1, maximum: 32768 });
  const teavmMemory = {
    linearMemory: () => memory.buffer,
    notifyHeapResized() {},
    heapOffset: (dataSize + 255) & ~255,
    maxSize: 2 ** 31 - 1,
  };
  const imports = { env: { memory }, teavmMemory, teavmMath: Math, "wasm:js-string": STRING_FUNCTIONS };
  options.installImports(imports);
  const exports = {};
  const program = Object.assign(imports.jyew.teavmProgram, { bindings: exports, hasBuiltins: true });
  for (const { module: from, name } of WebAssembly.Module.imports(module)) {
    // A function that is built in is not listed.
    if (from === "wasm:js-string") program.hasBuiltins = false;
    // The imports of a @JSBody with several are merged into one, whose name is a JSON array. See JsBodies.
    else if (from[0] === "[") imports[from] = { __self__: JSON.parse(from).map((each) => imports[each].__self__) };
    else if (from.startsWith("teavm"))
      (imports[from] ??= {})[name] ??=
        imports.jyew["teavm" + name[0].toUpperCase() + name.slice(1).replace(/\d+$/, "")];
  }
  const instance = await WebAssembly.instantiate(module, imports);
  program.exports = instance.exports;
  for (const [name, item] of Object.entries(instance.exports))
    if (item instanceof WebAssembly.Global) exports[name] = item.value;
  return { exports, instance };
}

export async function loadScript(source, options) {
  const url =
    typeof source === "string"
      ? new URL(source, globalThis.document?.baseURI)
      : URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  const imports = {};
  const exports = {};
  options.installImports(imports);
  // The imports of a @JSBody with several are merged into one, whose name is a JSON array. See JsBodies.
  const require = (name) =>
    name[0] === "[" ? JSON.parse(name).map(require) : (imports[name].__self__ ?? imports[name]);
  (await import(url)).default(require, exports);
  return { exports, instance: { exports } };
}

// Tells the visitor if the browser cannot run the app.
export function loadWasmOrExplain(source, options) {
  return loadWasm(source, options).catch((error) => {
    if (!globalThis.WebAssembly?.validate(new Uint8Array(FEATURE_PROBE))) {
      globalThis.document?.body.prepend("This page needs a newer browser, with WebAssembly GC.");
    }
    throw error;
  });
}

// Falls back to JavaScript where the WebAssembly does not load.
export function loadEither(source, options) {
  return loadWasm(source, options).catch(() => loadScript(new URL(SITE.script, import.meta.url).href, options));
}
