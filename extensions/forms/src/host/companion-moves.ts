import fs from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import { formBeside } from './file-commands';

/** Makes the form part of the same step when its class is renamed or moved. */
export const moveFormsAlong = (): vscode.Disposable => vscode.workspace.onWillRenameFiles((event) => {
  const edit = new vscode.WorkspaceEdit();
  for (const { oldUri, newUri } of event.files.filter((each) => [each.oldUri, each.newUri].every((uri) => /\.java$/i.test(uri.path)))) {
    const form = formBeside(oldUri);
    if (!form || event.files.some((each) => each.oldUri.fsPath === form.fsPath)) continue;
    const target = newUri.with({ path: newUri.path.replace(/\.java$/i, '.form') });
    const isTaken = fs.existsSync(target.fsPath) && target.fsPath.toLowerCase() !== form.fsPath.toLowerCase();
    if (isTaken) void vscode.window.showWarningMessage(`${path.basename(form.fsPath)} stays where it is, because ${path.basename(target.fsPath)} exists already.`);
    else edit.renameFile(form, target);
  }
  event.waitUntil(Promise.resolve(edit));
});
