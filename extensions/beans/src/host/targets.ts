// What a command is about: its argument from a menu or another extension, or else what the user is looking at.
import * as vscode from 'vscode';
import type { Node } from '@shared/platform/node';
import { UserError } from '@shared/text/problems';
import { type BeanClass, classesOf } from '../model/bean-class';
import { requireSound } from '../model/code/change';
import { CLASS_ADDRESS, type ClassAddress, type JavaFiles } from './java-files';

function addressIn(target: unknown): ClassAddress | undefined {
  const given = target as Partial<Node & ClassAddress> | undefined;
  return typeof given?.file === 'string' && typeof given.name === 'string'
    ? { file: given.file, name: given.name }
    : given?.lookup?.get(CLASS_ADDRESS);
}

/** A menu's second argument is its selection or its editor group, and no options. */
export const optionsGiven = <Options = Record<string, unknown>>(value: unknown): Options | undefined =>
  (typeof value === 'object' && value !== null && !Array.isArray(value) && !('groupId' in value) ? value as Options : undefined);

export function fileMeant(target: unknown, followed: vscode.TextDocument | undefined): string {
  const input = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
  const inTab = input instanceof vscode.TabInputCustom || input instanceof vscode.TabInputText ? input.uri : undefined;
  const uri = target instanceof vscode.Uri ? target : inTab ?? followed?.uri;
  const file = addressIn(target)?.file ?? (uri?.scheme === 'file' ? uri.fsPath : undefined);
  if (file === undefined) throw new UserError('Open a saved Java file first.');
  return file.replace(/\.form$/i, '.java');
}

/** In a file, it is the class around the cursor, or else the one that the file is named after. */
export async function classMeant(files: JavaFiles, target: unknown, followed: vscode.TextDocument | undefined): Promise<BeanClass> {
  const address = addressIn(target);
  if (address) return files.findAnew(address);
  const file = fileMeant(target, followed);
  if (!/\.java$/i.test(file)) throw new UserError('Open a saved Java file first.');
  files.invalidate();
  const source = await files.read(file);
  const editor = vscode.window.visibleTextEditors.find(({ document }) => document.uri.fsPath === file);
  const [all, cursor] = [classesOf(source), editor?.document.offsetAt(editor.selection.active) ?? -1];
  const bean = all.findLast(({ declaration: { kind, start, end } }) => kind === 'class' && start <= cursor && cursor < end)
    ?? all.find(({ declaration }) => declaration.access === 'public') ?? all[0];
  if (bean) return bean;
  requireSound(source);
  throw new UserError('The file declares no class. "New Bean" makes one.', file);
}
