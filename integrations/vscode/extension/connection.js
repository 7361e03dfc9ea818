// JSON-RPC with a child process, in the framing of the Language Server Protocol.

const { spawn } = require("node:child_process");

class Connection {
  #process;
  #received = Buffer.alloc(0);
  #waiting = new Map(); // by the id of each request that has no answer yet
  #nextId = 1;
  #ended = false;

  // `listener` has onNotification(method, params), onLog(text) and onEnd(reason).
  constructor(launcher, listener) {
    this.listener = listener;
    // Windows runs a batch file only through its shell.
    this.#process =
      process.platform === "win32" ? spawn(`"${launcher}" lsp`, { shell: true }) : spawn(launcher, ["lsp"]);
    this.#process.stdout.on("data", (chunk) => this.#read(chunk));
    this.#process.stderr.setEncoding("utf8").on("data", listener.onLog);
    // A write fails when the process has ended, which "close" reports.
    this.#process.stdin.on("error", () => {});
    this.#process.on("error", (error) => this.#end(error.message));
    this.#process.on("close", (code, signal) => this.#end(`it ended with ${signal ?? `exit code ${code}`}`));
  }

  notify(method, params) {
    this.#send({ method, params });
  }

  // Gives null if the request is cancelled, or the server has ended.
  request(method, params, cancellation) {
    if (this.#ended) return Promise.resolve(null);
    const id = this.#nextId++;
    this.#send({ id, method, params });
    const watching = cancellation?.onCancellationRequested(() => {
      this.#take(id)?.resolve(null);
      this.notify("$/cancelRequest", { id });
    });
    return new Promise((resolve, reject) => this.#waiting.set(id, { resolve, reject })).finally(() =>
      watching?.dispose(),
    );
  }

  async close() {
    this.listener = null;
    await this.request("shutdown");
    this.notify("exit");
  }

  #send(message) {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    if (!this.#ended) this.#process.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }

  #read(chunk) {
    this.#received = Buffer.concat([this.#received, chunk]);
    for (;;) {
      const headerEnd = this.#received.indexOf("\r\n\r\n");
      const length = headerEnd >= 0 && this.#received.toString("ascii", 0, headerEnd).match(/Content-Length: (\d+)/i);
      const end = length && headerEnd + 4 + Number(length[1]);
      if (!end || this.#received.length < end) return;
      const body = this.#received.toString("utf8", headerEnd + 4, end);
      this.#received = this.#received.subarray(end);
      this.#dispatch(JSON.parse(body));
    }
  }

  #dispatch({ id, method, params, result, error }) {
    if (method) this.listener?.onNotification(method, params);
    else if (error) this.#take(id)?.reject(new Error(error.message));
    else this.#take(id)?.resolve(result ?? null);
  }

  #take(id) {
    const request = this.#waiting.get(id);
    this.#waiting.delete(id);
    return request;
  }

  #end(reason) {
    if (this.#ended) return;
    this.#ended = true;
    for (const id of [...this.#waiting.keys()]) this.#take(id).resolve(null);
    this.listener?.onEnd(reason);
  }
}

module.exports = { Connection };
