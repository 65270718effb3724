import * as vscode from 'vscode';
import { messageOf, UserError } from '@shared/text/problems';
import { DEBUG_TYPE, type OwnRequests, PROBLEMS_EVENT, type ProblemsEvent } from '../protocol';

export async function ask<K extends keyof OwnRequests>(
  session: vscode.DebugSession,
  name: K,
  args: OwnRequests[K]['args'],
): Promise<OwnRequests[K]['body']> {
  return (await session.customRequest(name, args)) as OwnRequests[K]['body'];
}

export function activeSession(): vscode.DebugSession | undefined {
  const session = vscode.debug.activeDebugSession;
  return session?.type === DEBUG_TYPE && !session.configuration.noDebug ? session : undefined;
}

export function requireSession(): vscode.DebugSession {
  const session = activeSession();
  if (!session) throw new UserError('No Java program is being debugged.');
  return session;
}

/** Follows the running sessions: shows their compile errors, and gives them the files that are saved. */
export class Sessions implements vscode.Disposable {
  private readonly problems = vscode.languages.createDiagnosticCollection('beanery-build');
  private readonly debugging = new Set<vscode.DebugSession>();
  private readonly silentBuilds = new WeakSet<vscode.DebugSession>();
  private readonly threadsChanged = new vscode.EventEmitter<void>();
  readonly onDidChangeThreads = this.threadsChanged.event;
  private readonly own = vscode.Disposable.from(
    this.problems,
    this.threadsChanged,
    vscode.debug.registerDebugAdapterTrackerFactory(DEBUG_TYPE, {
      createDebugAdapterTracker: (session) => ({ onDidSendMessage: (message: { event?: string; body?: unknown }) => this.hear(session, message) }),
    }),
    vscode.debug.onDidTerminateDebugSession((session) => this.debugging.delete(session)),
    vscode.workspace.onDidSaveTextDocument((document) => this.onSave(document)),
  );

  dispose(): void {
    this.own.dispose();
  }

  private hear(session: vscode.DebugSession, { event, body }: { event?: string; body?: unknown }): void {
    if (event === 'initialized' && !session.configuration.noDebug) this.debugging.add(session);
    if (event === 'progressStart') this.silentBuilds.add(session);
    if (event === 'progressEnd') this.silentBuilds.delete(session);
    // A build tool can take minutes, so its output is brought into view.
    if (event === 'output' && this.silentBuilds.delete(session)) void vscode.commands.executeCommand('workbench.panel.repl.view.focus');
    if (event === 'terminated') this.debugging.delete(session);
    if (event === PROBLEMS_EVENT) this.show(body as ProblemsEvent);
    if (event === 'initialized' || event === 'stopped' || event === 'continued') this.threadsChanged.fire();
  }

  private show({ file, problems, blocking }: ProblemsEvent): void {
    if (file === undefined) this.problems.clear();
    else this.problems.delete(vscode.Uri.file(file));
    this.problems.set(problems.map(({ file: own, line, column, severity, message }) => {
      const place = new vscode.Position(Math.max(line - 1, 0), Math.max(column - 1, 0));
      const diagnostic = new vscode.Diagnostic(
        new vscode.Range(place, place),
        message,
        vscode.DiagnosticSeverity[severity === 'error' ? 'Error' : 'Warning'],
      );
      return [vscode.Uri.file(own), [Object.assign(diagnostic, { source: 'javac' })]] as const;
    }));
    if (!blocking) return;
    void vscode.commands.executeCommand('workbench.panel.markers.view.focus');
    void vscode.window.showErrorMessage('The program did not start, because it does not compile. The errors are in Problems.');
  }

  private onSave({ languageId, uri }: vscode.TextDocument): void {
    if (languageId !== 'java') return;
    // The file has changed, so the last build's messages about it may no longer hold.
    this.problems.delete(uri);
    if (vscode.workspace.getConfiguration('beanery.debug', uri).get('replaceCodeOnSave'))
      for (const session of this.debugging) void replaceCode(session, uri);
  }
}

export async function replaceCode(session: vscode.DebugSession, { fsPath }: vscode.Uri): Promise<void> {
  try {
    const { replaced } = await vscode.window.withProgress({ location: vscode.ProgressLocation.Window, title: 'Replacing code' },
      () => ask(session, 'beanery.replaceCode', { file: fsPath }));
    if (replaced.length > 0) vscode.window.setStatusBarMessage('$(zap) The running code was replaced', 5000);
  } catch (error) {
    if (await vscode.window.showWarningMessage(messageOf(error), 'Restart')) await vscode.commands.executeCommand('workbench.action.debug.restart');
  }
}
