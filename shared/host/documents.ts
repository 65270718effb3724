import * as vscode from 'vscode';
import type { Span, TextEdit } from '../text/edits';
import type { Encoding } from '../text/encoding';

export const rangeOf = (document: vscode.TextDocument, { start, end }: Span): vscode.Range =>
  new vscode.Range(document.positionAt(start), document.positionAt(end));

/** Adds edits whose offsets refer to the document's present text. */
export function addEdits(target: vscode.WorkspaceEdit, document: vscode.TextDocument, edits: readonly TextEdit[]): void {
  for (const edit of edits) target.replace(document.uri, rangeOf(document, edit), edit.text);
}

const plainName = (encoding: string): string => encoding.replace(/[^a-z\d]/g, '').replace(/bom$/, '');

/** VS Code's id for the encodings that it does not just spell without punctuation. */
const EDITOR_NAMES: Record<string, string> = {
  big5: 'cp950', cp932: 'shiftjis', windows31j: 'shiftjis', sjis: 'shiftjis', cp936: 'gbk', cp949: 'euckr', latin1: 'iso88591', usascii: 'iso88591', ascii: 'iso88591',
};

/**
 * Opens a file so that saving keeps the bytes that `encoding` was found in, which VS Code's own default would not.
 * Returns the encoding that the document then has.
 */
export async function openEncoded(uri: vscode.Uri, encoding: Encoding): Promise<{ document: vscode.TextDocument; encoding: Encoding }> {
  let document = await vscode.workspace.openTextDocument(uri);
  const wanted = EDITOR_NAMES[plainName(encoding.name)] ?? plainName(encoding.name).replace(/^cp(125\d|874)$/, 'windows$1');
  // A legacy encoding that the user chose stands, unless the file is known to have another.
  const isUsersChoice = plainName(document.encoding) !== 'utf8' && (encoding.guessed === true || /^[\0-\x7f]*$/.test(document.getText()));
  if (plainName(document.encoding) !== wanted && !isUsersChoice && !document.isDirty) document = await vscode.workspace.openTextDocument(uri, { encoding: wanted });
  const name = plainName(document.encoding);
  const isUnsure = encoding.guessed === true ? !isUsersChoice : name !== wanted && !isUsersChoice;
  return { document, encoding: { name: name === 'utf8' ? 'utf-8' : name, bom: encoding.bom, guessed: isUnsure } };
}

/** The document was decoded with the wrong encoding, and saving it would destroy the bytes that did not fit. */
export function isMisread(document: vscode.TextDocument, onDisk: string): boolean {
  return document.getText().includes('\ufffd') && !onDisk.includes('\ufffd');
}
