import fs from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import { findFiles } from '@shared/cli/files';
import type { Source } from '@shared/java/sources';
import { readBytes, writeFiles } from '@shared/text/files';
import { UserError } from '@shared/text/problems';
import { resourceName, resourceRoots } from '../model/bean-info/files';
import { LIMITS } from '../model/limits';

const ENDINGS = ['png', 'gif', 'jpg', 'jpeg'];

/** A picture from elsewhere is copied into the bean's package, since a BeanInfo loads its icons as resources. */
function adopted(info: Source, file: string): string {
  if (resourceName(info, file) !== undefined) return file;
  const [root = path.dirname(info.path)] = resourceRoots(info);
  const [copy, bytes] = [
    path.join(root, ...root === path.dirname(info.path) ? [] : info.java.packageName.split('.'), path.basename(file)), readBytes(file, LIMITS.icon),
  ];
  if (fs.existsSync(copy) && !fs.readFileSync(copy).equals(bytes)) {
    throw new UserError('Another picture has this name already. Rename one of them.', copy);
  }
  fs.mkdirSync(path.dirname(copy), { recursive: true });
  writeFiles([{ file: copy, bytes }]);
  return copy;
}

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
  return uri && resourceName(info, adopted(info, uri.fsPath));
}
