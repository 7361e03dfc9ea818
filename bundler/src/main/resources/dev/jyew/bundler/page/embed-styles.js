// Added to the loader with [jyew] css = "embed".
const embeddedStyles = new CSSStyleSheet();
embeddedStyles.replaceSync("{css}");
document.adoptedStyleSheets.push(embeddedStyles);
