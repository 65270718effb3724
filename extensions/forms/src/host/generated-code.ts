import path from 'node:path';
import * as vscode from 'vscode';
import { addEdits, openEncoded, rangeOf } from '@shared/host/documents';
import type { Disposable } from '@shared/platform/events';
import { canEncode, declaredXmlEncoding } from '@shared/text/encoding';
import { readText } from '@shared/text/files';
import { UserError } from '@shared/text/problems';
import type { Change } from '../model/edit/change';
import { fixesFor } from '../model/edit/hand-edits';
import { type Difference, driftOf } from '../model/java/drift';
import { repairMarkers, respacedMarker } from '../model/java/markers';
import { hasBlocks } from '../model/java/source';
import { LIMITS } from '../model/limits';
import { FormPair } from '../model/pair';
import { Workspace } from '../model/project/workspace';
import { formBeside } from './file-commands';
import { setting } from './settings';

const TYPING_MILLISECONDS = 300;
const [MARKERS, DIFFERENCE] = ['markers', 'difference'];

/** Undefined for a document that is no form's class, or whose form cannot be read: the designer says why. */
function pairOf(document: vscode.TextDocument): FormPair | undefined {
  const formFile = /\.java$/i.test(document.fileName) && document.getText().length <= LIMITS.fileBytes ? formBeside(document.uri)?.fsPath : undefined;
  if (!formFile) return undefined;
  try {
    const formText = vscode.workspace.textDocuments.find(({ uri }) => uri.scheme === 'file' && uri.fsPath === formFile)?.getText() ?? readText(formFile, LIMITS.fileBytes, declaredXmlEncoding).text;
    const encoding = { name: document.encoding.replace(/bom$/, ''), bom: false };
    const pair = new FormPair({ formFile, formText, javaFile: document.fileName, javaText: document.getText(), canEncode: (text) => canEncode(text, encoding) }, new Workspace());
    return pair.formProblem ? undefined : pair;
  } catch {
    return undefined;
  }
}

function differencesOf(pair: FormPair): Difference[] {
  try {
    return hasBlocks(pair.java) ? driftOf(pair.form, pair.java) : [];
  } catch {
    return [];
  }
}

async function workspaceEditOf(pair: FormPair, change: Change): Promise<vscode.WorkspaceEdit> {
  const edit = new vscode.WorkspaceEdit();
  for (const [file, edits] of [...change].filter(([, each]) => each.length > 0)) {
    const uri = vscode.Uri.file(file);
    const document = file === pair.texts.formFile ? (await openEncoded(uri, readText(file, LIMITS.fileBytes, declaredXmlEncoding).encoding)).document : await vscode.workspace.openTextDocument(uri);
    if (file === pair.texts.formFile && document.getText() !== pair.texts.formText) return workspaceEditOf(pair, new Map());
    addEdits(edit, document, edits);
  }
  return edit;
}

/** In a form's Java: shades and folds the generated code, and answers changes to it with a diagnostic and fixes. */
export class GeneratedCode implements vscode.CodeActionProvider, Disposable {
  private readonly shade = vscode.window.createTextEditorDecorationType({ isWholeLine: true, backgroundColor: new vscode.ThemeColor('beanery.forms.generatedCodeBackground') });
  private readonly diagnostics = vscode.languages.createDiagnosticCollection('Beanery Forms');
  /** For each document that has been shown, the differences that it came with. They get no warning. */
  private readonly inherited = new Map<vscode.TextDocument, Set<string>>();
  private timer: NodeJS.Timeout | undefined;
  private readonly own = vscode.Disposable.from(
    this.shade, this.diagnostics,
    vscode.languages.registerCodeActionsProvider({ scheme: 'file', language: 'java' }, this, { providedCodeActionKinds: [vscode.CodeActionKind.QuickFix] }),
    vscode.window.onDidChangeVisibleTextEditors(() => this.update()),
    vscode.workspace.onDidChangeTextDocument(({ document }) => /\.(java|form)$/i.test(document.fileName) && this.updateSoon()),
    vscode.workspace.onDidCloseTextDocument((document) => this.inherited.delete(document) && this.diagnostics.delete(document.uri)),
  );

  constructor() {
    this.update();
  }

