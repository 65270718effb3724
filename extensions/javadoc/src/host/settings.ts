import path from 'node:path';
import * as vscode from 'vscode';
import { expandClassPath } from '@shared/java/class-path';
import { ACCESS_LEVELS } from '@shared/java/source/declarations';
import { type CheckOptions, DEFAULT_CHECK_OPTIONS } from '../model/checks/check';

export const SECTION = 'beanery.javadoc';

export const settings = (uri?: vscode.Uri): vscode.WorkspaceConfiguration => vscode.workspace.getConfiguration(SECTION, uri);

export function listSetting(name: string, uri?: vscode.Uri): string[] {
  const value = settings(uri).get(name);
  return Array.isArray(value) ? value.filter((each) => typeof each === 'string') : [];
}

/** A path as VS Code spells it, which on Windows is with a small drive letter. */
export const asInEditor = (file: string): string => vscode.Uri.file(file).fsPath;

/** A relative path in a setting counts from the first folder of the workspace. */
export const located = (setting: string): string => asInEditor(path.resolve(vscode.workspace.workspaceFolders?.[0]?.uri.fsPath ?? '', setting));

export const chosenJdk = (): string | undefined => settings().get<string>('jdk') || undefined;
export const chosenClassPath = (): string[] => expandClassPath(listSetting('classPath'), located(''));

export const checkOptions = (uri?: vscode.Uri): CheckOptions => ({
  access: ACCESS_LEVELS.find((level) => level === settings(uri).get('checks.access')) ?? DEFAULT_CHECK_OPTIONS.access,
  customTags: listSetting('customTags', uri).map((name) => name.replace(/^@/, '')),
  ignore: listSetting('checks.ignore', uri),
});

/** In the workspace's settings where there is one, else in the user's. */
export const saveSetting = (name: string, value: unknown): Thenable<void> => settings().update(name, value, !vscode.workspace.workspaceFolders);
