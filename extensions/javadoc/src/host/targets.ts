// What a command is about when it was not told.
import fs from 'node:fs';
import * as vscode from 'vscode';
import { findFiles } from '@shared/cli/files';
import { findProject } from '@shared/java/project';
import { UserError } from '@shared/text/problems';
import { isJava } from './java-documents';

/** Also the one beside a pane that has the focus. */
export const javaEditor = (): vscode.TextEditor | undefined =>
  [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors].find((editor) => editor && isJava(editor.document));

export function requireJavaEditor(): vscode.TextEditor {
  const editor = javaEditor();
  if (!editor) throw new UserError('Open a Java file first.');
  return editor;
}

/** The given file or folder, else the Java file being edited, else a folder of the workspace. Undefined when the user cancels. */
export async function targetOf(given: unknown): Promise<vscode.Uri | undefined> {
  const uri = given instanceof vscode.Uri ? given : javaEditor()?.document.uri;
  if (uri?.scheme === 'file') return uri;
  if (uri) throw new UserError('Save the file first.');
  const folders = vscode.workspace.workspaceFolders ?? [];
  if (folders.length === 0) throw new UserError('Open a Java file or a folder first.');
  return (folders.length === 1 ? folders[0] : await vscode.window.showWorkspaceFolderPick())?.uri;
}

export const isFolder = ({ scheme, fsPath }: vscode.Uri): boolean =>
  scheme === 'file' && fs.statSync(fsPath, { throwIfNoEntry: false })?.isDirectory() === true;

export const workspaceFolderOf = (uri: vscode.Uri): vscode.Uri =>
  vscode.workspace.getWorkspaceFolder(uri)?.uri ?? (isFolder(uri) ? uri : vscode.Uri.joinPath(uri, '..'));

export async function projectOf(given: unknown): Promise<vscode.Uri | undefined> {
  const target = await targetOf(given);
  if (!target) return undefined;
  const [root, workspace] = [findProject(target.fsPath)?.root, workspaceFolderOf(target)];
  // A build file above the workspace must not widen an edit to what the user did not open.
  return root && root.length >= workspace.fsPath.length ? vscode.Uri.file(root) : workspace;
}

export const javaFilesOf = (target: vscode.Uri): string[] => findFiles([target.fsPath], ['.java']).map(({ file }) => file);
