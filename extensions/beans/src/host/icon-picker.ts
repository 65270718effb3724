import path from 'node:path';
import * as vscode from 'vscode';
import { findFiles } from '@shared/cli/files';
import type { Source } from '@shared/java/sources';
import { adoptedIcon, resourceName, resourceRoots } from '../model/bean-info/files';

const ENDINGS = ['png', 'gif', 'jpg', 'jpeg'];

/** The resource's name, empty for no icon, and undefined where the user gave up. */
export async function pickIcon(info: Source): Promise<string | undefined> {
  const pictures = findFiles(resourceRoots(info), ENDINGS.map((ending) => `.${ending}`)).filter(({ error }) => !error)
    .map(({ file }) => ({ label: path.basename(file), description: resourceName(info, file), iconPath: vscode.Uri.file(file) }));
  const [browse, none] = [{ label: '$(folder-opened) Browse…', description: undefined }, { label: '$(close) No Icon', description: '' }];
  const picked = await vscode.window.showQuickPick([browse, none, ...pictures], { title: 'Choose an Icon', matchOnDescription: true });
  if (picked !== browse) return picked?.description;
  const [uri] = await vscode.window.showOpenDialog({
    defaultUri: vscode.Uri.file(path.dirname(info.path)), filters: { Pictures: ENDINGS }, title: 'Choose an Icon',
  }) ?? [];
  return uri && resourceName(info, adoptedIcon(info, uri.fsPath));
}
