package dev.jyew.compiler.model;

/** What an app is compiled to. */
public enum Target {
    WASM,
    JS,
    /** WebAssembly, and JavaScript for the browsers that cannot load that. */
    BOTH
}
