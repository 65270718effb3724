import os from 'node:os';
import * as vscode from 'vscode';

/** Where relative paths start, and where a file is saved at first. */
export const workingFolder = (): string => vscode.workspace.workspaceFolders?.[0]?.uri.fsPath ?? os.homedir();
