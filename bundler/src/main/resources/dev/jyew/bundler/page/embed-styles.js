// Added to the loader with [jyew] css = "embed". The loader also runs in workers.
if (globalThis.document) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync("{css}");
  document.adoptedStyleSheets.push(sheet);
}
