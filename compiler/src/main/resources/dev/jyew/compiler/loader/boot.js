// What a loader exports: the function that starts a program.

import { createHost, load, SITE } from "jyew:loader";

export async function instantiate(source) {
  const jyew = createHost(
    (callback, number, value) => app.instance.exports["jyew.invoke"](callback, number, value),
    source,
  );
  const app = await load(source, { installImports: (imports) => Object.assign(imports, SITE.modules, { jyew }) });
  return app;
}

export async function boot(source) {
  const app = await instantiate(source);
  app.exports.main([]);
  return app.exports;
}

// The entry point of a hot build. It passes the loader's functions to the development client, which starts this program
// and each rebuilt one.
export function bootHot(source) {
  return globalThis.jyewClient.start(source, { load, createHost, modules: SITE.modules });
}
