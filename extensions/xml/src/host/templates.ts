import fs from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import { registerCommands } from '@shared/host/commands';
import type { LayerEntry, Registry } from '@shared/platform/layers/registry';
import { encodeText } from '@shared/text/encoding';
import { writeFiles } from '@shared/text/files';
import { UserError } from '@shared/text/problems';
import { decodeXml } from '../model/input/source';
import { fillTemplate } from '../model/template';
import { activeUri } from './workspace';

const FOLDER = 'Templates/XML';

/** A caller that gives these is not asked for them. */
interface Answers {
  template?: string;
  name?: string;
}

function folderFor(argument: unknown): string {
  const uri = [argument, activeUri(), vscode.workspace.workspaceFolders?.[0]?.uri].find(
    (each): each is vscode.Uri => each instanceof vscode.Uri && each.scheme === 'file',
  );
  if (!uri) throw new UserError('Open a folder first, so that the new file has a place.');
  return fs.statSync(uri.fsPath, { throwIfNoEntry: false })?.isDirectory() ? uri.fsPath : path.dirname(uri.fsPath);
}

async function filled({ url, path: where }: LayerEntry, stem: string): Promise<Buffer> {
  if (!url) throw new UserError(`The template ${where} has no url.`);
  const { text, encoding } = decodeXml(Buffer.from(await vscode.workspace.fs.readFile(vscode.Uri.parse(url))), where);
  return encodeText(fillTemplate(text, stem), encoding);
}

async function newFile(registry: Registry, argument: unknown, answers: Answers = {}): Promise<void> {
  const folder = folderFor(argument);
  const choices = registry.list(FOLDER).filter(({ isFolder }) => !isFolder)
    .map((entry) => ({ entry, label: String(entry.attributes.displayName ?? entry.name), description: String(entry.attributes.description ?? '') }));
  const { entry } = choices.find((choice) => choice.entry.name === answers.template)
    ?? await vscode.window.showQuickPick(choices, { placeHolder: 'Kind of file' }) ?? {};
  if (!entry) return;
  const ending = path.extname(entry.name);
  const fileFor = (name: string): string => path.resolve(folder, path.extname(name) === '' ? name + ending : name);
  const validateInput = (name: string): string | undefined =>
    (name.trim() === ''
      ? 'Type a name.'
      : fs.existsSync(fileFor(name)) ? `${path.basename(fileFor(name))} exists already. Choose another name.` : undefined);
  const prompt = `Name of the new file in ${path.basename(folder)}`;
  const name = answers.name
    ?? await vscode.window.showInputBox({ prompt, value: entry.name, valueSelection: [0, entry.name.length - ending.length], validateInput });
  if (name === undefined) return;
  const refusal = validateInput(name);
  if (refusal) throw new UserError(refusal);
  const file = fileFor(name);
  const { dir, name: stem } = path.parse(file);
  const files = [{ file, bytes: await filled(entry, stem) }];
  const companion = registry.find(`${FOLDER}/${entry.attributes.companion}`);
  const beside = path.join(dir, stem + path.extname(companion?.name ?? ''));
  if (companion && !fs.existsSync(beside)) files.push({ file: beside, bytes: await filled(companion, stem) });
  fs.mkdirSync(dir, { recursive: true });
  writeFiles(files);
  await vscode.window.showTextDocument(vscode.Uri.file(file), { preview: false });
}

export const registerTemplates = (registry: Registry): vscode.Disposable =>
  registerCommands({ 'beanery.xml.newFile': (uri: unknown, answers?: Answers) => newFile(registry, uri, answers) });
