// Starts the app's wasm module, and puts a newer one in its place with the state of the old.

// The host's functions that start something: those that call back once, and those that go on until they are cancelled.
const ONCE = ["timer", "nextFrame", "sendRequest", "readFile"];
const LASTING = ["openSocket", "openEvents", "startWorker", "watchStorage", "followHistory"];

let runtime; // `load`, `createHost` and `modules`, from the app's loader
let muted = false; // Nodes that a swap removes lose the focus, which the app must not take for the user's doing.

function quietly(change) {
  muted = true;
  try {
    keepingViewState(change);
  } finally {
    muted = false;
  }
}

class AppModule {
  commands = new Map();
  running = new Set();
  skeletons = {};
  changedFields = new Set();
  carried = []; // saved states, newest first
  stopped = false;
  threw = false;

  constructor(state, onException) {
    this.state = state;
    this.onException = onException;
  }

  async load(source) {
    const host = runtime.createHost((callback, number, value) => this.invoke(callback, number, value), source);
    this.attachOnPath = host.attachOnPath;
    // Whatever the module has started ends with it, also what no component owns.
    for (const name of [...ONCE, ...LASTING]) {
      const begin = host[name];
      host[name] = (callback, ...rest) => {
        const cancel = begin(callback, ...rest);
        const entry = { callback, cancel, once: ONCE.includes(name) && !(name === "timer" && rest[1]) };
        this.running.add(entry);
        return Object.assign(() => (this.running.delete(entry), cancel()), cancel);
      };
    }
    host.report = (text, addresses) => {
      this.threw = true;
      this.onException({ wasm: this.state.wasm, text, addresses, caught: this.caught });
      this.caught = false;
    };
    const jyewHot = {
      register: (name, callback) => this.commands.set(name, callback),
      reply: (text) => (this.replied = text),
      answer: (question, about) => this.answer(question, about) ?? null,
    };
    this.app = await runtime.load(source, { installImports: (imports) => Object.assign(imports, runtime.modules, { jyew: host, jyewHot }) });
    return this;
  }

  answer(question, about) {
    if (question === "state") return this.carried[about];
    if (question === "skeleton") return this.skeletons[about];
    if (question === "changedField") return this.changedFields.has(about) ? "" : null;
    this.caught = true;
  }

  invoke(callback, number, value) {
    if (this.stopped || (muted && value instanceof Event)) return;
    if (!(value instanceof Event)) {
      for (const entry of this.running) if (entry.once && entry.callback === callback) this.running.delete(entry);
    }
    this.app.instance.exports["jyew.invoke"](callback, number, value);
  }

  command(name) {
    this.replied = null;
    if (this.commands.has(name)) this.invoke(this.commands.get(name), 0, "");
    if (this.replied === null) throw new Error(`the app did not answer "${name}"`);
    return this.replied;
  }

  start(skeletons) {
    this.skeletons = skeletons;
    this.app.exports.main([]);
    if (this.commands.size) this.command("restored");
    // A module that threw while starting may have dropped components, so the next one also gets what this one was given.
    if (!this.threw) this.carried = [];
  }

  editSkeletons(skeletons) {
    if (JSON.stringify(skeletons) === JSON.stringify(this.skeletons)) return;
    this.skeletons = skeletons;
    quietly(() => void this.command("skeletons"));
  }

  // All in one task, so that nothing is painted between the old nodes and the new.
  handOverTo(next, skeletons) {
    quietly(() => {
      const saved = this.commands.size || !this.threw ? [this.command("save")] : [];
      next.carried = [...saved, ...this.carried.slice(-1)];
      const before = this.state.fieldTypes;
      const after = next.state.fieldTypes;
      next.changedFields = new Set(Object.keys(before).filter((field) => field in after && after[field] !== before[field]));
      if (this.commands.size) this.command("unmount");
      this.stopped = true;
      for (const { cancel } of this.running) cancel();
      removeEventListener("click", this.attachOnPath, true);
      next.start(skeletons);
      return next.threw;
    });
  }
}
