import * as vscode from 'vscode';
import { showError } from '@shared/host/commands';
import { loadPage } from '@shared/host/page';
import { messageOf } from '@shared/text/problems';
import { inert } from '@shared/text/wording';
import type { FromPage, Page, ToPage } from '../webview/protocol';

/** What each action of a page does, by its id. */
export type Handlers = Record<string, (() => unknown) | undefined>;

/** One editor tab that shows one page after another. */
export class Panel implements vscode.Disposable {
  private panel: vscode.WebviewPanel | undefined;
  private shown: (ToPage & { handlers: Handlers }) | undefined;
  private turn = 0;

  constructor(private readonly extensionUri: vscode.Uri, private readonly viewType: string) {}

  get isOpen(): boolean {
    return this.panel !== undefined;
  }

  show(tab: string, page: Page, handlers: Handlers, preserveFocus = false): void {
    if (this.panel) this.panel.reveal(undefined, preserveFocus);
    else this.open(tab, preserveFocus);
    if (this.panel) this.panel.title = tab;
    this.update(page, handlers);
  }

  /** Changes the page where it is, without bringing it to the front. */
  update(page: Page, handlers: Handlers): void {
    // Drawing the same page again would lose its scroll position and a click on its way.
    const isSame = JSON.stringify(page) === JSON.stringify(this.shown?.page);
    this.shown = { type: 'show', turn: isSame ? this.turn : ++this.turn, page, handlers };
    if (!isSame) this.post();
  }

  dispose(): void {
    this.panel?.dispose();
  }

  private open(tab: string, preserveFocus: boolean): void {
    const panel = vscode.window.createWebviewPanel(
      this.viewType, tab, { viewColumn: vscode.ViewColumn.Active, preserveFocus }, { enableFindWidget: true, retainContextWhenHidden: true });
    this.panel = panel;
    panel.iconPath = vscode.Uri.joinPath(this.extensionUri, 'media/icon.png');
    panel.onDidDispose(() => (this.panel = this.shown = undefined));
    panel.webview.onDidReceiveMessage(async (message: FromPage) => {
      try {
        if (message.type === 'ready') this.post();
        else if (message.turn === this.shown?.turn) await this.shown.handlers[message.id]?.();
      } catch (error) {
        showError(inert(messageOf(error)));
      }
    });
    loadPage(panel.webview, this.extensionUri, 'page', 'Update Center');
  }

  private post(): void {
    if (this.shown) void this.panel?.webview.postMessage({ type: 'show', turn: this.shown.turn, page: this.shown.page } satisfies ToPage);
  }
}
