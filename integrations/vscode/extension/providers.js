// Passes VS Code's questions about Java files on to the server. Each function returns what it has registered.

const vscode = require("vscode");
const convert = require("./convert.js");

const { languages } = vscode;
const JAVA_FILES = { language: "java", scheme: "file" };

// Returns a function that asks about a document, and converts any answer.
function asking(connection) {
  return async (method, document, { position, ...params }, cancellation, convertAnswer) => {
    const answer = await connection.request(
      `textDocument/${method}`,
      {
        textDocument: { uri: document.uri.toString() },
        position: position && convert.fromPosition(position),
        ...params,
      },
      cancellation,
    );
    return answer && convertAnswer(answer);
  };
}

const toLocations = (locations) => locations.map(convert.toLocation);

// VS Code merges these with the answers of the Java extension.
function registerShared(connection, capabilities) {
  const ask = asking(connection);
  return vscode.Disposable.from(
    languages.registerCompletionItemProvider(
      JAVA_FILES,
      {
        provideCompletionItems: (document, position, token) =>
          ask(
            "completion",
            document,
            { position },
            token,
            ({ items, isIncomplete }) => new vscode.CompletionList(items.map(convert.toCompletionItem), isIncomplete),
          ),
      },
      ...capabilities.completionProvider.triggerCharacters,
    ),
    languages.registerHoverProvider(JAVA_FILES, {
      provideHover: (document, position, token) =>
        ask(
          "hover",
          document,
          { position },
          token,
          ({ contents, range }) => new vscode.Hover(new vscode.MarkdownString(contents.value), convert.toRange(range)),
        ),
    }),
    languages.registerDefinitionProvider(JAVA_FILES, {
      provideDefinition: (document, position, token) => ask("definition", document, { position }, token, toLocations),
    }),
    languages.registerReferenceProvider(JAVA_FILES, {
      provideReferences: (document, position, context, token) =>
        ask("references", document, { position, context }, token, toLocations),
    }),
    languages.registerCodeActionsProvider(
      JAVA_FILES,
      {
        provideCodeActions: (document, range, context, token) =>
          ask(
            "codeAction",
            document,
            { range: convert.fromRange(range), context: { diagnostics: [] } },
            token,
            (actions) => actions.map(convert.toQuickFix),
          ),
      },
      { providedCodeActionKinds: [vscode.CodeActionKind.QuickFix] },
    ),
  );
}

// VS Code uses the provider that was registered last, and the next one if that declines or fails.
// So a refusal must not look like a failure, or the Java extension would rename without the templates.
function registerRename(connection) {
  const ask = asking(connection);
  return languages.registerRenameProvider(JAVA_FILES, {
    prepareRename: (document, position, token) =>
      ask("prepareRename", document, { position }, token, convert.toRange).catch(() =>
        document.getWordRangeAtPosition(position),
      ),
    provideRenameEdits: (document, position, newName, token) =>
      ask("rename", document, { position, newName }, token, convert.toWorkspaceEdit).catch((refusal) => {
        vscode.window.showErrorMessage(refusal.message);
        return new vscode.WorkspaceEdit();
      }),
  });
}

// Here too, the last provider that answers wins.
function registerColours(connection, capabilities) {
  const ask = asking(connection);
  const { tokenTypes, tokenModifiers } = capabilities.semanticTokensProvider.legend;
  const toTokens = ({ data }) => new vscode.SemanticTokens(Uint32Array.from(data));
  return languages.registerDocumentSemanticTokensProvider(
    JAVA_FILES,
    { provideDocumentSemanticTokens: (document, token) => ask("semanticTokens/full", document, {}, token, toTokens) },
    new vscode.SemanticTokensLegend(tokenTypes, tokenModifiers),
  );
}

module.exports = { JAVA_FILES, registerColours, registerRename, registerShared };
