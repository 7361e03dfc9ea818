// The browser side of BrowserWindow: storage, dialogs, the clipboard, downloads, the title and meta tags.

import { invoke } from "jyew:loader";
import { answerWith } from "./network.js";

// Even reading `localStorage` or `sessionStorage` throws if the user has blocked storage.
function withStorage(session, action, otherwise) {
  try {
    return action(session ? sessionStorage : localStorage);
  } catch (error) {
    return otherwise(error);
  }
}

export function readStorage(session, key) {
  return withStorage(
    session,
    (area) => area.getItem(key),
    () => null,
  );
}

export function writeStorage(session, key, value) {
  return withStorage(
    session,
    (area) => (value === null ? area.removeItem(key) : area.setItem(key, value)) ?? null,
    (error) => error.name,
  );
}

export function storageKeys(session) {
  return withStorage(
    session,
    (area) => Array.from({ length: area.length }, (_, i) => area.key(i)).sort(),
    () => [],
  );
}

export function watchStorage(callback, session, key) {
  const stop = new AbortController();
  const concerns = (event) =>
    (event.key ?? key) === key && event.storageArea === (session ? sessionStorage : localStorage);
  addEventListener("storage", (event) => concerns(event) && invoke(callback, 0, null), stop);
  return () => stop.abort();
}

export function showDialog(kind, message, suggestion) {
  const answer = kind === "prompt" ? prompt(message, suggestion) : window[kind](message);
  return answer === true ? "" : typeof answer === "string" ? answer : null;
}

// A page that is not secure, as on many intranets, has no navigator.clipboard. The old command still copies there.
function copyByCommand(text) {
  const fill = (event) => {
    event.clipboardData.setData("text/plain", text);
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  addEventListener("copy", fill, true);
  const copied = document.execCommand("copy");
  removeEventListener("copy", fill, true);
  if (!copied) throw new Error("it may only be used in a listener.");
}

export function useClipboard(callback, text) {
  const { clipboard } = navigator;
  return answerWith(callback, async () => {
    if (text !== null) await (clipboard ? clipboard.writeText(text) : copyByCommand(text));
    else if (!clipboard) throw new Error("reading it needs HTTPS.");
    return [200, text ?? (await clipboard.readText())];
  });
}

export function saveFile(download, type, content) {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement("a"), { href, download }).click();
  // Safari reads the blob only after the visitor has allowed the download.
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

// For the title and each meta tag: the values that components have set, and the page's original value at the lowest
// rank.
const heads = new Map();

export function setHead(name, content, rank) {
  const key = /^(og|article|fb):/.test(name) ? "property" : "name";
  let tag = name
    ? [...document.head.querySelectorAll("meta")].find((meta) => meta.getAttribute(key) === name)
    : document.head.querySelector("title");
  const property = name ? "content" : "text";
  if (!heads.has(name)) {
    const own = tag?.hasAttribute("data-jyew") ? tag.getAttribute("data-jyew") || null : tag?.[property];
    tag ??= document.createElement(name ? "meta" : "title");
    if (name) tag.setAttribute(key, name);
    heads.set(name, { tag, entries: [{ content: own, rank: -1 }] });
  }
  const { tag: element, entries } = heads.get(name);
  const entry = { content, rank };
  const show = () => {
    const [top] = entries.sort((a, b) => b.rank - a.rank);
    if (top.content == null) return element.remove();
    element[property] = top.content;
    if (!element.isConnected) document.head.append(element);
  };
  entries.push(entry);
  show();
  return () => entries.includes(entry) && (entries.splice(entries.indexOf(entry), 1), show());
}
