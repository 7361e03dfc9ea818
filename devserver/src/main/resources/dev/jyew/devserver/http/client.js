// Keeps the page at the state that the server last sent: by swapping styles, skeletons or the module, or by reloading.

import { AppModule } from "./app-module.js";
import { hideOverlay, isOverlayShown, showOverlay } from "./overlay.js";
import { loadStyles } from "./styles.js";

const options = document.currentScript.dataset;
const nonce = document.currentScript.nonce;
const initial = JSON.parse(options.state);
const MAX_UNSENT = 10;
let latest = initial;
let runtime; // `load`, `createHost` and `modules`, from the app's loader
let current; // the AppModule that runs
let failedAtStart = false;
let socket;
let unsent = [];
let shownErrors;
let work = Promise.resolve();

Error.stackTraceLimit = 100;

function showErrors(errors) {
  if (errors === shownErrors) return;
  shownErrors = errors;
  hideOverlay();
  if (!errors) return;
  console.error(errors);
  if ("overlay" in options) showOverlay("The build failed", errors);
}

function onException(exception) {
  // The server knows which line each address belongs to.
  if (socket.readyState === WebSocket.OPEN) socket.send(JSON.stringify(exception));
  else {
    console.error(exception.text);
    unsent = [...unsent, exception].slice(-MAX_UNSENT);
  }
}

function showProblem(heading, text) {
  if ("overlay" in options && !latest.errors && !isOverlayShown()) showOverlay(heading, text);
}

// A trap, such as a stack overflow, passes every Java catch block.
addEventListener("error", ({ error }) => {
  const addresses = [...(error?.stack ?? "").matchAll(/wasm-function\[\d+]:0x([\da-f]+)/g)].map((match) =>
    parseInt(match[1], 16),
  );
  if (current && addresses.length) onException({ wasm: current.module.url, text: String(error), addresses });
});

// Gives null for a module that does not load. The one that runs then goes on, with its state, until the next edit.
async function load(module, source) {
  try {
    return await new AppModule(module, onException).load(runtime, source);
  } catch (error) {
    console.error(error);
    showProblem("The app could not be loaded", String(error));
    return null;
  }
}

async function catchUp() {
  const { page, styles, module, errors } = latest;
  // A restarted server has no page until one of its builds passes.
  const mayLoadNow = failedAtStart && !errors && JSON.stringify(latest) !== JSON.stringify(initial);
  if (page && (page !== initial.page || mayLoadNow)) return location.reload();
  const swaps = current && module && module.id !== current.module.id;
  showErrors(errors);
  const [applyStyles, next] = await Promise.all([loadStyles(styles, nonce), swaps && load(module, module.url)]);
  applyStyles();
  if (next) {
    if (!errors) hideOverlay();
    current.handOverTo(next);
    current = next;
  } else if (module && !swaps) current?.editSkeletons(module.skeletons);
}

async function resetState() {
  const next = await load(latest.module, latest.module.url);
  if (!next) return;
  if (!latest.errors) hideOverlay();
  current.stop();
  current = next;
  next.start();
  scrollTo(0, 0);
  console.info("jyew: all state was reset.");
}

addEventListener(
  "keydown",
  (event) => {
    if (event.altKey && event.shiftKey && event.code === "KeyR" && current && latest.module) {
      event.stopImmediatePropagation();
      event.preventDefault();
      enqueue(resetState);
    }
  },
  true,
);

function enqueue(task) {
  work = work.then(task).catch((error) => {
    console.warn("jyew: the page could not be updated as it ran, so it is loaded again.", error);
    location.reload();
  });
}

function connect(delay) {
  const url = new URL(options.socket, location.href);
  url.protocol = options.protocol ?? (location.protocol === "https:" ? "wss" : "ws");
  socket = new WebSocket(url);
  socket.onopen = () => {
    delay = 250;
    unsent.splice(0).forEach(onException);
  };
  socket.onmessage = ({ data }) => {
    const message = JSON.parse(data);
    if (message.type === "caught") return console.warn(message.text);
    if (message.type === "exception") {
      reportError(new Error(message.text));
      return showProblem("The app threw an exception", message.text);
    }
    latest = message;
    enqueue(catchUp);
  };
  socket.onclose = () => setTimeout(connect, delay, Math.min(delay * 1.5, 2000));
}

globalThis.jyewClient = {
  // The loader calls this once, with the module that the page was served with.
  async start(source, given) {
    runtime = given;
    current = await load(initial.module, source);
    failedAtStart = !current;
    enqueue(catchUp);
    if (failedAtStart) throw new Error("The app could not be loaded.");
    current.start();
    return current.app.exports;
  },
};

showErrors(initial.errors);
connect(250);
