// For those who publish: catalogs, registration VSIX files, suites and templates.
import path from 'node:path';
import * as vscode from 'vscode';
import { writeFiles } from '@shared/text/files';
import { messageOf, UserError } from '@shared/text/problems';
import { counted, inert } from '@shared/text/wording';
import { distributionPrefix, publish } from '../model/catalog/publish';
import { plainHttpWarning } from '../model/location';
import { registrationVsix, slugOf } from '../model/registration';
import { buildSuite } from '../model/suite/build';
import { readSuite, SUITE_FILE } from '../model/suite/definition';
import { checkedPublisher, createFromTemplate } from '../model/suite/templates';
import { askForCentre } from './centre-commands';
import { registerQuotingCommands } from './messages';
import { withCancel } from './progress';
import { askForFolder, askForText } from './prompts';

function warn(warnings: readonly (string | undefined)[]): void {
  for (const warning of warnings) if (warning) void vscode.window.showWarningMessage(inert(warning));
}

async function publishFolder(memento: vscode.Memento, given: unknown, options?: { baseUrl?: string }): Promise<string | undefined> {
  const folder = await askForFolder(given, 'The folder with the VSIX files');
  if (!folder) return undefined;
  const key = `baseUrl.v1 ${folder}`;
  const prompt = 'Leave this empty if the files stay beside the catalog, or give the address of their folder on another host';
  const isScripted = options !== undefined && !Array.isArray(options);
  const baseUrl = isScripted
    ? options.baseUrl ?? ''
    : await askForText({ title: 'Publish a Folder', prompt, value: memento.get(key) }, distributionPrefix);
  if (baseUrl === undefined) return undefined;
  await memento.update(key, baseUrl || undefined);
  const { found, failures, catalog } = await vscode.window.withProgress(
    { location: vscode.ProgressLocation.Window, title: 'Writing the catalog' },
    (progress) => publish(folder, baseUrl, (file) => progress.report({ message: path.basename(file) })),
  );
  warn([...failures.map(({ error }) => `Left out: ${messageOf(error)}`), plainHttpWarning(baseUrl)]);
  void vscode.window.showInformationMessage(inert(`${catalog} lists ${counted(found.length, 'file')}.`), 'Open')
    .then((choice) => choice && vscode.window.showTextDocument(vscode.Uri.file(catalog)));
  return catalog;
}

async function generateRegistration(location?: unknown, name?: unknown, target?: unknown): Promise<string | undefined> {
  const centre = await askForCentre('Generate a Registration VSIX', location, name);
  if (!centre) return undefined;
  const vsix = registrationVsix(centre);
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri;
  const dialog = { defaultUri: folder && vscode.Uri.joinPath(folder, vsix.name), filters: { Extensions: ['vsix'] } };
  const file = (target instanceof vscode.Uri ? target : await vscode.window.showSaveDialog(dialog))?.fsPath;
  if (!file) return undefined;
  writeFiles([{ file, bytes: vsix.bytes }]);
  warn([plainHttpWarning(centre.url)]);
  void vscode.window.showInformationMessage(inert(`Wrote ${file}. Whoever installs it has the centre "${centre.name}".`));
  return file;
}

async function suiteFileOf(given: unknown): Promise<string | undefined> {
  const active = vscode.window.activeTextEditor?.document.uri;
  if (given instanceof vscode.Uri) return given.fsPath;
  if (active && /(^|\.)suite\.json$/i.test(path.basename(active.fsPath))) return active.fsPath;
  const found = await vscode.workspace.findFiles(`**/{${SUITE_FILE},*.${SUITE_FILE}}`, '**/node_modules/**');
  if (found.length === 0) throw new UserError(`The workspace has no ${SUITE_FILE}. Run "New Suite…" to start one.`);
  const items = found.map((uri) => ({ label: vscode.workspace.asRelativePath(uri), uri }));
  return (items.length === 1 ? items[0] : await vscode.window.showQuickPick(items, { placeHolder: 'Which suite?' }))?.uri.fsPath;
}

async function build(given: unknown): Promise<unknown> {
  if (!vscode.workspace.isTrusted) throw new UserError('A suite file names files and addresses to read, so building one needs a trusted workspace.');
  const file = await suiteFileOf(given);
  if (!file) return undefined;
  const folder = path.dirname(file);
  for (const each of vscode.workspace.textDocuments) if (each.isDirty && each.uri.fsPath.startsWith(folder + path.sep)) await each.save();
  const suite = readSuite(file);
  const bundled = new Map(vscode.extensions.all.filter(({ id }) => id.startsWith('beanery.beanery-')).map(({ id, extensionPath }) => [id, extensionPath]));
  const built = await withCancel(
    inert(`Building ${suite.title}`), (signal) => buildSuite(suite, { out: path.join(folder, 'dist'), runtime: __dirname, bundled, signal }),
  );
  warn(built.warnings);
  void vscode.window.showInformationMessage(inert(`Built ${suite.title} from ${counted(built.modules.length, 'module')}: ${built.zip}`), 'Show')
    .then((choice) => choice && vscode.commands.executeCommand('revealInExplorer', vscode.Uri.file(built.zip)));
  return built;
}

async function create(kind: 'module' | 'suite', memento: vscode.Memento, given: unknown): Promise<void> {
  const parent = await askForFolder(given, `The folder to put the new ${kind} in`);
  const title = parent && await askForText({ title: `New ${kind}`, prompt: `The ${kind}'s title` }, (text) => {
    if (!slugOf(text)) throw new UserError('The title needs a Latin letter or a digit, since its id is made from it.');
  });
  const publisher = title && await askForText({ title: `New ${kind}`, prompt: 'The publisher', value: memento.get('publisher.v1') }, checkedPublisher);
  if (!parent || !title || !publisher) return;
  await memento.update('publisher.v1', publisher);
  await vscode.window.showTextDocument(
    vscode.Uri.file(createFromTemplate(kind, { folder: path.join(parent, slugOf(title)), publisher, title }, __dirname)),
  );
}

export const registerAuthorCommands = (memento: vscode.Memento): vscode.Disposable => registerQuotingCommands({
  'beanery.updates.publish': (given?: unknown, options?: { baseUrl?: string }) => publishFolder(memento, given, options),
  'beanery.updates.generateRegistration': generateRegistration,
  'beanery.updates.buildSuite': build,
  'beanery.updates.newModule': (given?: unknown) => create('module', memento, given),
  'beanery.updates.newSuite': (given?: unknown) => create('suite', memento, given),
});
