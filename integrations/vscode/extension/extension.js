// Runs `jyew lsp` beside the Java extension, and keeps it told of the open documents.

const fs = require("node:fs");
const vscode = require("vscode");
const { Connection } = require("./connection.js");
const { toDiagnostic } = require("./convert.js");
const { JAVA_FILES, registerColours, registerRename, registerShared } = require("./providers.js");

const { window, workspace } = vscode;
// A rename that starts while its provider is being renewed still uses the old one, and without that, the Java extension's.
const RENAME_GRACE_MILLIS = 5000;
let log;
let session; // a promise of the function that stops the server

function findLauncher(context) {
  // `jyew editor vscode` adds this file.
  const note = context.asAbsolutePath("launcher.txt");
  const installer = fs.existsSync(note) && fs.readFileSync(note, "utf8");
  return workspace.getConfiguration("jyew").get("path") || (installer && fs.existsSync(installer) ? installer : "jyew");
}

function followDocuments(connection) {
  const send = (method, describe) => (document) => {
    if (!vscode.languages.match(JAVA_FILES, document)) return;
    connection.notify(
      `textDocument/${method}`,
      describe({ uri: document.uri.toString(), version: document.version }, document),
    );
  };
  const opened = send("didOpen", (id, document) => ({
    textDocument: { ...id, languageId: "java", text: document.getText() },
  }));
  const changed = send("didChange", (textDocument, document) => ({
    textDocument,
    contentChanges: [{ text: document.getText() }],
  }));
  const watcher = workspace.createFileSystemWatcher("**/{*.java,pom.xml,build.gradle,build.gradle.kts}");
  const onDisk = (type) => (uri) =>
    connection.notify("workspace/didChangeWatchedFiles", { changes: [{ uri: uri.toString(), type }] });
  workspace.textDocuments.forEach(opened);
  return vscode.Disposable.from(
    workspace.onDidOpenTextDocument(opened),
    workspace.onDidChangeTextDocument(({ document, contentChanges }) => contentChanges.length && changed(document)),
    workspace.onDidSaveTextDocument(send("didSave", (textDocument) => ({ textDocument }))),
    workspace.onDidCloseTextDocument(send("didClose", (textDocument) => ({ textDocument }))),
    watcher,
    watcher.onDidCreate(onDisk(1)),
    watcher.onDidChange(onDisk(2)),
    watcher.onDidDelete(onDisk(3)),
  );
}

// The Java extension registers its own providers whenever its server starts, so ours are renewed to stay ahead of them.
// A replaced provider stays until a renewal that is at least `graceMillis` later.
function keepAhead(register, graceMillis) {
  let current = register();
  const replaced = new Map();
  const renew = () => {
    if (!current) return;
    replaced.set(current, Date.now());
    current = register();
    for (const [provider, time] of replaced) {
      if (Date.now() - time < graceMillis) continue;
      provider.dispose();
      replaced.delete(provider);
    }
  };
  vscode.extensions
    .getExtension("redhat.java")
    ?.activate()
    .then((java) => java.serverReady?.())
    .then(renew, (error) => log.appendLine(`The Java extension did not start: ${error}`));
  const watching = window.onDidChangeActiveTextEditor(renew);
  return new vscode.Disposable(() => {
    vscode.Disposable.from(watching, current, ...replaced.keys()).dispose();
    current = null;
  });
}

async function start(context) {
  const diagnostics = vscode.languages.createDiagnosticCollection("jyew");
  const connection = new Connection(findLauncher(context), {
    onLog: (text) => log.append(text),
    onNotification(method, params) {
      if (method === "window/logMessage") log.appendLine(params.message);
      if (method === "textDocument/publishDiagnostics")
        diagnostics.set(vscode.Uri.parse(params.uri), params.diagnostics.map(toDiagnostic));
    },
    async onEnd(reason) {
      diagnostics.clear();
      const message = `jyew's language server is not running: ${reason}. If jyew has moved, set jyew.path.`;
      const choice = await window.showErrorMessage(message, "Restart", "Show the Log");
      if (choice === "Restart") restart(context);
      else if (choice) log.show();
    },
  });
  const server = await connection.request("initialize", {
    processId: process.pid,
    rootUri: null,
    initializationOptions: { colourWholeFile: true },
    capabilities: {
      textDocument: { completion: { completionItem: { snippetSupport: true, labelDetailsSupport: true } } },
      workspace: { workspaceEdit: { documentChanges: true, resourceOperations: ["rename"] } },
    },
  });
  const parts = [diagnostics];
  if (server) {
    connection.notify("initialized", {});
    parts.push(
      followDocuments(connection),
      registerShared(connection, server.capabilities),
      keepAhead(() => registerRename(connection), RENAME_GRACE_MILLIS),
      keepAhead(() => registerColours(connection, server.capabilities), 0),
    );
  }
  return () => {
    parts.forEach((part) => part.dispose());
    return connection.close();
  };
}

function restart(context) {
  session = deactivate().then(() => start(context));
}

function activate(context) {
  log = window.createOutputChannel("jyew");
  context.subscriptions.push(
    log,
    vscode.commands.registerCommand("jyew.restart", () => restart(context)),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("jyew.path") && restart(context)),
  );
  session = start(context);
}

async function deactivate() {
  const stop = await session;
  await stop();
}

module.exports = { activate, deactivate };
