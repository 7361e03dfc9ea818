// Converts between the protocol's values and VS Code's. The protocol counts its kinds from 1, and VS Code from 0.

const vscode = require("vscode");

const SNIPPET = 2;

const fromPosition = ({ line, character }) => ({ line, character });
const fromRange = ({ start, end }) => ({ start: fromPosition(start), end: fromPosition(end) });
const toRange = ({ start, end }) => new vscode.Range(start.line, start.character, end.line, end.character);
const toLocation = ({ uri, range }) => new vscode.Location(vscode.Uri.parse(uri), toRange(range));
const toTextEdit = ({ range, newText }) => new vscode.TextEdit(toRange(range), newText);

function toDiagnostic({ range, message, severity, source }) {
  return Object.assign(new vscode.Diagnostic(toRange(range), message, severity - 1), { source });
}

function toCompletionItem({ label, labelDetails, kind, textEdit, insertTextFormat, additionalTextEdits, ...rest }) {
  return Object.assign(new vscode.CompletionItem({ label, ...labelDetails }, kind - 1), rest, {
    range: toRange(textEdit.range),
    insertText: insertTextFormat === SNIPPET ? new vscode.SnippetString(textEdit.newText) : textEdit.newText,
    additionalTextEdits: additionalTextEdits?.map(toTextEdit),
  });
}

function toWorkspaceEdit({ changes, documentChanges }) {
  const edit = new vscode.WorkspaceEdit();
  const change = (uri, edits) => edit.set(vscode.Uri.parse(uri), edits.map(toTextEdit));
  Object.entries(changes ?? {}).forEach(([uri, edits]) => change(uri, edits));
  for (const step of documentChanges ?? []) {
    if (step.kind === "rename") edit.renameFile(vscode.Uri.parse(step.oldUri), vscode.Uri.parse(step.newUri));
    else change(step.textDocument.uri, step.edits);
  }
  return edit;
}

function toQuickFix({ title, edit, isPreferred }) {
  const action = new vscode.CodeAction(title, vscode.CodeActionKind.QuickFix);
  return Object.assign(action, { edit: toWorkspaceEdit(edit), isPreferred });
}

module.exports = {
  fromPosition,
  fromRange,
  toCompletionItem,
  toDiagnostic,
  toLocation,
  toQuickFix,
  toRange,
  toWorkspaceEdit,
};
