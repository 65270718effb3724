import { setTimeout } from 'node:timers/promises';
import * as vscode from 'vscode';
import type { Registry } from '@shared/platform/layers/registry';

/** When a menu or the palette of commands closes, VS Code gives the focus back to a webview a moment later. A question has to open after that. */
export const focusSettled = (): Promise<void> => setTimeout(200);

export async function pick<T>(title: string, choices: Record<string, T>): Promise<T | undefined> {
  await focusSettled();
  const label = await vscode.window.showQuickPick(Object.keys(choices), { title, ignoreFocusOut: true });
  return label === undefined ? undefined : choices[label];
}

export async function ask(title: string, options: vscode.InputBoxOptions): Promise<string | undefined> {
  await focusSettled();
  return (await vscode.window.showInputBox({ title, ignoreFocusOut: true, ...options }))?.trim();
}

/** For the name of a layer's entry. */
export const whyNotEntryName = (text: string): string | undefined =>
  (/^[^/\p{Cc}]+$/u.test(text.trim()) && !/^\.+$|_hidden$|\.(instance|shadow)$/.test(text.trim()) ? undefined : 'Give a name without a slash.');

/** One of a layer folder's folders, or the name of a new one. */
export async function pickCategory(registry: Registry, folder: string, title: string): Promise<string | undefined> {
  const existing = registry.list(folder).filter(({ isFolder }) => isFolder).map(({ name, attributes }) => [String(attributes.displayName ?? name), name]);
  const chosen = await pick<string>(title, { 'New Category…': '', ...Object.fromEntries(existing.toReversed()) as Record<string, string> });
  return chosen === '' ? ask('The new category\'s name', { validateInput: whyNotEntryName }) : chosen;
}
