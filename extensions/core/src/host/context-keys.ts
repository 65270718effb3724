import * as vscode from 'vscode';

const sent = new Map<string, string>();

/** Sets `beanery.core.NAME` for `when` clauses. Commands that are run after it see the new value. */
export function setContext(name: string, value: boolean | string | string[]): void {
  const text = JSON.stringify(value);
  if (sent.get(name) !== text) void vscode.commands.executeCommand('setContext', `beanery.core.${name}`, value);
  sent.set(name, text);
}
