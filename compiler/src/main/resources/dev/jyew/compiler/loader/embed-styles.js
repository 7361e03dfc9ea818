// Gives the page the rules of the app's `css` calls, with [jyew] css = "embed".

export function embedStyles(css) {
  // The loader also runs in workers.
  if (globalThis.document) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    document.adoptedStyleSheets.push(sheet);
  }
}
