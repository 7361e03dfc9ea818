// Makes an instance of the app. `createHost` holds the parts of the framework's scripts that it calls.
async function instantiate(source) {
  const jyew = createHost((callback, number, value) => app.instance.exports["jyew.invoke"](callback, number, value), source);
  const app = await load(source, { installImports: (imports) => Object.assign(imports, SITE.modules, { jyew }) });
  return app;
}
