const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

exports.activate = (context) => {
  const server = { command: process.env.JDTLS, args: ["-data", context.globalStorageUri.fsPath] };
  const client = new LanguageClient("java", server, {
    documentSelector: [{ language: "java", scheme: "file" }],
    initializationOptions: { settings: { "java.import.gradle.enabled": false } },
  });
  const ready = new Promise((resolve) =>
    client.onNotification("language/status", ({ type }) => type === "ServiceReady" && resolve()),
  );
  ready.then(() => vscode.window.setStatusBarMessage("Java: Ready"));
  context.subscriptions.push(client);
  client.start();
  return { serverReady: () => ready };
};
