// A page translator puts a <font> in the place of each text node. Before the app touches such a node, it is put back; the
// translator then sees the change, and translates again.

function noteReplacements(changes) {
  for (const { removedNodes, addedNodes, previousSibling, nextSibling } of changes) {
    const font = [...addedNodes, previousSibling, nextSibling].find((node) => node?.localName === "font");
    for (const node of font ? removedNodes : []) if (node.nodeType === 3) (node.jyewFont = font).jyewText ??= node;
  }
}

function watch() {
  // Kept on the document, so that hot reload does not add one for each module.
  globalThis.document &&
    (document.jyewWatcher ??= new MutationObserver(noteReplacements)).observe(document, {
      childList: true,
      subtree: true,
    });
}

watch();

// Runs the app's renders, whose own changes would only make work for the observer.
export function unwatched(action) {
  const watcher = globalThis.document?.jyewWatcher;
  noteReplacements(watcher?.takeRecords() ?? []);
  watcher?.disconnect();
  try {
    action();
  } finally {
    watch();
  }
}

export function untranslated(node) {
  if (node?.jyewFont) {
    if (node.jyewFont.parentNode) node.jyewFont.replaceWith(node);
    node.jyewFont = null;
  }
  return node;
}
