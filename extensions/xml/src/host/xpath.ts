import * as vscode from 'vscode';
import { registerCommands } from '@shared/host/commands';
import { NodeTreeView } from '@shared/host/node-tree-view';
import { ExplorerManager } from '@shared/platform/explorer-manager';
import { EMPTY_LOOKUP } from '@shared/platform/lookup';
import type { Node } from '@shared/platform/node';
import { messageOf } from '@shared/text/problems';
import { LIMITS } from '../model/limits';
import type { Match, QueryResult } from '../model/xpath/query';
import type { Session, Sessions } from './session';
import { cancellable, documentFor, inputOf, lanes, nameOf, rangeBetween } from './workspace';

const VIEW = 'beanery.xml.xpathResults';
const ICONS = {


  root: 'file-code', element: 'symbol-field', attribute: 'mention', namespace: 'symbol-namespace', text: 'symbol-text',
  comment: 'comment', 'processing-instruction': 'symbol-event',
    
  
};
const PAUSE_MILLISECONDS = 400;

function summary(result: QueryResult): string {
  if (result.type !== 'nodes') return `The ${result.type} ${result.type === 'string' ? `"${result.value}"` : result.value}`;
  const { count, matches, hint } = result;
  return [
    `${count || 'No'} ${count === 1 ? 'node' : 'nodes'}.`, count > matches.length ? `The first ${matches.length} are listed.` : '', hint ?? '',
  ].join(' ').trim();
}

const editorsOf = (document: vscode.TextDocument): vscode.TextEditor[] =>
  vscode.window.visibleTextEditors.filter((editor) => editor.document === document);

function cursorIn({ document, selected }: Session): number {
  const editor = vscode.window.activeTextEditor;
  return editor?.document === document ? document.offsetAt(editor.selection.start) : selected?.syntax.start ?? 0;
}

/** Evaluates XPath, lists the matches and marks them in the text. The list follows edits. */
export class XPathResults implements vscode.Disposable {
  private readonly explorer = new ExplorerManager();
  private readonly tree: NodeTreeView;
  private readonly mark = vscode.window.createTextEditorDecorationType({
    backgroundColor: new vscode.ThemeColor('editor.findMatchHighlightBackground'),
    // High-contrast themes have no background for a match, only a border.
    border: '1px dotted', borderColor: new vscode.ThemeColor('editor.findMatchHighlightBorder'),
    overviewRulerColor: new vscode.ThemeColor('editorOverviewRuler.findMatchForeground'),
  });
  private shown: { document: vscode.TextDocument; expression: string; offset: number | undefined; matches: Match[] } | undefined;
  private timer: NodeJS.Timeout | undefined;
  private readonly own: vscode.Disposable;

  constructor(private readonly sessions: Sessions, private readonly memory: vscode.Memento) {
    this.tree = new NodeTreeView(VIEW, sessions.globalSelection);
    this.tree.show(this.explorer);
    this.own = vscode.Disposable.from(
      this.tree, this.mark,
      vscode.window.onDidChangeVisibleTextEditors(() => this.markMatches()),
      vscode.workspace.onDidChangeTextDocument((event) => event.contentChanges.length > 0 && this.onEdit(event.document)),
      vscode.workspace.onDidCloseTextDocument((document) => document === this.shown?.document && this.clear()),
      registerCommands({
        'beanery.xml.xpath': (uri: unknown, expression: unknown) => this.ask(uri, expression),
        'beanery.xml.clearXPath': () => this.clear(),
        'beanery.xml.copyXPath': (argument: unknown) => this.copyPath(argument),
      }),
    );
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.own.dispose();
  }

  private async ask(argument: unknown, given: unknown): Promise<QueryResult | undefined> {
    const document = await documentFor(argument);
    const offset = cursorIn(this.sessions.of(document));
    const prompt = 'XPath 1.0. One that starts with a dot starts at the cursor, and _ is the prefix of the default namespace.';
    const expression = typeof given === 'string'
      ? given
      : await vscode.window.showInputBox({ prompt, value: this.memory.get('xpath.v1'), placeHolder: '//part[@stock < 5]/name' });
    if (!expression) return undefined;
    await this.memory.update('xpath.v1', expression);
    const result = await this.evaluate(document, expression, /^\s*\./.test(expression) ? offset : undefined);
    if (result) {
      await vscode.commands.executeCommand('setContext', 'beanery.xml.hasXPathResults', true);
      void vscode.commands.executeCommand(`${VIEW}.focus`, { preserveFocus: true });
    }
    return result;
  }

  private async evaluate(document: vscode.TextDocument, expression: string, offset: number | undefined): Promise<QueryResult | undefined> {
    const most = { matches: LIMITS.listedResults, characters: 500 };
    const result = await cancellable('Evaluating XPath', (signal) =>
      lanes.commands.run('xpath', { ...inputOf(document), expression, offset, most }, signal));
    if (!result) return undefined;
    const matches = result.type === 'nodes' ? result.matches : [];
    this.shown = { document, expression, offset, matches };
    this.tree.view.description = nameOf(document.uri);
    this.tree.view.message = `${expression}: ${summary(result)}`;
    const nodes = matches.map((match, index) => this.nodeOf(document, match, index));
    this.explorer.setRoot({ name: '', lookup: EMPTY_LOOKUP, children: () => nodes });
    this.markMatches();
    return result;
  }

  private nodeOf(document: vscode.TextDocument, match: Match, index: number): Node {
    const { path, value, type, line } = match;
    const options = (): vscode.TextDocumentShowOptions =>
      ({ selection: rangeBetween(match, match.end), viewColumn: editorsOf(document)[0]?.viewColumn });
    return {
      name: String(index), lookup: EMPTY_LOOKUP, icon: ICONS[type],
      displayName: value.replace(/\s+/g, ' ').trim() || path.split('/').at(-1), description: path, tooltip: `Line ${line}`,
      defaultAction: { title: 'Show in Text', run: () => vscode.window.showTextDocument(document, options()) },
      propertySets: () => [{ name: 'Match', properties: [{ name: 'Path', value: path }, { name: 'Kind', value: type }, { name: 'Value', value }] }],
    };
  }

  private onEdit(document: vscode.TextDocument): void {
    const { shown } = this;
    if (document !== shown?.document) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      if (this.shown !== shown) return;
      this.evaluate(document, shown.expression, shown.offset).catch((error: unknown) => (this.tree.view.message = `Out of date. ${messageOf(error)}`));
    }, PAUSE_MILLISECONDS);
  }

  private markMatches(): void {
    for (const editor of vscode.window.visibleTextEditors) {
      editor.setDecorations(this.mark, editor.document === this.shown?.document
        ? this.shown.matches.map((match) => rangeBetween(match, match.end))
        : []);
    }
  }

  private clear(): void {
    this.shown = undefined;
    this.explorer.setRoot(undefined);
    this.markMatches();
    void vscode.commands.executeCommand('setContext', 'beanery.xml.hasXPathResults', false);
  }

  private async copyPath(argument: unknown): Promise<void> {
    const name = (argument as { name?: string } | undefined)?.name ?? '';
    const session = this.sessions.holding(name) ?? this.sessions.of(await documentFor(argument));
    const offset = session.outline.item(name)?.syntax.start ?? cursorIn(session);
    await vscode.env.clipboard.writeText(await lanes.commands.run('pathAt', { ...inputOf(session.document), offset }));
  }
}
