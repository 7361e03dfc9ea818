// The script in index.html. It imports `init` from the loader, and `initializer` from the file of a data-initializer.

import { init, initializer } from "jyew:page";

// Announces the app as Trunk does.
function announce(bindings, global) {
  if (global) window[global] = bindings;
  dispatchEvent(new CustomEvent("TrunkApplicationStarted", { detail: { wasm: bindings } }));
}

export async function start(url, global) {
  announce(await init(url), global);
}

export async function startWithInitializer(url, global) {
  const { onStart, onProgress, onComplete, onSuccess, onFailure } = initializer() ?? {};
  let bindings;
  try {
    onStart?.();
    const response = await fetch(url);
    const total = +response.headers.get("Content-Length");
    const reader = response.body.getReader();
    const chunks = [];
    for (let current = 0, chunk; !(chunk = await reader.read()).done;) {
      chunks.push(chunk.value);
      current += chunk.value.length;
      onProgress?.({ current, total: Math.max(current, total) });
    }
    bindings = await init(await new Blob(chunks).arrayBuffer());
  } catch (error) {
    onComplete?.();
    onFailure?.(error);
    throw error;
  }
  onComplete?.();
  onSuccess?.(bindings);
  announce(bindings, global);
}
