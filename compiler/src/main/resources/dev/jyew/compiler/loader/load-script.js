// Loads an app that was compiled to JavaScript, from its URL or its bytes.
async function loadScript(source, options) {
  const url = typeof source === "string" ? new URL(source, globalThis.document?.baseURI) : URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  const imports = {};
  const exports = {};
  options.installImports(imports);
  // A script with several imports names them as one, in a JSON array.
  const require = (name) => (name[0] === "[" ? JSON.parse(name).map(require) : imports[name].__self__ ?? imports[name]);
  (await import(url)).default(require, exports);
  return { exports, instance: { exports } };
}
