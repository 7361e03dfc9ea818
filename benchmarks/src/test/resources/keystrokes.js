// Edits one field of a section 100 times, and gives the renders and the time of one edit.
async (section) => {
  const edits = 100;
  const field = document.querySelectorAll(`#${section} input`)[120];
  const renders = globalThis.renders;
  const start = performance.now();
  for (let i = 0; i < edits; i++) {
    field.value = `text ${i}`;
    field.dispatchEvent(new Event("input", { bubbles: true }));
    // The render is a microtask.
    await null;
  }
  return { millis: (performance.now() - start) / edits, renders: (globalThis.renders - renders) / edits };
};
