// Announces the app as Trunk does.
if ("{global}") window["{global}"] = bindings;
dispatchEvent(new CustomEvent("TrunkApplicationStarted", { detail: { wasm: bindings } }));
