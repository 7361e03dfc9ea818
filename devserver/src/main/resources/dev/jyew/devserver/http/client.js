// Keeps the page at the state that the server last sent: by swapping styles, skeletons or the module, or by reloading.

const options = document.currentScript.dataset;
const nonce = document.currentScript.nonce;
const initial = JSON.parse(options.state);
let latest = initial;
let current; // the AppModule that runs
let socket;
let unsent = [];
let shownErrors;
let work = Promise.resolve();

Error.stackTraceLimit = 100;

function showErrors(errors) {
  if (errors === shownErrors) return;
  shownErrors = errors;
  overlay.remove();
  if (!errors) return;
  console.error(errors);
  if ("overlay" in options) showOverlay("The build failed", errors);
}

function onException(exception) {
  // The server knows which line each address belongs to.
  if (socket.readyState === WebSocket.OPEN) socket.send(JSON.stringify(exception));
  else {
    console.error(exception.text);
    unsent = [...unsent.slice(-9), exception];
  }
}

function showException(text) {
  if ("overlay" in options && !latest.errors && !overlay.isConnected) showOverlay("The app threw an exception", text);
}

// A trap, such as a stack overflow, passes every Java catch block.
addEventListener("error", ({ error }) => {
  const addresses = [...(error?.stack ?? "").matchAll(/wasm-function\[\d+]:0x([\da-f]+)/g)].map((match) => parseInt(match[1], 16));
  if (current && addresses.length) onException({ wasm: current.state.wasm, text: String(error), addresses });
});

// Loads the stylesheets that have changed without applying them, and returns the function that does.
async function loadStyles(styles) {
  const swaps = await Promise.all(styles.map(async (markup, position) => {
    const old = document.querySelector(`[data-jyew-style^="${position}-"]`);
    const [, version] = markup.match(/data-jyew-style="([^"]+)"/);
    if (!old || old.dataset.jyewStyle === version) return () => {};
    if (old.localName === "style") {
      const text = markup.slice(markup.indexOf(">") + 1, markup.lastIndexOf("<"));
      return () => Object.assign(old, { textContent: text }).setAttribute("data-jyew-style", version);
    }
    const fresh = document.importNode(new DOMParser().parseFromString(markup, "text/html").querySelector("link"));
    const media = fresh.media;
    Object.assign(fresh, { nonce, media: "not all", href: fresh.href === old.href.split("?")[0] ? `${fresh.href}?${version}` : fresh.href });
    const loaded = await new Promise((resolve) => {
      fresh.onload = () => resolve(true);
      fresh.onerror = () => resolve(false);
      old.after(fresh);
    });
    return () => {
      fresh.media = media;
      (loaded ? old : fresh).remove();
    };
  }));
  return () => swaps.forEach((swap) => swap());
}

async function catchUp() {
  const state = latest;
  if (state.page !== initial.page) return location.reload();
  const swaps = current && state.shape !== current.state.shape;
  const [applyStyles, next] = await Promise.all([loadStyles(state.styles), swaps && new AppModule(state, onException).load(state.wasm)]);
  applyStyles();
  showErrors(state.errors);
  if (next) {
    if (!state.errors) overlay.remove();
    current.handOverTo(next, state.skeletons);
    current = next;
  } else current?.editSkeletons(state.skeletons);
}

function enqueue(task) {
  return (work = work.then(task).catch((error) => {
    console.warn("jyew: the page could not be updated as it ran, so it is loaded again.", error);
    location.reload();
  }));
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
      return showException(message.text);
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
    const first = await new AppModule(initial, onException).load(source);
    current = first;
    first.start(initial.skeletons);
    enqueue(catchUp);
    return first.app.exports;
  },
};

showErrors(initial.errors);
connect(250);
