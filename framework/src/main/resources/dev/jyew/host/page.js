// The console, and the styles that an app adds to the page.

export function report(text) {
  reportError(new Error(text));
}

export function log(level, message) {
  console[level](message);
}

const sheets = new Set();

export function addStyle(name, rules) {
  if (sheets.has(name)) return;
  sheets.add(name);
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(rules);
  document.adoptedStyleSheets.push(sheet);
}
