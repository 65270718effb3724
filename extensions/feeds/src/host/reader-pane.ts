import { setMaxListeners } from 'node:events';
import * as vscode from 'vscode';
import { loadPage } from '@shared/host/page';
import { type Disposable, disposeAll } from '@shared/platform/events';
import { messageOf } from '@shared/text/problems';
import { type EntryRef, idOf, isMarked, type Library } from '../model/library';
import { shorten } from '../model/parse/text';
import { articleOf } from '../model/reading/article';
import type { ImageCache } from '../model/reading/images';
import type { FeedChange } from '../model/store/store';
import { PAGE_COMMANDS, type ToHost, type ToPage } from '../webview/protocol';
import { SECTION, settings } from './settings';

export const READER = 'beanery.feeds.reader';

interface Shown {
  ref: EntryRef;
  images: string[];
  /** The user has asked for this entry's pictures, though the setting is off. */
  wantsImages: boolean;
  /** Ends the downloads of its pictures. */
  leaving: AbortController;
}

/** The one editor tab in which entries are read. */
export class ReaderPane implements Disposable {
  private panel: vscode.WebviewPanel | undefined;
  private shown: Shown | undefined;
  private readonly own: Disposable;

  constructor(private readonly extensionUri: vscode.Uri, private readonly library: Library, private readonly cache: ImageCache) {
    this.own = disposeAll(
      library.store.onDidChangeFeed((change) => this.onFeedChange(change)),
      library.store.onDidChangeSubscriptions(() => this.shown && !library.store.subscriptions.feed(this.shown.ref.feed.id) && void this.panel?.dispose()),
      vscode.workspace.onDidChangeConfiguration((event) => event.affectsConfiguration(`${SECTION}.remoteImages`) && this.render()),
      vscode.workspace.onDidGrantWorkspaceTrust(() => this.render()),
    );
  }

  get current(): EntryRef | undefined {
    return this.shown?.ref;
  }

  /** `restored` is the tab that VS Code has brought back after a reload. */
  show(ref: EntryRef, restored?: vscode.WebviewPanel): void {
    if (restored && this.panel) return void restored.dispose();
    if (this.panel && !this.panel.visible) this.panel.reveal(undefined, true);
    const place = { viewColumn: vscode.ViewColumn.Active, preserveFocus: true };
    this.panel ??= this.adopt(restored ?? vscode.window.createWebviewPanel(READER, '', place, { enableFindWidget: true }));
    if (this.shown && idOf(this.shown.ref) === idOf(ref)) return;
    this.shown?.leaving.abort();
    this.shown = { ref, images: [], wantsImages: false, leaving: new AbortController() };
    setMaxListeners(100, this.shown.leaving.signal);
    this.render();
  }

  dispose(): void {
    this.shown?.leaving.abort();
    this.own.dispose();
  }

  private adopt(panel: vscode.WebviewPanel): vscode.WebviewPanel {
    panel.iconPath = vscode.Uri.joinPath(this.extensionUri, 'media/feed.svg');
    panel.webview.onDidReceiveMessage((message: ToHost) => this.receive(message));
    panel.onDidDispose(() => {
      this.shown?.leaving.abort();
      this.panel = this.shown = undefined;
    });
    loadPage(panel.webview, this.extensionUri, 'reader', 'Feed entry');
    return panel;
  }

  private post(message: ToPage): void {
    void this.panel?.webview.postMessage(message);
  }

  private get imagePolicy(): 'on' | 'off' | 'untrusted' {
    return !vscode.workspace.isTrusted ? 'untrusted' : settings().remoteImages || this.shown?.wantsImages ? 'on' : 'off';
  }

  private render(): void {
    if (!this.panel || !this.shown) return;
    const { article, images } = articleOf(this.shown.ref, this.library.nameOf(this.shown.ref.feed.id));
    this.shown.images = images;
    this.panel.title = shorten(article.title, 40);
    this.post({ kind: 'article', article, images: this.imagePolicy });
    this.postMarks(this.shown.ref);
  }

  private postMarks(ref: EntryRef): void {
    this.post({ kind: 'marks', isRead: isMarked(ref, 'read'), isStarred: isMarked(ref, 'starred') });
  }

  private onFeedChange({ feed, flipped }: FeedChange): void {
    if (feed !== this.shown?.ref.feed) return;
    const before = this.shown.ref.entry;
    const entry = feed.entry(before.key) ?? before;
    this.shown.ref = { feed, entry };
    if (entry.revision !== before.revision || entry.title !== before.title) this.render();
    else if (flipped.has(entry.key)) this.postMarks(this.shown.ref);
  }

  private async receive(message: ToHost): Promise<void> {
    const { shown } = this;
    if (!shown) return;
    if (message.kind === 'image') return this.sendImage(shown, message.id, message.index);
    if (message.kind === 'command') {
      if (PAGE_COMMANDS.includes(message.command)) await vscode.commands.executeCommand(`${SECTION}.${message.command}`);
      return;
    }
    shown.wantsImages ||= message.kind === 'showImages';
    this.render();
  }

  private async sendImage({ ref, images, leaving }: Shown, id: string, index: number): Promise<void> {
    const url = images[index];
    if (!url || id !== idOf(ref) || this.imagePolicy !== 'on') return;
    try {
      const { type, bytes } = await this.cache.get(url, settings().timeoutSeconds, leaving.signal);
      this.post({ kind: 'image', id, index, picture: { type, bytes: new Uint8Array(bytes) } });
    } catch (error) {
      if (!leaving.signal.aborted) this.post({ kind: 'image', id, index, error: messageOf(error) });
    }
  }
}
