// Hands the means to start a module to the development client, which starts this one and each later one.
export default function init(wasm) {
  return globalThis.jyewClient.start(wasm, { load, createHost });
}
