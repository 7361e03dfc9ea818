// The browser side of BrowserNetwork. Whatever starts something returns the function that cancels it.

import { invoke, source } from "jyew:loader";
import { BYTES, CLOSED, OPENED, TEXT } from "./channel-events.js";
import { guarded } from "./values.js";

// Runs the work, and calls back with its status, bytes and headers. On failure it calls back with status 0 and the
// reason.
export function answerWith(callback, work) {
  const stop = new AbortController();
  work(stop.signal)
    .catch((error) => [0, error.message])
    .then(([status, ...reply]) => stop.signal.aborted || invoke(callback, status, reply));
  return () => stop.abort();
}

function formOf(parts) {
  const form = parts.every((part) => typeof part === "string") ? new URLSearchParams() : new FormData();
  for (let i = 0; i < parts.length; i += 2) form.append(parts[i], parts[i + 1]);
  return form;
}

export function multipartOf(parts) {
  const form = new FormData();
  for (let i = 0; i < parts.length; i += 2) {
    const part = parts[i + 1];
    form.append(parts[i], Array.isArray(part) ? new Blob(part, { type: "application/json" }) : part);
  }
  return form;
}

// The flags of Call.java.
const CREDENTIALS = 1;
const SAME_ORIGIN = 2;
const NO_REDIRECT = 4;
const NO_LOGIN_PAGE = 8;

export function sendRequest(callback, method, url, pairs, content, flags) {
  return answerWith(callback, async (signal) => {
    const headers = new Headers();
    for (let i = 0; i < pairs.length; i += 2) headers.append(pairs[i], pairs[i + 1]);
    const body = Array.isArray(content) ? formOf(content) : content;
    const response = await fetch(url, {
      method,
      headers,
      body,
      signal,
      credentials: flags & CREDENTIALS ? "include" : "same-origin",
      mode: flags & SAME_ORIGIN ? "same-origin" : "cors",
      redirect: flags & NO_REDIRECT ? "error" : "follow",
    });
    const isPage = flags & NO_LOGIN_PAGE && response.redirected && /html/.test(response.headers.get("Content-Type"));
    return [isPage ? 302 : response.status, new Int8Array(await response.arrayBuffer()), response.headers];
  });
}

export function readFile(callback, file) {
  return answerWith(callback, async () => [200, new Int8Array(await file.arrayBuffer())]);
}

export function replyText([content]) {
  return typeof content === "string" ? content : new TextDecoder().decode(content);
}

export function replyHeader([, headers], name) {
  return guarded(() => headers.get(name)) ?? null;
}

export function replyHeaders([, headers]) {
  return [...headers].flat();
}

export function pageOrigin() {
  return location.origin;
}

// A worker has no cookies to read.
export function readCookie(name) {
  const pair = globalThis.document?.cookie.split("; ").find((each) => each.startsWith(name + "="));
  return pair?.slice(name.length + 1) ?? null;
}

export function newBytes(length) {
  return new Int8Array(length);
}

export function setByte(bytes, index, value) {
  bytes[index] = value;
}

// Makes a socket, a stream or a worker, which may throw for a bad URL. `wire` adds the listeners, with `on`.
export function openChannel(create, wire, failed, end) {
  const stop = new AbortController();
  const target = guarded(create);
  if (target) wire((type, listener) => target.addEventListener(type, listener, stop));
  else queueMicrotask(() => stop.signal.aborted || failed());
  return Object.assign(() => (stop.abort(), target && end(target)), { target });
}

export function openSocket(callback, url, protocols) {
  return openChannel(
    () =>
      Object.assign(
        new WebSocket(new URL(url, globalThis.document?.baseURI ?? location).href.replace(/^http/, "ws"), protocols),
        { binaryType: "arraybuffer" },
      ),
    (on) => {
      on("open", () => invoke(callback, OPENED, null));
      on("message", ({ data }) =>
        typeof data === "string"
          ? invoke(callback, TEXT, ["", data, ""])
          : invoke(callback, BYTES, new Int8Array(data)),
      );
      on("close", ({ code, reason }) => invoke(callback, CLOSED, [code, reason]));
    },
    () => invoke(callback, CLOSED, [1006, "the URL or a protocol is not valid"]),
    (socket) => socket.close(1000),
  );
}

export function sendOn({ target }, message) {
  guarded(() => (target.send ?? target.postMessage).call(target, message));
}

export function closeSocket({ target }, code, reason) {
  guarded(() => target.close(code, reason));
}

// A worker runs this same loader, which then loads the same module and calls the export that is named.
export function startWorker(callback, name) {
  const loader = import.meta.url;
  const foreign = new URL(loader).origin !== location.origin;
  const channel = openChannel(
    () =>
      new Worker(
        foreign ? URL.createObjectURL(new Blob([`import "${loader}"`], { type: "text/javascript" })) : loader,
        { type: "module", name },
      ),
    (on) => {
      on("message", ({ data }) => invoke(callback, 0, data));
      on("error", (event) => event.message ?? reportError(new Error(`The worker for ${name} could not be loaded.`)));
    },
    () => {},
    (worker) => worker.terminate(),
  );
  sendOn(channel, { source: typeof source === "string" ? new URL(source, document.baseURI).href : source, name });
  return channel;
}

export function postToPage(text) {
  postMessage(text);
}

export function hearPage(callback) {
  onmessage = ({ data }) => invoke(callback, 0, data);
}
