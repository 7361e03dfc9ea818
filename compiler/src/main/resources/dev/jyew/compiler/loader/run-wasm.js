// Loads an app that was compiled to WebAssembly, from its URL or its bytes.
async function loadWasm(source, options) {
  const settings = { builtins: ["js-string"] };
  const module = await (typeof source === "string" ? WebAssembly.compileStreaming(fetch(source), settings) : WebAssembly.compile(source, settings));
  const { min, dataSize } = JSON.parse(new TextDecoder().decode(WebAssembly.Module.customSections(module, "teavm.memoryRequirements")[0]));
  const memory = new WebAssembly.Memory({ initial: min || 1, maximum: 32768 });
  const link = async (hasBuiltins) => {
    const teavmMemory = { linearMemory: () => memory.buffer, notifyHeapResized() {}, heapOffset: (dataSize + 255) & ~255, maxSize: 2 ** 31 - 1 };
    const imports = { env: { memory }, teavmMemory };
    const exports = {};
    const runtime = teavmImports(imports, exports, hasBuiltins);
    options.installImports(imports);
    // A script with several imports names them as one, in a JSON array.
    for (const { module: name } of WebAssembly.Module.imports(module)) {
      if (name[0] === "[") imports[name] = { __self__: JSON.parse(name).map((each) => imports[each].__self__) };
    }
    const instance = await WebAssembly.instantiate(module, imports);
    runtime.supplyExports(instance.exports);
    for (const [name, item] of Object.entries(instance.exports)) if (item instanceof WebAssembly.Global) exports[name] = item.value;
    return { exports, instance };
  };
  // A browser without the string builtins refuses the imports before any of the module has run.
  return link(true).catch(() => link(false));
}
