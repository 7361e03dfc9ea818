// Keeps the page at the state that the server last sent: by swapping styles, skeletons or the module, or by reloading.

import { AppModule } from "./app-module.js";
import { Inspector } from "./inspector.js";
import { forgetException, setErrors, setStatus, showException } from "./problems.js";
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
let inspector;
let work = Promise.resolve();

Error.stackTraceLimit = 100;

function send(message) {
  const isOpen = socket.readyState === WebSocket.OPEN;
  if (isOpen) socket.send(JSON.stringify(message));
  return isOpen;
}

function onException(exception) {
  // The server knows which line each address belongs to.
  if (!send(exception)) {
    console.error(exception.text);
    unsent = [...unsent, exception].slice(-MAX_UNSENT);
  }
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
    showException("The app could not be loaded", { isError: true, message: String(error) });
    return null;
  }
}

async function catchUp() {
  const { page, styles, module, errors } = latest;
  // A restarted server has no page until one of its builds passes.
  const mayLoadNow = failedAtStart && !errors && JSON.stringify(latest) !== JSON.stringify(initial);
  if (page && (page !== initial.page || mayLoadNow)) return location.reload();
  const swaps = current && module && module.id !== current.module.id;
  setErrors(errors);
  inspector?.forgetPlaces();
  const [applyStyles, next] = await Promise.all([loadStyles(styles, nonce), swaps && load(module, module.url)]);
  applyStyles();
  if (next) {
    forgetException();
    current.handOverTo(next);
    current = next;
  } else if (module && !swaps) current?.editSkeletons(module.skeletons);
}

async function resetState() {
  const next = await load(latest.module, latest.module.url);
  if (!next) return;
  forgetException();
  current.stop();
  current = next;
  next.start();
  scrollTo(0, 0);
  console.info("jyew: all state was reset.");
}

function useInspector() {
  return (inspector ??= new Inspector({
    current: () => current,
    locate: (className) => send({ locate: className }),
    reset: () => enqueue(resetState),
  }));
}

// With Alt and Shift.
const SHORTCUTS = {
  KeyR: () => enqueue(resetState),
  KeyD: () => useInspector().toggle(),
  KeyE: () => useInspector().togglePicking(),
};

addEventListener(
  "keydown",
  (event) => {
    // Windows reports AltGr, which types letters, as Ctrl and Alt.
    if (event.altKey && event.shiftKey && !event.ctrlKey && SHORTCUTS[event.code] && current && latest.module) {
      event.stopImmediatePropagation();
      event.preventDefault();
      SHORTCUTS[event.code]();
    }
  },
  true,
);

// What to do with each type of message from the server.
const RECEIVERS = {
  state(state) {
    latest = state;
    enqueue(catchUp);
  },
  // It waits its turn, since it may be about the errors of a state before it.
  status: (status) => enqueue(() => setStatus(status)),
  caught: ({ problem }) => console.warn(problem.text),
  exception({ problem, wasm }) {
    reportError(new Error(problem.text));
    // The answer may come after the fix has replaced the module.
    if (wasm === current?.module.url) showException("The app threw an exception", problem);
  },
  place: ({ className, place }) => inspector.located(className, place),
};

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
    RECEIVERS[message.type](message);
  };
  socket.onclose = () => {
    enqueue(() => setStatus({ building: [], warnings: [] }));
    setTimeout(connect, delay, Math.min(delay * 1.5, 2000));
  };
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

setErrors(initial.errors);
connect(250);
