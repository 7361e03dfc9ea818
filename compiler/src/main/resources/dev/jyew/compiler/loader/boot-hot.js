// Hands the means to start a module to the development client, which starts this one and each later one.
export default function init(source) {
  return globalThis.jyewClient.start(source, { load, createHost, modules: SITE.modules });
}
