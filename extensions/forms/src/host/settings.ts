import * as vscode from 'vscode';
import { builtClassPath, expandClassPath } from '@shared/java/class-path';
import { libraries, mayRunCodeOf, projectFolderOf } from './project-libraries';

export const SECTION = 'beanery.forms';

export const setting = <T>(name: string, fallback: T, scope?: vscode.Uri): T => vscode.workspace.getConfiguration(SECTION, scope).get(name, fallback);

export const hasChosenClassPath = (form: vscode.Uri): boolean => setting<string[]>('classPath', [], form).length > 0;

/** The project's own classes and its libraries, which run only in a trusted workspace. */
export function classPathOf(form: vscode.Uri): string[] {
  if (!mayRunCodeOf(form)) return [];
  if (hasChosenClassPath(form)) return expandClassPath(setting<string[]>('classPath', [], form), vscode.workspace.getWorkspaceFolder(form)?.uri.fsPath ?? '');
  return [...new Set([...libraries.of(form).classPath, ...builtClassPath({ root: projectFolderOf(form) })])];
}
