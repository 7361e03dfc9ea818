// Server-sent events, read with fetch. An EventSource ends for good at a proxy's 502, hides that status, and cannot be
// started again from its last id.

import { invoke } from "jyew:loader";
import { CLOSED, OPENED, TEXT } from "./channel-events.js";
import { openChannel } from "./network.js";
import { guarded } from "./values.js";

const WILL_RETRY = 0;
const ENDED = 2;
const MAX_PAUSE_MILLIS = 30000;

// Calls `onLine` with each complete line, whichever of the three line ends it has.
async function readLines(body, onLine) {
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  let endedWithReturn = false;
  for (let chunk; !(chunk = await reader.read()).done;) {
    const lines = chunk.value.slice(endedWithReturn && chunk.value[0] === "\n" ? 1 : 0).split(/\r\n?|\n/);
    endedWithReturn = chunk.value.endsWith("\r");
    lines[0] = rest + lines[0];
    rest = lines.pop();
    lines.forEach(onLine);
  }
}

// `stream` keeps the last id and the pause from one connection to the next.
function readEvents(body, stream, onEvent) {
  let type = "";
  let data = [];
  let { id } = stream;
  return readLines(body, (line) => {
    const [, field, value] = /^([^:]*):? ?(.*)$/s.exec(line);
    if (field === "event") type = value;
    else if (field === "data") data.push(value);
    else if (field === "id" && !value.includes("\0")) id = value;
    else if (field === "retry" && /^\d+$/.test(value)) stream.pause = +value;
    else if (!line) {
      stream.id = id;
      if (data.length) onEvent(type || "message", data.join("\n"));
      type = "";
      data = [];
    }
  });
}

// Only an EventSource may send its last id to another origin without that origin allowing the header.
function openEventSource(callback, url, types, withCredentials) {
  return openChannel(
    () => new EventSource(url, { withCredentials }),
    (on) => {
      // A server may also name its events "open" or "error". Unlike the browser's own, those have a `data` property.
      on("open", (event) => "data" in event || invoke(callback, OPENED, null));
      on("error", (event) => "data" in event || invoke(callback, CLOSED, [event.target.readyState, ""]));
      for (const type of types)
        on(type, (event) => "data" in event && invoke(callback, TEXT, [type, event.data, event.lastEventId]));
    },
    () => invoke(callback, CLOSED, [ENDED, ""]),
    (stream) => stream.close(),
  );
}

export function openEvents(callback, url, types, withCredentials) {
  if (guarded(() => new URL(url, globalThis.document?.baseURI ?? location).origin) !== origin)
    return openEventSource(callback, url, types, withCredentials);
  const stop = new AbortController();
  const { signal } = stop;
  const tell = (what, value) => signal.aborted || invoke(callback, what, value);
  const stream = { id: "", pause: 3000 };
  const connect = async (failures) => {
    // A header is bytes, and this one is UTF-8.
    const id = stream.id && { "Last-Event-ID": String.fromCharCode(...new TextEncoder().encode(stream.id)) };
    try {
      const response = await fetch(url, {
        signal,
        cache: "no-store",
        credentials: withCredentials ? "include" : "same-origin",
        headers: { Accept: "text/event-stream", ...id },
      });
      if (response.status === 200 && /^text\/event-stream/i.test(response.headers.get("Content-Type"))) {
        failures = 0;
        tell(OPENED, null);
        await readEvents(
          response.body,
          stream,
          (type, text) => types.includes(type) && tell(TEXT, [type, text, stream.id]),
        );
      } else if (response.status < 500 && response.status !== 408 && response.status !== 429) {
        tell(CLOSED, [ENDED, ""]);
        stop.abort();
      }
    } catch {
      // The connection has failed or broken.
    }
    tell(CLOSED, [WILL_RETRY, ""]);
    const pause = Math.max(stream.pause, Math.min(stream.pause * 1.5 ** failures, MAX_PAUSE_MILLIS));
    if (!signal.aborted) setTimeout(connect, pause, failures + 1);
  };
  connect(0);
  return () => stop.abort();
}
