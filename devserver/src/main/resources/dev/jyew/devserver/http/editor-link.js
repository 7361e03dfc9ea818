// Links to a place in a source file, by the URL scheme of the user's editor.

import { element } from "./tool.js";

const template = document.currentScript.dataset.editor;

export function editorLink({ path, label, line, column }) {
  const file = path
    .split("/")
    .map(encodeURIComponent)
    .join("/")
    .replace(/^(\w)%3A/, "$1:");
  const values = { file, line, column };
  const href = template
    .replace(/(?<!\/)\/{file}/, file.startsWith("/") ? "{file}" : "/{file}")
    .replace(/{(file|line|column)}/g, (all, name) => values[name]);
  return element("a", { href, title: "Open in the editor" }, `${label}:${line}:${column}`);
}
