import fs from 'node:fs';
import * as vscode from 'vscode';
import { openForEditing } from '@shared/host/java-documents';
import { findProject } from '@shared/java/project';
import { unicodeEscapes } from '@shared/java/source-text';
import type { JavaSources } from '@shared/java/sources';
import { canEncode, type Encoding } from '@shared/text/encoding';
import { isReadOnly, READ_ONLY } from '@shared/text/files';
import { LineIndex } from '@shared/text/lines';
import { UserError } from '@shared/text/problems';
import type { Change, FileChange } from '../model/code/change';
import type { JavaFiles } from './java-files';

const withPlainLineEnds = (text: string): string => text.replace(/\r\n?/g, '\n');
const escaped = (java: string, encoding: Encoding): string => (canEncode(java, encoding) ? java : java.replace(/\P{ASCII}+/gu, unicodeEscapes));

/** VS Code gives a document one kind of line end, so places are taken by line and column. */
async function addFileChange(target: vscode.WorkspaceEdit, sources: JavaSources, { file, text, edits }: FileChange): Promise<void> {
  if (isReadOnly(file)) throw new UserError(READ_ONLY, file);
  const { document, encoding } = await openForEditing(sources, file);
  if (withPlainLineEnds(document.getText()) !== withPlainLineEnds(text)) throw new UserError('The file has changed meanwhile. Try again.', file);
  const lines = new LineIndex(text);
  const positionOf = (offset: number): vscode.Position => new vscode.Position(lines.placeOf(offset).line - 1, lines.placeOf(offset).column - 1);
  for (const edit of edits) {
    target.replace(document.uri, new vscode.Range(positionOf(edit.start), positionOf(edit.end)),
      /\.java$/i.test(file) ? escaped(edit.text, encoding) : edit.text);
  }
}

/** Makes the whole change as one step to undo, or none of it. */
export async function applyChange(files: JavaFiles, { changed, created = [], moved = [] }: Change): Promise<void> {
  const [edit, sources] = [new vscode.WorkspaceEdit(), await files.sources()];
  for (const { file, text } of created) {
    if (fs.existsSync(file)) throw new UserError('The file exists already, and is left as it is.', file);
    const isUnicode = /^utf-?8$/i.test(findProject(file)?.encoding ?? 'utf-8');
    edit.createFile(vscode.Uri.file(file), { contents: Buffer.from(escaped(text, { name: 'utf-8', bom: false, guessed: !isUnicode })) });
  }
  for (const each of changed) if (each.edits.length > 0) await addFileChange(edit, sources, each);
  for (const { from, to } of moved) edit.renameFile(vscode.Uri.file(from), vscode.Uri.file(to));
  if (!(await vscode.workspace.applyEdit(edit, { isRefactoring: changed.length > 1 }))) {
    throw new UserError('VS Code did not make the edit. Try again.');
  }
  files.invalidate();
}
