import { setImmediate as nextTurn } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import * as vscode from 'vscode';
import { showError } from '@shared/host/commands';
import { loadPage } from '@shared/host/page';
import { SAVE } from '@shared/platform/actions';
import { type Disposable, disposeAll, type Event } from '@shared/platform/events';
import type { ExplorerManager, ExplorerPanel, ExplorerPanelOptions } from '@shared/platform/explorer-manager';
import { EMPTY_LOOKUP } from '@shared/platform/lookup';
import { labelOf, type Node, type NodeAction } from '@shared/platform/node';
import type { GlobalSelection } from '@shared/platform/selection';
import { readBytes } from '@shared/text/files';
import { messageOf } from '@shared/text/problems';
import { Browser } from '../model/explorer/browser';
import { cellsOf } from '../model/explorer/pages';
import { LIMITS } from '../model/limits';
import type { ActionData, FromPage, ToPage } from '../webview/explorer/protocol';
import type { NodeActions } from './node-actions';

const NO_ROOT: Node = { name: 'Explorer', lookup: EMPTY_LOOKUP };
/** The standard actions that the toolbar offers for the node whose children are shown. */
const STANDARD_TOOLS = ['save', 'revert', 'refresh', 'paste'].map((name) => `beanery.core.${name}`);

const dataOf = ({ title, icon, command }: NodeAction): ActionData => ({ title, icon, command });

/** The page may load no file of another extension, so an image goes to it as data. */
function inlineImage(uri: string): string {
  try {
    const type = /\.svg$/i.test(uri) ? 'svg+xml' : 'png';
    return uri.startsWith('data:') ? uri : `data:image/${type};base64,${readBytes(fileURLToPath(uri), LIMITS.iconBytes).toString('base64')}`;
  } catch {
    return 'file-media';
  }
}

/** An explorer in the editor area. */
export class ExplorerEditor implements ExplorerPanel {
  readonly onDidDispose: Event<void>;
  private readonly panel: vscode.WebviewPanel;
  private browser: Browser;
  private menu: readonly (readonly NodeAction[])[] = [];
  private readonly images = new Map<string, string>();
  private isStale = false;
  private drawing: Promise<void> | undefined;
  private isClosed = false;

  constructor(
    private readonly explorer: ExplorerManager,
    private readonly options: ExplorerPanelOptions,
    private readonly around: { extensionUri: vscode.Uri; selection: GlobalSelection; actions: NodeActions },
  ) {
    const column = options.beside ? { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true } : vscode.ViewColumn.Active;
    const panel = (this.panel = vscode.window.createWebviewPanel('beanery.core.explorer', this.title, column, { retainContextWhenHidden: true }));
    this.onDidDispose = panel.onDidDispose;
    this.browser = this.newBrowser();
    const subscriptions: Disposable = disposeAll(
      explorer.onDidChangeRoot(() => {
        this.browser.dispose();
        this.browser = this.newBrowser();
        void this.draw();
      }),
      explorer.onDidChangeSelection(() => void this.showSelection()),
      around.actions.onDidChange(() => void this.draw()),
      panel.onDidChangeViewState(() => panel.active && around.selection.follow(explorer)),
      panel.webview.onDidReceiveMessage((message: FromPage) => this.receive(message).catch(showError)),
    );
    panel.onDidDispose(() => {
      this.isClosed = true;
      subscriptions.dispose();
      this.browser.dispose();
      around.selection.release(explorer);
    });
    loadPage(panel.webview, around.extensionUri, 'explorer', this.title);
  }

  reveal(preserveFocus?: boolean): void {
    this.panel.reveal(undefined, preserveFocus);
  }

  dispose(): void {
    this.panel.dispose();
  }

  private get title(): string {
    const { root = NO_ROOT } = this.explorer;
    return `${this.options.title ?? labelOf(root)}${root.lookup.has(SAVE) ? ' ●' : ''}`;
  }

  private newBrowser(): Browser {
    const browser = new Browser(this.explorer.root ?? NO_ROOT, this.options.looks ?? ['outline', 'list', 'icons']);
    browser.onDidChange(() => void this.draw());
    return browser;
  }

