// Inlined in index.html, followed by started.js. Each "{name}" is replaced by its value.
import init from "{loader}";
const bindings = await init("{wasm}");
