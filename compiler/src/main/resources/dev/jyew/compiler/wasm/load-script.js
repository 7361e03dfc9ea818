// Loads an app that was compiled to JavaScript, from its URL or its bytes.
async function loadScript(source, options) {
  const url = typeof source === "string" ? new URL(source, globalThis.document?.baseURI) : URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  const imports = {};
  const exports = {};
  options.installImports(imports);
  (await import(url)).default((name) => imports[name].__self__ ?? imports[name], exports);
  return { exports, instance: { exports } };
}
