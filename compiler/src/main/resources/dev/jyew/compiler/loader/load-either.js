// Falls back to JavaScript where the WebAssembly does not load.
const load = (source, options) => loadWasm(source, options).catch(() => loadScript(new URL(SITE.script, import.meta.url).href, options));
