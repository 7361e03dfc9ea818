// The console, the build's settings, and the styles that an app adds to the page.

import { SITE } from "jyew:loader";

export function readEnv(name) {
  return Object.hasOwn(SITE.env, name) ? SITE.env[name] : null;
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
