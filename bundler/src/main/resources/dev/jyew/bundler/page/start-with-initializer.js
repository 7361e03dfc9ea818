// As start.js, for a link with data-initializer, whose callbacks follow the download.
import init from "{loader}";
import initializer from "{initializer}";
const { onStart, onProgress, onComplete, onSuccess, onFailure } = initializer() ?? {};
let bindings;
try {
  onStart?.();
  const response = await fetch("{wasm}");
  const total = +response.headers.get("Content-Length");
  const reader = response.body.getReader();
  const chunks = [];
  for (let current = 0, chunk; !(chunk = await reader.read()).done; ) {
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
