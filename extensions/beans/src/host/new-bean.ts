import fs from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import { isIdentifier } from '@shared/java/source-text';
import { UserError } from '@shared/text/problems';
import { classesOf } from '../model/bean-class';
import { DEFAULT_STYLE, styleOf } from '../model/code/style';
import { BEAN_KINDS, type BeanKind, newBean } from '../model/code/templates';
import { applyChange } from './apply-change';
import type { JavaFiles } from './java-files';

const KINDS: Record<BeanKind, [label: string, detail: string]> = {
  plain: ['Plain Bean', 'A Serializable class with change support'],
  panel: ['Panel', 'A JPanel, to hold other components'],
  component: ['Component', 'A JComponent that paints itself'],
};
/** These would hide a type that the template uses. */
const TAKEN =
  /^(String|Override|Serializable|PropertyChange(Listener|Support)|Dimension|Graphics|JPanel|JComponent|var|record|yield|sealed|permits)$/;

function folderMeant(uri: vscode.Uri | undefined): string {
  const given = (uri ?? vscode.window.activeTextEditor?.document.uri)?.fsPath;
  if (given && fs.existsSync(given)) return fs.statSync(given).isDirectory() ? given : path.dirname(given);
  const root = vscode.workspace.workspaceFolders?.[0]?.uri.fsPath;
  if (!root) throw new UserError('Open a folder first, so that the bean has a place.');
  return ['src/main/java', 'src'].map((each) => path.join(root, each)).find((each) => fs.existsSync(each)) ?? root;
}

/** The folders below the nearest source root, where there is one in the workspace. */
function packageByPath(folder: string): string {
  const inside = vscode.workspace.asRelativePath(vscode.Uri.file(folder), false).replaceAll('\\', '/');
  const names = /^(?:.*?\/)??(?:src\/\w+\/java|src)\/(?!\w+\/java$)(.+)$/.exec(inside)?.[1]?.split('/') ?? [];
  return names.every(isIdentifier) ? names.join('.') : '';
}

/** A name may start with packages, which become folders below the one that is meant. */
export async function createBean(files: JavaFiles, uri: vscode.Uri | undefined, given?: { name?: string; kind?: BeanKind }): Promise<void> {
  const folder = folderMeant(uri);
  const fileOf = (name: string): string => `${path.join(folder, ...name.trim().split('.'))}.java`;
  const faultOf = (name: string): string | undefined => (!name.trim().split('.').every(isIdentifier) || TAKEN.test(path.parse(fileOf(name)).name)
    ? `"${name}" cannot name a class here. Write a name such as Gauge or widgets.Gauge.`
    : fs.existsSync(fileOf(name)) ? `${path.basename(fileOf(name))} exists already.` : undefined);
  const choices = BEAN_KINDS.map((value) => ({ value, label: KINDS[value][0], detail: KINDS[value][1] }));
  const kind = given ? given.kind ?? 'plain' : (await vscode.window.showQuickPick(choices, { title: 'New Bean' }))?.value;
  const prompt = `The name of the class, in ${vscode.workspace.asRelativePath(folder)}`;
  const name = kind
    && (given?.name ?? await vscode.window.showInputBox({ title: 'New Bean', prompt, validateInput: (text) => text && faultOf(text) }));
  if (!kind || !name) return;
  const fault = BEAN_KINDS.includes(kind) ? faultOf(name) : `There is no kind "${kind}". Choose from ${BEAN_KINDS.join(', ')}.`;
  if (fault) throw new UserError(fault);

  const neighbour = fs.readdirSync(folder).find((each) => /^[^-]+\.java$/i.test(each));
  const source = neighbour === undefined ? undefined : await files.read(path.join(folder, neighbour)).catch(() => undefined);
  const [model] = source ? classesOf(source) : [];
  const parts = [source?.java.packageName ?? packageByPath(folder), ...name.trim().split('.')].filter(Boolean);
  const text = newBean(parts.slice(0, -1).join('.'), parts.at(-1) ?? '', kind, model ? styleOf(model.source.text, model.declaration) : DEFAULT_STYLE);
  await applyChange(files, { changed: [], created: [{ file: fileOf(name), text }], notes: [] });
  await vscode.window.showTextDocument(vscode.Uri.file(fileOf(name)), { preview: false });
}