  async provideCodeActions(document: vscode.TextDocument, range: vscode.Range, { diagnostics }: vscode.CodeActionContext): Promise<vscode.CodeAction[]> {
    const own = diagnostics.filter(({ source }) => source === this.diagnostics.name);
    const pair = own.length > 0 ? pairOf(document) : undefined;
    if (!pair) return [];
    const action = (title: string, more: Partial<vscode.CodeAction>): vscode.CodeAction => Object.assign(new vscode.CodeAction(title, vscode.CodeActionKind.QuickFix), { diagnostics: own, ...more });
    const command = (name: string, title: string): vscode.CodeAction => action(title, { command: { title, command: `beanery.forms.${name}`, arguments: [document.uri] } });
    if (own.some(({ code }) => code === MARKERS)) return [command('repairMarkers', 'Repair the markers')];
    const all = differencesOf(pair);
    const here = all.find((each) => [range, ...own.map((diagnostic) => diagnostic.range)].some((wanted) => wanted.intersection(rangeOf(document, { start: each.offset, end: each.end }))));
    if (!here) return [];
    await vscode.workspace.openTextDocument(pair.texts.formFile);
    const fixes = fixesFor(pairOf(document) ?? pair, here, all.length);
    return [...await Promise.all(fixes.map(async ({ title, change }) => action(title, { edit: await workspaceEditOf(pair, change) }))), command('showDesign', 'Open the designer')];
  }

  async repair(uri = vscode.window.activeTextEditor?.document.uri): Promise<void> {
    const pair = uri && pairOf(await vscode.workspace.openTextDocument(uri));
    if (!pair) throw new UserError('Open the Java of a form that can be read first.');
    const edits = repairMarkers(pair.form, pair.java);
    if (edits.length > 0) await vscode.workspace.applyEdit(await workspaceEditOf(pair, new Map([[pair.texts.javaFile, edits]])));
    else void vscode.window.showInformationMessage('The markers are as they should be.');
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.own.dispose();
  }

  private updateSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.update(), TYPING_MILLISECONDS);
  }

  private update(): void {
    for (const editor of vscode.window.visibleTextEditors) {
      const { document } = editor;
      const pair = pairOf(document);
      const blocks = pair && hasBlocks(pair.java) ? [pair.java.blocks.init, pair.java.blocks.variables] : [];
      if (!pair && !this.inherited.has(document)) continue;
      editor.setDecorations(this.shade, blocks.map(({ start, inner }) => rangeOf(document, { start, end: inner.end })));
      if (pair && !this.inherited.has(document)) this.fold(editor, pair);
      this.diagnostics.set(document.uri, pair ? this.diagnose(document, pair) : []);
    }
  }

  /** Not where the cursor is in it, as after a click on a search result or a stack trace. */
  private fold(editor: vscode.TextEditor, { java }: FormPair): void {
    const header = hasBlocks(java) ? java.outline.code.indexOf('initComponents', java.blocks.init.start) : -1;
    if (header < 0 || !hasBlocks(java) || editor.viewColumn === undefined || !setting('foldGeneratedCode', true)) return;
    const block = rangeOf(editor.document, java.blocks.init);
    setTimeout(() => {
      if (vscode.window.activeTextEditor !== editor || block.contains(editor.selection.active)) return;
      void vscode.commands.executeCommand('editor.fold', { levels: 1, selectionLines: [editor.document.positionAt(header).line] });
    }, TYPING_MILLISECONDS);
  }

  private diagnose(document: vscode.TextDocument, pair: FormPair): vscode.Diagnostic[] {
    const { Warning, Information } = vscode.DiagnosticSeverity;
    const { blocks, text } = pair.java;
    const made = (range: vscode.Range, code: string, message: string, severity: vscode.DiagnosticSeverity): vscode.Diagnostic =>
      Object.assign(new vscode.Diagnostic(range, message, severity), { code, source: this.diagnostics.name });
    const lineAt = (offset: number): vscode.Range => document.lineAt(document.positionAt(offset)).range;
    const differences = differencesOf(pair);
    const inherited = this.inherited.get(document) ?? new Set(document.isDirty ? [] : differences.map(({ found, expected }) => JSON.stringify([found, expected])));
    this.inherited.set(document, inherited);
    if ('message' in blocks) return [made(lineAt(blocks.offset), MARKERS, blocks.message, Warning)];
    const [respaced, form] = [respacedMarker(text), path.basename(pair.texts.formFile)];
    return [
      ...(respaced === undefined ? [] : [made(lineAt(respaced), MARKERS, 'A formatter has put a space into the markers, and NetBeans no longer finds them.', Information)]),
      ...differences.map(({ offset, end, found, expected }) => {
        const wanted = expected.length > 0 ? `It has ${found.length > 0 ? 'instead' : 'here'}: ${expected.join(' ').replace(/\s+/g, ' ').slice(0, 120)}` : 'It does not have this, so NetBeans would remove it.';
        const severity = inherited.has(JSON.stringify([found, expected])) ? Information : Warning;
        return made(end > offset ? rangeOf(document, { start: offset, end }) : lineAt(offset), DIFFERENCE, `This code is written from ${form}. ${wanted}`, severity);
      }),
    ];
  }
}
