// Loads a program. Each function takes its URL or its bytes, and options as TeaVM's loader does.

import { SITE } from "jyew:loader";
// A reduced version of TeaVM's loader. It leaves out Emscripten modules, Node support and stack trace decoding, which
// together would be a tenth of a small app's size.
import { defaults as addTeaVmImports } from "org/teavm/backend/wasm/wasm-gc-module-runtime.min.js";

async function loadWasm(source, options) {
  const settings = { builtins: ["js-string"] };
  const module = await (typeof source === "string"
    ? WebAssembly.compileStreaming(fetch(source), settings)
    : WebAssembly.compile(source, settings));
  const { min, dataSize } = JSON.parse(
    new TextDecoder().decode(WebAssembly.Module.customSections(module, "teavm.memoryRequirements")[0]),
  );
  const memory = new WebAssembly.Memory({ initial: min || 1, maximum: 32768 });
  const link = async (hasBuiltins) => {
    const teavmMemory = {
      linearMemory: () => memory.buffer,
      notifyHeapResized() {},
      heapOffset: (dataSize + 255) & ~255,
      maxSize: 2 ** 31 - 1,
    };
    const imports = { env: { memory }, teavmMemory };
    const exports = {};
    const runtime = addTeaVmImports(imports, exports, hasBuiltins);
    options.installImports(imports);
    // The imports of a @JSBody with several are merged into one, whose name is a JSON array. See JsBodies.
    for (const { module: name } of WebAssembly.Module.imports(module)) {
      if (name[0] === "[") imports[name] = { __self__: JSON.parse(name).map((each) => imports[each].__self__) };
    }
    const instance = await WebAssembly.instantiate(module, imports);
    runtime.supplyExports(instance.exports);
    for (const [name, item] of Object.entries(instance.exports))
      if (item instanceof WebAssembly.Global) exports[name] = item.value;
    return { exports, instance };
  };
  // A browser without the JS string builtins fails at linking, before any code has run, so it is safe to retry without
  // them.
  return link(true).catch(() => link(false));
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
    if (!globalThis.WebAssembly || error instanceof WebAssembly.CompileError) {
      document.body.prepend("This page needs a newer browser, with WebAssembly GC.");
    }
    throw error;
  });
}

// Falls back to JavaScript where the WebAssembly does not load.
export function loadEither(source, options) {
  return loadWasm(source, options).catch(() => loadScript(new URL(SITE.script, import.meta.url).href, options));
}
