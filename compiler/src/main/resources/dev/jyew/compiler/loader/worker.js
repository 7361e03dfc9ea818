// In a worker, the page's first message says which module to load and which agent to start. Later ones wait for that.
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
