// The script that index.html starts with. It imports `init` from the loader, and `initializer` from the file of a data-initializer.

import { init, initializer } from "jyew:page";
import { fetchProgram } from "./fetch-program.js";

// Announces the app as Trunk does.
function announce(bindings, global) {
  if (global) window[global] = bindings;
  dispatchEvent(new CustomEvent("TrunkApplicationStarted", { detail: { wasm: bindings } }));
}

export async function start(url, global) {
  announce(await init(url), global);
}

// `size` is the program's own. The response's Content-Length would be that of the compressed bytes.
export async function startWithInitializer(url, global, size, fetchOptions) {
  const { onStart, onProgress, onComplete, onSuccess, onFailure } = initializer() ?? {};
  let bindings;
  try {
    onStart?.();
    const response = await fetchProgram(url, fetchOptions);
    if (!response.ok) throw new Error(`${url} answered ${response.status}`);
    const reader = response.body.getReader();
    const chunks = [];
    for (let current = 0, chunk; !(chunk = await reader.read()).done;) {
      chunks.push(chunk.value);
      current += chunk.value.length;
      onProgress?.({ current, total: Math.max(current, size) });
    }
    // A script can only be run from its URL under a content security policy. It is in the cache by now.
    bindings = await init(url.endsWith(".js") ? url : await new Blob(chunks).arrayBuffer());
  } catch (error) {
    onComplete?.();
    onFailure?.(error);
    throw error;
  }
  onComplete?.();
  onSuccess?.(bindings);
  announce(bindings, global);
}
