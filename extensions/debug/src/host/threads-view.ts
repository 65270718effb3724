import * as vscode from 'vscode';
import { registerCommands } from '@shared/host/commands';
import { NodeTreeView } from '@shared/host/node-tree-view';
import { ExplorerManager } from '@shared/platform/explorer-manager';
import type { Node } from '@shared/platform/node';
import type { GlobalSelection } from '@shared/platform/selection';
import { THREAD_ID, ThreadTreeNode } from '../inspect/thread-nodes';
import { describeDeadlock, type ThreadReport } from '../protocol';
import { activeSession, ask, requireSession, type Sessions } from './sessions';

const VIEW = 'beanery.debug.threads';
/** A JVM does not report a thread's change of state, so the view asks, for as long as it is visible. */
const POLL_TIME = 2000;
/** After a stop, the call stack and the variables go first. */
const SETTLE_TIME = 300;

export class ThreadsView implements vscode.Disposable {
  private readonly explorer = new ExplorerManager();
  private readonly tree: NodeTreeView;
  private readonly own: vscode.Disposable;
  private root = new ThreadTreeNode();
  private timer: NodeJS.Timeout | undefined;

  constructor(selection: GlobalSelection, sessions: Sessions) {
    this.tree = new NodeTreeView(VIEW, selection);
    this.tree.show(this.explorer);
    const onThread = (request: 'beanery.suspendThread' | 'beanery.resumeThread') => (node: Node | undefined = this.explorer.selection[0]) => {
      const threadId = node?.lookup.get(THREAD_ID);
      return threadId === undefined ? undefined : ask(requireSession(), request, { threadId });
    };
    this.own = vscode.Disposable.from(
      this.tree,
      this.tree.view.onDidChangeVisibility(() => this.schedule(0)),
      sessions.onDidChangeThreads(() => this.schedule(SETTLE_TIME)),
      vscode.debug.onDidChangeActiveDebugSession(() => this.reset()),
      registerCommands({
        'beanery.debug.suspendThread': onThread('beanery.suspendThread'),
        'beanery.debug.resumeThread': onThread('beanery.resumeThread'),
        'beanery.debug.refreshThreads': () => this.refresh(requireSession(), true),
        'beanery.debug.findDeadlocks': () => this.findDeadlocks(),
      }),
    );
    this.reset();
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.own.dispose();
  }

  private reset(): void {
    this.explorer.setRoot((this.root = new ThreadTreeNode()));
    this.schedule(0);
  }

  private schedule(delay: number): void {
    clearTimeout(this.timer);
    const session = activeSession();
    if (!session || !this.tree.view.visible) return;
    this.timer = setTimeout(() => void this.refresh(session, false).catch(() => undefined).then(() => this.schedule(POLL_TIME)), delay);
  }

  private async refresh(session: vscode.DebugSession, searchHeap: boolean): Promise<ThreadReport> {
    const { root } = this;
    const report = await ask(session, 'beanery.threads', { searchHeap });
    root.show(report);
    return report;
  }

  private async findDeadlocks(): Promise<void> {
    const report = await this.refresh(requireSession(), true);
    if (report.deadlocks.length === 0) return void vscode.window.showInformationMessage('No threads are deadlocked.');
    void vscode.window.showWarningMessage(report.deadlocks.map((cycle) => `Deadlock: ${describeDeadlock(report, cycle)}.`).join(' '));
    await vscode.commands.executeCommand(`${VIEW}.focus`);
  }
}