  private tools(): NodeAction[] {
    const { base } = this.browser;
    const [special, standard] = this.around.actions.groupsOf([base]);
    return [
      ...standard.filter(({ command = '' }) => STANDARD_TOOLS.includes(command)), ...special.filter(({ title }) => title !== base.defaultAction?.title),
    ];
  }

  /** Changes that come while a scene is being made give one more scene, however many they are. */
  private draw(): Promise<void> {
    this.isStale = true;
    return (this.drawing ??= this.drawUntilFresh());
  }

  private async drawUntilFresh(): Promise<void> {
    this.post({ type: 'busy' });
    while (this.isStale) {
      await nextTurn();
      this.isStale = false;
      if (!this.isClosed) await this.drawOnce().catch(showError);
    }
    this.drawing = undefined;
  }

  private async drawOnce(): Promise<void> {
    const { browser } = this;
    const scene = await browser.scene();
    if (this.isClosed || browser !== this.browser) return browser.dispose();
    // A page that was abandoned ends in an error.
    if (this.isStale && scene.error !== undefined) return;
    for (const row of scene.rows) if (row.icon?.includes(':')) row.icon = this.imageOf(row.icon);
    this.panel.title = this.title;
    this.post({ type: 'scene', scene, tools: this.tools().map(dataOf) });
    this.post({ type: 'selection', ids: browser.idsOf(this.explorer.selection) });
  }

  private imageOf(uri: string): string {
    const image = this.images.get(uri) ?? inlineImage(uri);
    this.images.set(uri, image);
    return image;
  }

  private async showSelection(): Promise<void> {
    const [first] = this.explorer.selection;
    this.post({ type: 'selection', ids: this.browser.idsOf(this.explorer.selection) });
    await this.drawing;
    // A branch that cannot be read says so in its own row.
    if (first && first === this.explorer.selection[0]) await this.browser.reveal(first).catch(() => undefined);
  }

  private async receive(message: FromPage): Promise<unknown> {
    const { actions, selection } = this.around;
    const node = 'id' in message ? this.browser.nodeOf(message.id) : undefined;
    switch (message.type) {
      case 'ready': return this.draw().then(() => this.showSelection());
      case 'focus': return selection.follow(this.explorer);
      case 'select':
        this.explorer.select(this.browser.selectable(message.ids));
        return selection.follow(this.explorer);
      case 'open': return node?.defaultAction?.run();
      case 'edit': return this.edit(node, message.column, message.value);
      case 'drag': return actions.drag(this.chosen());
      case 'drop': return node && actions.drop(node);
      case 'tool': return this.tools().find(({ title }) => title === message.title)?.run();
      case 'standard': return this.runStandard(`beanery.core.${message.name}`);
      case 'menuItem': return this.menu[message.group]?.[message.index]?.run();
      case 'openMenu':
        this.menu = await actions.menuOf(this.chosen());
        return this.post({ type: 'menu', groups: this.menu.map((group) => group.map(dataOf)) });
      default: return this.browser.navigate(message);
    }
  }

  /** Keys and menus act only on what the user can see. */
  private chosen(): Node[] {
    return this.browser.selectable(this.browser.idsOf(this.explorer.selection));
  }

  private runStandard(command: string): unknown {
    return [...this.around.actions.of(this.chosen()), ...this.tools()].find((action) => action.command === command)?.run();
  }

  private async edit(node: Node | undefined, column: string, value: string | undefined): Promise<void> {
    const cell = node && (await cellsOf(node)).get(column);
    if (value === undefined) return cell?.edit?.();
    try {
      if (!cell?.set) throw new Error(`${column} can no longer be changed.`);
      await cell.set(value);
      await this.draw();
      this.post({ type: 'settled' });
    } catch (error) {
      this.post({ type: 'settled', refusal: messageOf(error) });
    }
  }

  private post(message: ToPage): void {
    if (!this.isClosed) void this.panel.webview.postMessage(message);
  }
}
