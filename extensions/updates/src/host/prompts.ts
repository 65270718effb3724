import * as vscode from 'vscode';
import { messageOf } from '@shared/text/problems';

/** `check` throws to refuse a text, and its message shows in the box. */
export async function askForText(options: vscode.InputBoxOptions, check?: (text: string) => unknown): Promise<string | undefined> {
  const validateInput = (text: string): string | undefined => {
    try {
      return void check?.(text.trim());
    } catch (error) {
      return text.trim() === '' ? options.prompt : messageOf(error);
    }
  };
  return (await vscode.window.showInputBox({ ...options, ignoreFocusOut: true, validateInput }))?.trim();
}

/** The folder that a menu was opened on, or else one from a dialog. */
export async function askForFolder(given: unknown, title: string): Promise<string | undefined> {
  if (given instanceof vscode.Uri) return given.fsPath;
  const defaultUri = vscode.workspace.workspaceFolders?.[0]?.uri;
  return (await vscode.window.showOpenDialog({ title, defaultUri, canSelectFolders: true, canSelectFiles: false }))?.[0]?.fsPath;
}
