import fs from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import { findFiles } from '@shared/cli/files';
import { registerCommands } from '@shared/host/commands';
import { addEdits } from '@shared/host/documents';
import type { Registry } from '@shared/platform/layers/registry';
import { writeFiles } from '@shared/text/files';
import { UserError } from '@shared/text/problems';
import { attachDtd } from '../model/edit/attach';
import { drawRules } from '../model/infer/draw';
import { runStages, type SchemaFile } from '../model/infer/stages';
import { relativeReference } from '../model/input/paths';
import { escapeText } from '../model/syntax/escape';
import { wasMisread } from './encodings';
import { Preview } from './preview';
import { chooseStages, type Stage, stageService } from './stage-services';
import { activeUri, addressOf, cancellable, documentFor, nameOf, sourceAt } from './workspace';

/** The Explorer passes all that is selected. A caller may pass answers instead, and is then not asked for them. */
type Selection = vscode.Uri[] | { inputs?: vscode.Uri[]; attach?: boolean; replace?: boolean; after?: Stage } | undefined;
type Inputs = [vscode.Uri, ...vscode.Uri[]];

const answersOf = (selection: Selection): Exclude<Selection, vscode.Uri[] | undefined> =>
  (Array.isArray(selection) ? { inputs: selection } : selection ?? {});

async function inputsOf(argument: unknown, selection: Selection): Promise<Inputs> {
  const chosen = answersOf(selection).inputs ?? [argument instanceof vscode.Uri ? argument : (await documentFor(undefined)).uri];
  const [first, ...rest] = chosen.flatMap((uri) =>
    (uri.scheme === 'file' ? findFiles([uri.fsPath], ['.xml']).map(({ file }) => vscode.Uri.file(file)) : uri));
  if (!first) throw new UserError('No .xml file was found there.');
  return [first, ...rest];
}

/** Returns where the main file went. Nothing is replaced unasked. */
async function save(files: SchemaFile[], folder: string, replace: boolean | undefined): Promise<vscode.Uri | undefined> {
  const planned = files.map(({ name, text }) => ({ file: path.join(folder, name), bytes: Buffer.from(text) }));
  const taken = planned.filter(({ file, bytes }) => fs.existsSync(file) && !fs.readFileSync(file).equals(bytes)).map(({ file }) => path.basename(file));
  const question = `${taken.join(', ')} ${taken.length === 1 ? 'exists' : 'exist'} already.`;
  const answer = taken.length === 0 || replace
    ? 'Replace'
    : await vscode.window.showWarningMessage(question, { modal: true }, 'Open Without Saving', 'Replace');
  if (answer === 'Replace') writeFiles(planned);
  else if (answer) for (const { text } of files) await vscode.window.showTextDocument(
    await vscode.workspace.openTextDocument({ language: 'xml', content: text }), { preview: false },
  );
  return answer === 'Replace' && planned[0] ? vscode.Uri.file(planned[0].file) : undefined;
}

async function attach(inputs: Inputs, dtd: vscode.Uri): Promise<void> {
  const edit = new vscode.WorkspaceEdit();
  for (const uri of inputs) {
    const document = await documentFor(uri);
    if (wasMisread(document)) throw new UserError(`${nameOf(uri)} has bytes that are not in its encoding. Use Reopen with Encoding first.`);
    addEdits(edit, document, attachDtd(document.getText(), relativeReference(uri.fsPath, dtd.fsPath)));
  }
  if (!await vscode.workspace.applyEdit(edit)) throw new UserError('The DTD was written, but the document could not be changed to name it.');
}

class Inference {
  readonly preview = new Preview('beanery.xml.rules');

  constructor(private readonly registry: Registry) {}

  async generate(argument: unknown, selection: Selection, exporter?: string): Promise<vscode.Uri | undefined> {
    const [inputs, answers] = [await inputsOf(argument, selection), answersOf(selection)];
    if (inputs[0].scheme !== 'file') throw new UserError('Save the document first, so that its schema has a place.');
    const choices = [{
      label: 'Generate and Attach', detail: 'The document gets a <!DOCTYPE> that names the new DTD.', attaches: true,
    }, { label: 'Generate Only', attaches: false }];
    const attaches = exporter === 'dtd' && (answers.attach ?? (await vscode.window.showQuickPick(choices, { placeHolder: 'Generate DTD' }))?.attaches);
    const result = attaches === undefined ? undefined : await this.run(inputs, 'exporter', exporter);
    const main = result && await save(result.files, path.dirname(inputs[0].fsPath), answers.replace);
    if (main && attaches) await attach(inputs, main);
    if (main) await vscode.window.showTextDocument(main, { preview: false });
    return main;
  }

  async draw(argument: unknown, selection: Selection): Promise<void> {
    const inputs = await inputsOf(argument, selection);
    const choices: (vscode.QuickPickItem & { stage: Stage })[] = [
      { label: 'After Reading', detail: 'Each list of children that was seen', stage: 'reader' },
      { label: 'After Simplifying', detail: 'The content models', stage: 'simplifier' },
      { label: 'After Exporting', detail: 'The content models, and the files that they became', stage: 'exporter' },
    ];
    const stage = answersOf(selection).after ?? (await vscode.window.showQuickPick(choices, { placeHolder: 'Draw the inferred rules' }))?.stage;
    const result = stage && await this.run(inputs, stage);
    if (!result) return;
    const files = result.files.map(({ name, text }) => `<h3>${escapeText(name)}</h3><pre>${escapeText(text)}</pre>`);
    this.preview.show(`Rules ${choices.find((each) => each.stage === stage)?.label}`, drawRules(result.rules) + files.join(''));
  }

  private async run(inputs: Inputs, last: Stage, exporterName?: string): Promise<Awaited<ReturnType<typeof runStages>> | undefined> {
    const [{ registry }, [first]] = [this, inputs];
    const stages = {
      reader: await stageService(registry, 'reader', first),
      simplifier: await stageService(registry, 'simplifier', first),
      exporter: await stageService(registry, 'exporter', first, exporterName),
    };
    const documents = inputs.map((uri) => ({ uri: addressOf(uri), text: () => Promise.resolve(uri).then((each) => sourceAt(each).text) }));
    const options = { name: path.parse(nameOf(first)).name, single: false };
    return cancellable('Inferring a schema', (signal, progress) => runStages(stages, documents, options, { signal, progress }, last));
  }
}

export function registerInference(registry: Registry): vscode.Disposable {
  const inference = new Inference(registry);
  return vscode.Disposable.from(inference.preview, registerCommands({
    'beanery.xml.generateDtd': (uri: unknown, selection: Selection) => inference.generate(uri, selection, 'dtd'),
    'beanery.xml.generateXsd': (uri: unknown, selection: Selection) => inference.generate(uri, selection, 'xsd'),
    'beanery.xml.infer': (uri: unknown, selection: Selection) => inference.generate(uri, selection),
    'beanery.xml.drawRules': (uri: unknown, selection: Selection) => inference.draw(uri, selection),
    'beanery.xml.chooseStages': () => chooseStages(registry, activeUri()),
  }));
}
