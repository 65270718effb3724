import * as vscode from 'vscode';
import { nodesMeant, registerCommands } from '@shared/host';
import { contextOf, type Disposable, disposeAll, ExplorerManager, type ExplorerPanel, type Platform } from '@shared/platform';
import { messageOf, UserError } from '@shared/text/problems';
import { counted } from '@shared/text/wording';
import { LIMITS } from '../model/limits';
import { type ConnectionNode, RUNS_SQL } from '../model/nodes/connection-node';
import type { Databases } from '../model/nodes/databases';
import type { RowDesk } from '../model/nodes/desk';
import { RowSet } from '../model/nodes/row-set';
import { type ResultTable, runStatement } from '../model/results';
import { isQuery, lexiconOf, splitStatements, type Statement, statementAt } from '../model/statements';

const CHOOSE_COMMAND = 'beanery.data.chooseConnection';

function statementsOf({ document, selection }: vscode.TextEditor, scope: 'statement' | 'script', product: string | undefined): Statement[] {
  const [text, lexicon] = [document.getText(), lexiconOf(product)];
  const [from, to] = [document.offsetAt(selection.start), document.offsetAt(selection.end)];
  if (scope === 'script') return splitStatements(text, lexicon);
  if (from === to) return [statementAt(text, from, lexicon)].filter((each) => each !== undefined);
  return splitStatements(text.slice(from, to), lexicon).map((each) => ({ ...each, start: each.start + from, end: each.end + from }));
}

/** Runs the SQL of text editors. Each document has its connection, which the status bar shows. */
export class SqlEditor implements Disposable {
  private readonly connections = new Map<string, ConnectionNode>();
  private readonly panels = new Map<number, { explorer: ExplorerManager; panel: ExplorerPanel }>();
  private readonly status = vscode.window.createStatusBarItem('beanery.data.connection', vscode.StatusBarAlignment.Right, 101);
  private readonly problems = vscode.languages.createDiagnosticCollection('beanery.data');
  private readonly own: Disposable;

  constructor(private readonly platform: Platform, private readonly databases: Databases, private readonly desk: RowDesk) {
    Object.assign(this.status, { name: 'SQL Connection', command: CHOOSE_COMMAND, tooltip: 'The connection that runs this SQL' });
    this.own = disposeAll(
      this.status,
      this.problems,
      vscode.window.onDidChangeActiveTextEditor(() => this.showStatus()),
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => contentChanges.length > 0 && this.problems.delete(document.uri)),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => {
        this.connections.delete(uri.toString());
        this.problems.delete(uri);
      }),
      registerCommands({
        'beanery.data.runStatement': () => this.run('statement'),
        'beanery.data.runScript': () => this.run('script'),
        'beanery.data.newQuery': (clicked?: unknown) => this.newQuery(contextOf(nodesMeant(platform.selection.context, clicked)).get(RUNS_SQL)),
        [CHOOSE_COMMAND]: async () => this.bind(vscode.window.activeTextEditor?.document, await this.choose(true)),
      }),
    );
  }

  async newQuery(given: ConnectionNode | undefined): Promise<void> {
    const connection = given ?? (await this.choose(false));
    if (!connection) return;
    const document = await vscode.workspace.openTextDocument({ language: 'sql' });
    await vscode.window.showTextDocument(document);
    this.bind(document, connection);
  }

  dispose(): void {
    this.own.dispose();
  }

  private bind(document: vscode.TextDocument | undefined, connection: ConnectionNode | undefined): void {
    if (document && connection) this.connections.set(document.uri.toString(), connection);
    this.showStatus();
  }

  private showStatus(): void {
    const connection = this.connections.get(vscode.window.activeTextEditor?.document.uri.toString() ?? '');
    this.status.text = `$(database) ${connection?.displayName ?? ''}`;
    this.status[connection ? 'show' : 'hide']();
  }

  private async choose(always: boolean): Promise<ConnectionNode | undefined> {
    const all = (await this.databases.children()).filter(({ lookup }) => lookup.has(RUNS_SQL));
    if (all.length === 0) throw new UserError('There is no connection that runs SQL. Run "Beanery Data: Add Connection" first.');
    if (all.length === 1 && !always) return all[0];
    const choices = all.map((connection) => ({ label: connection.displayName, description: connection.tooltip, connection }));
    return (await vscode.window.showQuickPick(choices, { placeHolder: 'The connection that runs this SQL' }))?.connection;
  }

  private async run(scope: 'statement' | 'script'): Promise<void> {
    const editor = vscode.window.activeTextEditor;
    if (!editor) throw new UserError('Open the SQL in an editor first.');
    const { document } = editor;
    const bound = this.connections.get(document.uri.toString());
    const connection = bound && (await this.databases.children()).includes(bound) ? bound : await this.choose(bound !== undefined);
    if (!connection) return;
    this.bind(document, connection);
    const { execute, description } = await connection.database();
    if (!execute) throw new UserError(`${connection.displayName} runs no SQL.`);
    const statements = statementsOf(editor, scope, description)
      .map(({ text, start, end }) => ({ text, range: new vscode.Range(document.positionAt(start), document.positionAt(end)) }));
    if (statements.length === 0) throw new UserError('There is no statement to run.');
    this.problems.delete(document.uri);
    const started = performance.now();
    let [done, changed, results] = [0, 0, [] as ResultTable[]];
    const earlier = (): string => (done > 0 ? ` ${counted(done, 'statement')} had run before it.` : '');
    try {
      await this.platform.withProgress(`Running SQL on ${connection.displayName}`, async (progress) => {
        for (const { text } of statements) {
          progress.report(statements.length > 1 ? `statement ${done + 1} of ${statements.length}` : '');
          const outcome = await runStatement(execute, text, progress.signal);
          [done, changed, results] = [done + 1, changed + outcome.changed, [...results, ...outcome.results].slice(-LIMITS.resultPanels)];
        }
      });
      const count = results.length > 0 && changed === 0 ? '' : `, ${counted(changed, 'row')} changed`;
      const summary = `${counted(done, 'statement')} ran in ${Math.round(performance.now() - started)} ms${count}.`;
      if (done < statements.length) void vscode.window.showInformationMessage(`The statement was cancelled.${earlier()}`);
      else if (results.length > 0) vscode.window.setStatusBarMessage(summary, 8000);
      else void vscode.window.showInformationMessage(summary);
    } catch (error) {
      const range = statements[done]?.range ?? new vscode.Range(0, 0, 0, 0);
      this.problems.set(document.uri, [Object.assign(new vscode.Diagnostic(range, messageOf(error)), { source: connection.displayName })]);
      throw new UserError(`Line ${range.start.line + 1}: ${messageOf(error)}${earlier()}`);
    } finally {
      if (statements.some(({ text }) => !isQuery(text))) connection.refresh();
      results.forEach((result, index) => this.show(result, index));
    }
  }

  private show(result: ResultTable, index: number): void {
    const note = result.isCut ? `Only the first ${counted(result.count, 'row')} were read, and sorting and filtering see only those.` : '';
    const rows = new RowSet(result, this.desk, { note });
    const known = this.panels.get(index);
    known?.explorer.setRoot(rows);
    if (known) return known.panel.reveal(true);
    const explorer = new ExplorerManager(rows);
    const panel = this.platform.openExplorer(explorer, { title: index === 0 ? 'Result' : `Result ${index + 1}`, looks: ['outline'], beside: true });
    panel.onDidDispose(() => this.panels.delete(index));
    this.panels.set(index, { explorer, panel });
  }
}
