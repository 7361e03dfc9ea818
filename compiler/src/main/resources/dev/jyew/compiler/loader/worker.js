// In a worker, the page's first message says which module to load and which agent to start. Later messages are queued
// until the agent is running.

import { SITE } from "jyew:loader";
import { instantiate } from "./boot.js";

if (!globalThis.document) {
  SITE.modules = { ...SITE.modules, jyewHot: new Proxy({}, { get: () => () => null }) };
  onmessage = async ({ data: { source, name } }) => {
    const early = [];
    onmessage = (event) => early.push(event);
    try {
      (await instantiate(source)).instance.exports[name]();
      early.forEach(onmessage);
    } catch (error) {
      reportError(error);
    }
  };
}
