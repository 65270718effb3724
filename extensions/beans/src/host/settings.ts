import * as vscode from 'vscode';
import { expandClassPath } from '@shared/java/class-path';

export const SECTION = 'beanery.beans';

const setting = <Value>(name: string, fallback: Value): Value => vscode.workspace.getConfiguration(SECTION).get(name, fallback);

export const chosenJdk = (): string | undefined => setting('jdk', '').trim() || undefined;

export const chosenClassPath = (): string[] =>
  (vscode.workspace.workspaceFolders ?? []).flatMap(({ uri }) => expandClassPath(setting<string[]>('classPath', []), uri.fsPath));
