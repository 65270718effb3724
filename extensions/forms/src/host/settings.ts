import path from 'node:path';
import * as vscode from 'vscode';
import { builtClassPath, expandClassPath } from '@shared/java/class-path';
import { findProject } from '@shared/java/project';

export const SECTION = 'beanery.forms';

export const setting = <T>(name: string, fallback: T, scope?: vscode.Uri): T => vscode.workspace.getConfiguration(SECTION, scope).get(name, fallback);

export function projectFolderOf(form: vscode.Uri): string {
  const folder = path.dirname(form.fsPath);
  return findProject(folder)?.root ?? vscode.workspace.getWorkspaceFolder(form)?.uri.fsPath ?? folder;
}

/** The project's own classes, which run only in a trusted workspace. A form from outside it gets none. */
export function classPathOf(form: vscode.Uri): string[] {
  const folder = vscode.workspace.getWorkspaceFolder(form);
  if (!vscode.workspace.isTrusted || !folder) return [];
  const chosen = setting<string[]>('classPath', [], form);
  return chosen.length > 0 ? expandClassPath(chosen, folder.uri.fsPath) : builtClassPath({ root: projectFolderOf(form) });
}
