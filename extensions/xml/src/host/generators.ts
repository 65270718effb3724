import path from 'node:path';
import * as vscode from 'vscode';
import { registerCommands } from '@shared/host/commands';
import { isIdentifier } from '@shared/java/source-text';
import { findProject } from '@shared/java/project';
import { UserError } from '@shared/text/problems';
import { defaultClassName, type GeneratorName } from '../model/generate/generators';
import { type Outcome, writeGenerated } from '../model/generate/stamp';
import { Preview } from './preview';
import { addressOf, cancellable, documentFor, inputOf, lanes, nameOf } from './workspace';

/** Where Java goes. A caller that gives it is asked nothing. */
interface JavaChoice {
  folder: string;
  packageName: string;
  name: string;
}

async function askForJava(uri: vscode.Uri, memory: vscode.Memento): Promise<JavaChoice | undefined> {
  const key = `java.v1 ${uri.toString()}`;
  const last = memory.get<JavaChoice>(key);
  const project = findProject(path.dirname(uri.fsPath));
  const likely = project ? path.join(project.root, project.tool === 'ant' ? 'src' : 'src/main/java') : path.dirname(uri.fsPath);
  const ask = (prompt: string, value: string, isValid: (text: string) => boolean): Thenable<string | undefined> =>
    vscode.window.showInputBox({
      prompt, value, ignoreFocusOut: true, validateInput: (text) => (isValid(text) ? undefined : 'That will not do here.'),
    });
  const folder = await ask('The source folder', last?.folder ?? likely, (text) => path.isAbsolute(text));
  const packageName = folder && await ask('The Java package', last?.packageName ?? '', (text) => text === '' || text.split('.').every(isIdentifier));
  const name = folder && packageName !== undefined
    && await ask('What the names of the classes start with', last?.name ?? defaultClassName(addressOf(uri)), isIdentifier);
  if (!folder || packageName === undefined || !name) return undefined;
  await memory.update(key, { folder, packageName, name });
  return { folder, packageName, name };
}

async function offerComparison({ file, text }: Outcome): Promise<void> {
  if (!await vscode.window.showInformationMessage(`${path.basename(file)} has your changes, so it was kept as it is.`, 'Compare with New Version')) {
    return;
  }
  const { languageId } = await vscode.workspace.openTextDocument(file);
  const fresh = await vscode.workspace.openTextDocument({ language: languageId, content: text });
  await vscode.commands.executeCommand('vscode.diff', fresh.uri, vscode.Uri.file(file), `${path.basename(file)}: new ↔ yours`);
}

export function registerGenerators(memory: vscode.Memento): vscode.Disposable {
  const preview = new Preview('beanery.xml.documentation');
  const command = (generator: GeneratorName) => async (argument: unknown, given?: Partial<JavaChoice>): Promise<Outcome[] | undefined> => {
    const document = await documentFor(argument);
    if (document.isUntitled) throw new UserError('Save the file first, so that the generated files have a place.');
    const isJava = generator === 'sax' || generator === 'dom';
    const choice = given?.folder ? given : isJava ? await askForJava(document.uri, memory) : { folder: path.dirname(document.uri.fsPath) };
    const files = choice
      && await cancellable('Generating', (signal) => lanes.commands.run('generate', { ...inputOf(document), generator, target: choice }, signal));
    if (!files || !choice.folder) return undefined;
    const outcomes = writeGenerated(choice.folder, files, vscode.workspace.textDocuments.filter(({ isDirty }) => isDirty).map(({ uri }) => uri.fsPath));
    for (const outcome of outcomes) if (outcome.state === 'kept') void offerComparison(outcome);
    const main = outcomes.find(({ file }) => file.endsWith('Impl.java')) ?? outcomes[0];
    if (generator === 'docs') preview.show(`Documentation of ${nameOf(document.uri)}`, main?.text ?? '');
    else if (main) await vscode.window.showTextDocument(vscode.Uri.file(main.file), { preview: false });
    return outcomes;
  };
  return vscode.Disposable.from(preview, registerCommands({
    'beanery.xml.generateDocumentation': command('docs'),
    'beanery.xml.generateCss': command('css'),
    'beanery.xml.generateSaxHandler': command('sax'),
    'beanery.xml.generateDomScanner': command('dom'),
  }));
}
