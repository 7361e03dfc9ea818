// Tells the visitor, where the browser cannot run the app.
const load = (source, options) =>
  loadWasm(source, options).catch((error) => {
    if (!globalThis.WebAssembly || error instanceof WebAssembly.CompileError) {
      document.body.prepend("This page needs a newer browser, with WebAssembly GC.");
    }
    throw error;
  });
