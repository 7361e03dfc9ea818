// Starts the app. `load` is TeaVM's, and `createHost` holds the parts of host.js that the module imports.
export default async function init(wasm) {
  const app = await load(wasm, {
    installImports(imports) {
      imports.jyew = createHost((callback, number, value) => app.instance.exports["jyew.invoke"](callback, number, value));
    },
  });
  app.exports.main([]);
  return app.exports;
}
