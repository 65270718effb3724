import path from 'node:path';
import * as vscode from 'vscode';
import { NodeTreeView } from '@shared/host/node-tree-view';
import type { Platform } from '@shared/platform/api';
import { ExplorerManager } from '@shared/platform/explorer-manager';
import { messageOf } from '@shared/text/problems';
import { isJavaFile, type JavaFiles } from './java-files';
import { type LiveNode, liveNode, type NodeState } from './live-node';
import type { PatternNodes } from './pattern-nodes';

const VIEW = 'beanery.beans.patterns';
const TYPING_PAUSE = 150;

/** The Bean Patterns view. It follows the last Java editor that was active, and reads nothing while it is hidden. */
export class PatternsView implements vscode.Disposable {
  private readonly explorer = new ExplorerManager();
  private readonly tree: NodeTreeView;
  private readonly subscription: vscode.Disposable;
  private root: LiveNode | undefined;
  private timer: NodeJS.Timeout | undefined;
  document: vscode.TextDocument | undefined;

  constructor(private readonly platform: Platform, private readonly files: JavaFiles, private readonly nodes: PatternNodes) {
    this.tree = new NodeTreeView(VIEW, platform, { canSelectMany: true });
    this.tree.show(this.explorer);
    this.subscription = vscode.Disposable.from(
      this.tree,
      this.tree.view.onDidChangeVisibility(() => this.schedule(0)),
      vscode.window.onDidChangeActiveTextEditor(() => this.follow()),
      vscode.window.tabGroups.onDidChangeTabs(() => this.follow()),
      files.onDidChange(() => this.schedule(TYPING_PAUSE)),
    );
    this.follow();
  }

  /** Opens the view, with the patterns of the active Java file. */
  async reveal(): Promise<void> {
    this.follow();
    await this.refresh();
    await vscode.commands.executeCommand(`${VIEW}.focus`);
    this.explorer.select((await this.root?.children?.())?.slice(0, 1) ?? []);
    this.platform.selection.follow(this.explorer, VIEW);
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.platform.selection.release(this.explorer);
    this.subscription.dispose();
  }

  private follow(): void {
    const active = vscode.window.activeTextEditor?.document;
    const isInTab = vscode.window.tabGroups.all.some(({ tabs }) =>
      tabs.some(({ input }) => input instanceof vscode.TabInputText && input.uri.fsPath === this.document?.uri.fsPath));
    const next = active && isJavaFile(active) ? active : isInTab && active?.uri.scheme !== 'file' ? this.document : undefined;
    if (next === this.document) return;
    this.document = next;
    void vscode.commands.executeCommand('setContext', 'beanery.beans.hasJavaFile', next !== undefined);
    if (next) return this.schedule(0);
    this.explorer.setRoot((this.root = undefined));
  }

  private schedule(delay: number): void {
    clearTimeout(this.timer);
    if (this.tree.view.visible || this.explorer.selection.length > 0) this.timer = setTimeout(() => void this.refresh(), delay);
  }

  private async refresh(): Promise<void> {
    const file = this.document?.uri.fsPath;
    if (file === undefined) return;
    let below: NodeState[];
    try {
      below = this.nodes.of(await this.files.read(file));
    } catch (error) {
      below = [{ name: messageOf(error), icon: 'error' }];
    }
    if (file !== this.document?.uri.fsPath) return;
    this.tree.view.description = path.basename(file);
    if (this.root?.name === file) this.root.update({ name: file, below });
    else this.explorer.setRoot((this.root = liveNode({ name: file, below })));
  }
}
