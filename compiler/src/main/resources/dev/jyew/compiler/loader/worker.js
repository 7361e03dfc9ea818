// In a worker, the page's first message says which module to load and which agent to start. Later messages are queued
// until the agent is running.

import { SITE } from "jyew:loader";
import { instantiate } from "./boot.js";

// A worker imports the app's scripts as a module, where assigning to an undeclared name would throw.
function declareAssignedNames() {
  for (const script of Object.values(globalThis.jyewScripts ?? {}))
    for (const [, name] of String(script).matchAll(/(?<![\w$.])([\w$]+)\s*=(?![=>])/g))
      if (!(name in globalThis)) globalThis[name] = undefined;
}

if (!globalThis.document) {
  SITE.modules = { ...SITE.modules, jyewHot: new Proxy({}, { get: () => () => null }) };
  onmessage = async ({ data: { source, name } }) => {
    const early = [];
    onmessage = (event) => early.push(event);
    try {
      const { instance } = await instantiate(source);
      declareAssignedNames();
      instance.exports[name]();
      early.forEach(onmessage);
    } catch (error) {
      reportError(error);
    }
  };
}
