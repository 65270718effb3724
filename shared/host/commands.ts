import * as vscode from 'vscode';
import { messageOf } from '../text/problems';

export function showError(error: unknown): void {
  void vscode.window.showErrorMessage(messageOf(error));
}

/** Registers commands whose failures reach the user as plain messages. */
export function registerCommands(commands: Record<string, (...args: never[]) => unknown>): vscode.Disposable {
  return vscode.Disposable.from(...Object.entries(commands).map(([id, run]) => vscode.commands.registerCommand(id, async (...args: never[]) => {
    try {
      return await run(...args);
    } catch (error) {
      return showError(error);
    }
  })));
}
