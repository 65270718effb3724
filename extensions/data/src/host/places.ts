import os from 'node:os';
import path from 'node:path';
import * as vscode from 'vscode';
import { digestOf } from '../model/drafts';

/** Where relative paths start, and where a file is saved at first. */
export const workingFolder = (): string => vscode.workspace.workspaceFolders?.[0]?.uri.fsPath ?? os.homedir();

/** Each workspace has its own, so that two windows do not take each other's changes. `storageUri` would not do: a remote one can move on a reload. */
export function draftsFolder({ globalStorageUri }: vscode.ExtensionContext): string {
  const workspace = vscode.workspace.workspaceFile ?? vscode.workspace.workspaceFolders?.[0]?.uri;
  return path.join(globalStorageUri.fsPath, 'unsaved', digestOf(workspace?.path));
}
