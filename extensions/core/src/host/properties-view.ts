import * as vscode from 'vscode';
import { showError } from '@shared/host/commands';
import { loadPage } from '@shared/host/page';
import type { Disposable } from '@shared/platform/events';
import { type Lookup, watch } from '@shared/platform/lookup';
import { NODE, type Node } from '@shared/platform/node';
import { messageOf } from '@shared/text/problems';
import type { SheetChange } from '@shared/ui/property-sheet/protocol';
import { LIMITS } from '../model/limits';
import { applyChange, sheetOf, titleOf } from '../model/sheet';
import type { FromPage, ToPage } from '../webview/protocol';

const NOTHING_SELECTED = 'Select something in a Beanery view or editor, such as a component of a form, to see its properties here.';

/** The Properties view: shows the selected node, or what several have in common. */
export class PropertiesView implements vscode.WebviewViewProvider, Disposable {
  private view: vscode.WebviewView | undefined;
  private current: { subject: number; nodes: readonly Node[] } | undefined;
  /** A field commits when it loses the focus, which may be to the very click that selects another node. */
  private previous: typeof this.current;
  private subjects = 0;
  private refreshes = 0;
  private nodeSubscriptions: Disposable[] = [];
  private readonly selectionSubscription: Disposable;

  constructor(private readonly extensionUri: vscode.Uri, context: Lookup) {
    this.selectionSubscription = watch(context, NODE, (nodes) => this.follow(nodes));
  }

  resolveWebviewView(view: vscode.WebviewView): void {
    this.view = view;
    view.onDidDispose(() => this.view === view && (this.view = undefined));
    view.onDidChangeVisibility(() => void this.refresh());
    view.webview.onDidReceiveMessage((message: FromPage) => (message.type === 'change' ? this.change(message.change) : this.refresh()));
    loadPage(view.webview, this.extensionUri, 'properties', 'Properties');
  }

  dispose(): void {
    this.selectionSubscription.dispose();
    this.follow([]);
  }

  private follow(nodes: readonly Node[]): void {
    if (nodes.length === this.current?.nodes.length && nodes.every((node, index) => node === this.current?.nodes[index])) return;
    for (const subscription of this.nodeSubscriptions) subscription.dispose();
    this.nodeSubscriptions = nodes.flatMap((node) => node.onDidChange?.(() => void this.refresh()) ?? []);
    this.previous = this.current ?? this.previous;
    this.current = nodes.length > 0 ? { subject: ++this.subjects, nodes } : undefined;
    void this.refresh();
  }

  private async refresh(): Promise<void> {
    if (!this.view?.visible) return;
    const turn = ++this.refreshes;
    // Several nodes that change together are read once.
    await Promise.resolve();
    if (turn !== this.refreshes) return;
    const message = await this.describe();
    if (turn === this.refreshes) this.post(message);
  }

  private async describe(): Promise<ToPage> {
    if (!this.current) return { type: 'empty', message: NOTHING_SELECTED };
    const { subject, nodes } = this.current;
    if (nodes.length > LIMITS.sheetNodes) return { type: 'empty', message: `Select at most ${LIMITS.sheetNodes} items to see their properties.` };
    try {
      const sheet = await sheetOf(subject, nodes);
      if (sheet.sections.length > 0) return { type: 'sheet', sheet };
      return { type: 'empty', message: `${sheet.title} ${nodes.length > 1 ? 'have no properties in common' : 'has no properties'}.` };
    } catch (error) {
      return { type: 'empty', message: `The properties of ${titleOf(nodes)} could not be read: ${messageOf(error)}` };
    }
  }

  private async change(change: SheetChange): Promise<void> {
    const target = [this.current, this.previous].find((each) => each?.subject === change.subject);
    if (!target) return;
    try {
      await applyChange(target.nodes, change);
      await this.refresh();
    } catch (error) {
      if (target === this.current) this.post({ type: 'refused', change, message: messageOf(error) });
      else showError(error);
    }
  }

  private post(message: ToPage): void {
    void this.view?.webview.postMessage(message);
  }
}
