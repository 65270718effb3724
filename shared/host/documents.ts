import * as vscode from 'vscode';
import type { Span, TextEdit } from '../text/edits';

export const rangeOf = (document: vscode.TextDocument, { start, end }: Span): vscode.Range =>
  new vscode.Range(document.positionAt(start), document.positionAt(end));

/** Adds edits whose offsets refer to the document's present text. */
export function addEdits(target: vscode.WorkspaceEdit, document: vscode.TextDocument, edits: readonly TextEdit[]): void {
  for (const edit of edits) target.replace(document.uri, rangeOf(document, edit), edit.text);
}
