// Runs one module of the app, and puts a newer one in its place with the state of the old. HotChannel.java is the other side.

import { keepingViewState, restoreViewState } from "./view-state.js";

// The host's functions that start something: those that call back once, and those that go on until they are cancelled.
const ONCE = ["timer", "nextFrame", "sendRequest", "readFile"];
const LASTING = ["openSocket", "openEvents", "startWorker", "watchStorage", "followHistory", "watchTraps"];

// How two builds' sources can differ, given their schemas and the names that a class or a field has in each.
const CHANGES = {
  CLASS_ADDED: (before, now, oldName, name) => now.classes.includes(name) && !before.classes.includes(name),
  CLASS_REMOVED: (before, now, oldName, name) => before.classes.includes(name) && !now.classes.includes(name),
  TYPE_ARGUMENTS: (before, now, oldName, name) => {
    const [old, fresh] = [before.typeArguments[oldName], now.typeArguments[name]];
    return old && fresh && old !== fresh;
  },
  INITIALIZER: (before, now, oldName, name) =>
    now.initializers[name] && now.initializers[name] !== before.initializers[oldName],
};

// Nodes that a swap removes lose the focus, and the app must not take such events for the user's doing.
let muted = false;

function muting(change) {
  const outer = muted;
  muted = true;
  try {
    change();
  } finally {
    muted = outer;
  }
}

export class AppModule {
  running = new Set();
  generations = []; // the saved states that this module may take from, newest first
  earlierSchemas = []; // the schemas of those states, kept longer for a component that is still waiting for data
  stopped = false;
  threw = false;
  wasSwappedIn = false;
  notes = []; // messages about state that the last swap reset or changed

  constructor(module, onException) {
    this.module = module;
    this.skeletons = module.skeletons;
    this.onException = onException;
  }

  async load(runtime, source) {
    const jyew = runtime.createHost((callback, number, value) => this.invoke(callback, number, value), source);
    this.attachOnPath = jyew.attachOnPath;
    for (const name of [...ONCE, ...LASTING]) jyew[name] = this.tracked(name, jyew[name]);
    jyew.report = (text, addresses) => {
      this.threw = true;
      this.onException({ wasm: this.module.url, text, addresses, caught: this.caught });
      this.caught = false;
    };
    const jyewHot = this.channel();
    this.app = await runtime.load(source, {
      installImports: (imports) => Object.assign(imports, runtime.modules, { jyew, jyewHot }),
    });
    return this;
  }

  // Wraps a host function so that stop() can cancel what it starts, even if no component owns that.
  tracked(name, begin) {
    return (callback, ...rest) => {
      const cancel = begin(callback, ...rest);
      const entry = { callback, cancel, once: ONCE.includes(name) && !(name === "timer" && rest[1]) };
      this.running.add(entry);
      return Object.assign(() => (this.running.delete(entry), cancel()), cancel);
    };
  }

  channel() {
    return {
      register: (saveState, unmount, editSkeletons) => (this.commands = { saveState, unmount, editSkeletons }),
      stateSaved: (text) => (this.saved = text),
      savedState: (generation) => this.generations[generation]?.text ?? null,
      restoredApps: (generation) => this.generations[generation].restoredApps,
      hasChange: (change, generation, oldName, name) =>
        CHANGES[change](this.earlierSchemas[generation], this.module.schema, oldName, name) ? 1 : 0,
      skeletonCode: (id) => this.skeletons[id]?.code ?? null,
      skeletonHoles: (id) => this.skeletons[id].holes,
      appStarted: (count, awaitsMore) => this.appStarted(count, awaitsMore),
      threw: () => +this.threw,
      markCaught: () => (this.caught = true),
      note: (text) => {
        this.notes.push(text);
        console.warn(`jyew: ${text}`);
      },
      // InspectorChannel.java is the other side of these.
      registerInspector: (list, describe) => (this.inspection = { list, describe }),
      addComponent: (depth, className, key, renders) => this.answer.push({ depth, className, key, renders, nodes: [] }),
      addNodes: (first, last) => this.answer.at(-1).nodes.push([first, last]),
      addDetail: (section, name, text) => this.answer.push({ section, name, text }),
    };
  }

  appStarted(count, awaitsMore) {
    // A module that has thrown may have dropped components, so the next one also gets what this one was given.
    if (!this.threw && awaitsMore) for (const generation of this.generations) generation.restoredApps = count;
    else if (!this.threw) this.generations = [];
    // An app that mounts after an asynchronous step has missed the end of the swap.
    if (!muted) muting(() => restoreViewState(this.generations.length > 0));
  }

  invoke(callback, number, value) {
    if (this.stopped || (muted && value instanceof Event)) return;
    if (!(value instanceof Event)) {
      for (const entry of this.running) if (entry.once && entry.callback === callback) this.running.delete(entry);
    }
    this.app.instance.exports["jyew.invoke"](callback, number, value);
  }

  command(name) {
    if (this.commands) this.invoke(this.commands[name], 0, null);
  }

  ask(question, number) {
    const answer = (this.answer = []);
    if (this.inspection) this.invoke(this.inspection[question], number, null);
    this.answer = undefined;
    return answer;
  }

  listComponents() {
    return this.ask("list", 0);
  }

  // Call it right after listComponents, with a position in that list or -1.
  describeComponent(position) {
    return this.ask("describe", position);
  }

  start() {
    this.app.exports.main([]);
  }

  stop() {
    muting(() => this.command("unmount"));
    this.stopped = true;
    for (const { cancel } of this.running) cancel();
    removeEventListener("click", this.attachOnPath, true);
  }

  editSkeletons(skeletons) {
    if (JSON.stringify(skeletons) === JSON.stringify(this.skeletons)) return;
    this.skeletons = skeletons;
    muting(() => keepingViewState(() => void this.command("editSkeletons")));
  }

  // All in one task, so that nothing is painted between the old nodes and the new.
  handOverTo(next) {
    muting(() =>
      keepingViewState(() => {
        const earlierNotes = this.notes.length;
        this.command("saveState");
        if (this.commands && this.saved === undefined) throw new Error("the app could not save its state");
        const newest = this.commands ? [{ text: this.saved, schema: this.module.schema, restoredApps: 0 }] : [];
        next.generations = [...newest, ...this.generations.slice(-1)];
        next.earlierSchemas = next.generations.map(({ schema }) => schema);
        next.wasSwappedIn = true;
        // Saving also tells of state that is lost.
        next.notes = this.notes.slice(earlierNotes);
        this.stop();
        next.start();
        return next.generations.length > 0;
      }),
    );
  }
}
