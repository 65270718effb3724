import fs from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import type { LayerEntry, Registry } from '@shared/platform/layers/registry';
import { declaredXmlEncoding, decodeText } from '@shared/text/encoding';
import { UserError } from '@shared/text/problems';
import { classOfTemplate, createFromTemplate, packageOf, type Template, templateOf, whyNotFormName } from '../model/project/templates';
import { type Designers, VIEW_TYPE } from './designers';
import { designerFor } from './file-commands';
import { ask, focusSettled, pickCategory, whyNotEntryName } from './prompts';

const TEMPLATES = 'Templates/Forms';

/** A caller that gives these is not asked for them. `template` is the category and the entry's name, with a slash between. */
interface Answers {
  template?: string;
  name?: string;
  category?: string;
}

/** An extension's template is two files, and the user's own is two attributes. */
async function read({ url, attributes: { form, formText, javaText }, path: where }: LayerEntry): Promise<Template> {
  if (typeof formText === 'string' && typeof javaText === 'string') return { form: formText, java: javaText };
  if (!url || typeof form !== 'string') throw new UserError(`The template ${where} needs a url for its Java and a form attribute.`);
  const [java, xml] = await Promise.all([url, form].map(async (each) => Buffer.from(await vscode.workspace.fs.readFile(vscode.Uri.parse(each))))) as [Buffer, Buffer];
  return { java: decodeText(java).text, form: decodeText(xml, declaredXmlEncoding(xml)).text };
}

async function pickTemplate(registry: Registry, title: string): Promise<LayerEntry | undefined> {
  const items = registry.list(TEMPLATES).flatMap(({ name, children }): (vscode.QuickPickItem & { entry?: LayerEntry })[] => [
    { label: name, kind: vscode.QuickPickItemKind.Separator },
    ...children.map((entry) => ({ entry, label: String(entry.attributes.displayName ?? entry.name) })),
  ]);
  await focusSettled();
  return (await vscode.window.showQuickPick(items, { title, ignoreFocusOut: true }))?.entry;
}

/** The folder that was clicked, or that of the class being edited, or else the project's source folder. */
function folderFor(clicked: unknown): string {
  const { input } = vscode.window.tabGroups.activeTabGroup.activeTab ?? {};
  const active = input instanceof vscode.TabInputText || input instanceof vscode.TabInputCustom ? input.uri : undefined;
  const file = clicked instanceof vscode.Uri ? clicked.fsPath : active?.scheme === 'file' && /\.(java|form)$/i.test(active.path) ? active.fsPath : undefined;
  if (file) return fs.statSync(file, { throwIfNoEntry: false })?.isFile() ? path.dirname(file) : file;
  const top = vscode.workspace.workspaceFolders?.[0]?.uri.fsPath;
  if (!top) throw new UserError('Open a folder first, so that the new form has a place.');
  return ['src/main/java', 'src'].map((name) => path.join(top, name)).find((folder) => fs.existsSync(folder)) ?? top;
}

async function newForm(registry: Registry, clicked: unknown, answers: Answers): Promise<void> {
  const folder = folderFor(clicked);
  const top = vscode.workspace.getWorkspaceFolder(vscode.Uri.file(folder))?.uri.fsPath ?? folder;
  const entry = registry.find(`${TEMPLATES}/${answers.template}`) ?? await pickTemplate(registry, 'New Form');
  if (!entry) return;
  const template = await read(entry);
  const packageName = packageOf(folder, top);
  const placeOf = (text: string): [folder: string, name: string] => {
    const parts = (text.startsWith(`${packageName}.`) ? text.slice(packageName.length + 1) : text).split('.');
    return [path.join(folder, ...parts.slice(0, -1)), parts.at(-1) ?? ''];
  };
  const validateInput = (text: string): string | undefined =>
    text.trim().split('.').slice(0, -1).map((part) => whyNotFormName(path.join(folder, part), part)).find(Boolean) ?? whyNotFormName(...placeOf(text.trim()));
  const prompt = `The class's name, in ${packageName ? `the package ${packageName}` : 'the default package'}. A name such as ui.Login makes a package below it.`;
  const name = answers.name ?? await ask('New Form', { prompt, validateInput, value: classOfTemplate(template) });
  if (!name) return;
  const refusal = validateInput(name);
  if (refusal) throw new UserError(refusal);
  await vscode.commands.executeCommand('vscode.openWith', vscode.Uri.file(createFromTemplate(template, ...placeOf(name), top)), VIEW_TYPE, { preview: false });
}

async function saveAsTemplate(registry: Registry, template: Template, answers: Answers): Promise<void> {
  const category = answers.category ?? await pickCategory(registry, TEMPLATES, 'Save as Template: the category');
  const validateInput = (text: string): string | undefined =>
    whyNotEntryName(text) ?? (registry.find(`${TEMPLATES}/${category}/${text.trim()}`) && 'The category has a template of that name. Choose another, or remove that one first.');
  const name = category && (answers.name ?? await ask('Save as Template: the name', { value: classOfTemplate(template), validateInput }));
  if (!name) return;
  await registry.write(`${TEMPLATES}/${category}/${name}`, { formText: template.form, javaText: template.java });
  void vscode.window.showInformationMessage(`New Form now offers ${name}, under ${category}.`);
}

export function templateCommands(registry: Registry, designers: Designers): Record<string, (...args: never[]) => unknown> {
  const answersIn = (argument: unknown): Answers => (typeof argument === 'object' && !Array.isArray(argument) ? argument ?? {} : {});
  return {
    'beanery.forms.newForm': (folder?: unknown, answers?: unknown) => newForm(registry, folder, answersIn(answers)),
    'beanery.forms.saveAsTemplate': (form?: unknown, answers?: unknown) => saveAsTemplate(registry, templateOf(designerFor(designers, form).readPair()), answersIn(answers)),
    async 'beanery.forms.removeTemplate'() {
      const entry = await pickTemplate(registry, 'Remove a Template');
      const question = `Remove the template ${entry?.attributes.displayName ?? entry?.name}?`;
      if (entry && await vscode.window.showWarningMessage(question, { modal: true }, 'Remove')) await registry.remove(entry.path);
    },
  };
}
