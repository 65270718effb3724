import * as vscode from 'vscode';
import { loadPage } from '@shared/host/page';
import { messageOf, UserError } from '@shared/text/problems';
import { packageOf } from '../model/docs/index-reader';
import { isWebLink, localNamesOf, mediaTypeOf, type PageAddress, resolveLink } from '../model/docs/links';
import { mountName } from '../model/docs/mount';
import { loadDocPage } from '../model/docs/page';
import { LIMITS } from '../model/limits';
import { search } from '../model/search/search';
import type { FromSearch, PageKey, ToSearch } from '../webview/protocol';
import type { Mounts } from './mounts';

function addressOf(from: string, href: string): PageAddress {
  const address = resolveLink(from, href);
  if (!address) throw new UserError(`The link ${href} leads out of the mount, and is not followed.`);
  return address;
}

const keyOf = (mount: string, { file, anchor }: PageAddress): PageKey => ({
  mount,
  url: encodeURI(file).replace(/[#?]/g, encodeURIComponent) + (anchor && `#${encodeURIComponent(anchor)}`),
});

/** The one pane for searching the index and reading pages. */
export class SearchPanel implements vscode.Disposable {
  private panel: vscode.WebviewPanel | undefined;
  private ready: Promise<void> = Promise.resolve();

  constructor(private readonly extensionUri: vscode.Uri, private readonly mounts: Mounts) {}

  async search(text: string | undefined, openFirst = false): Promise<void> {
    await this.reveal(false);
    this.post({ type: 'query', text, openFirst });
  }

  async showPage(key: PageKey): Promise<void> {
    await this.reveal(true);
    await this.open(key.mount, addressOf('', key.url));
  }

  dispose(): void {
    this.panel?.dispose();
  }

  private reveal(preserveFocus: boolean): Promise<void> {
    if (this.panel) {
      this.panel.reveal(undefined, preserveFocus);
      return this.ready;
    }
    const viewColumn = vscode.window.activeTextEditor ? vscode.ViewColumn.Beside : vscode.ViewColumn.Active;
    const panel = vscode.window.createWebviewPanel(
      'beanery.javadoc.search',
      'Javadoc',
      { viewColumn, preserveFocus },
      { retainContextWhenHidden: true, enableFindWidget: true },
    );
    panel.iconPath = vscode.Uri.joinPath(this.extensionUri, 'media/icon.png');
    const subscription = this.mounts.onDidChange(() => this.post({ type: 'mountsChanged' }));
    this.panel = panel;
    this.ready = new Promise((resolve) => {
      panel.webview.onDidReceiveMessage((message: FromSearch) =>
        (message.type === 'ready' ? resolve() : this.handle(message).catch((error) => this.post({ type: 'notice', message: messageOf(error) }))));
      panel.onDidDispose(() => {
        subscription.dispose();
        this.panel = undefined;
        resolve();
      });
    });
    loadPage(panel.webview, this.extensionUri, 'search', 'Javadoc');
    return this.ready;
  }

  private post(message: ToSearch): void {
    void this.panel?.webview.postMessage(message);
  }

  private async handle(message: FromSearch): Promise<void> {
    if (message.type === 'search') {
      const { mounts, faults } = await this.mounts.openAll();
      const { hits, more } = search(mounts, message.text, message.order, LIMITS.shownResults * message.pages);
      const rows = hits.map(({ entry, source: { location, root } }) =>
        ({ ...entry, mount: location, url: root + entry.url, packageName: packageOf(entry), mountName: mountName(location) }));
      this.post({ type: 'results', turn: message.turn, rows, more, mounts: mounts.length, faults });
    } else if (message.type === 'open') await this.open(message.key.mount, addressOf('', message.key.url));
    else if (message.type === 'browse') await this.mounts.browse(message.key.mount, addressOf('', message.key.url));
    else if (message.type === 'follow') await this.follow(message.key, message.href);
    else if (message.type === 'picture') await this.sendPicture(message.key, message.href);
    else await vscode.commands.executeCommand('beanery.javadoc.mount');
  }

  private async open(location: string, requested: PageAddress): Promise<void> {
    const { address, html } = loadDocPage((await this.mounts.open(location)).files, requested);
    this.post({ type: 'page', key: keyOf(location, address), anchor: address.anchor, title: `${mountName(location)} › ${address.file}`, html });
  }

  /** A link to the web stays in the pane when a mount has that page. */
  private async follow({ mount, url }: PageKey, href: string): Promise<void> {
    if (!isWebLink(href)) return this.open(mount, addressOf(addressOf('', url).file, href));
    const { mounts } = await this.mounts.openAll();
    for (const name of localNamesOf(href)) {
      for (const { location, root, entries } of mounts) {
        const entry = entries.find(
          (each) => each.url === name || (each.url.endsWith(`/${name}`) && /^\w+\.[\w.]+\/$/.test(each.url.slice(0, -name.length))),
        );
        if (entry) return this.open(location, addressOf('', root + entry.url + new URL(href).hash));
      }
    }
    await vscode.env.openExternal(vscode.Uri.parse(href));
  }

  private async sendPicture(key: PageKey, source: string): Promise<void> {
    const file = resolveLink(addressOf('', key.url).file, source)?.file;
    const bytes = file && mediaTypeOf(file).startsWith('image/') ? (await this.mounts.open(key.mount)).files.read(file) : undefined;
    if (file && bytes) this.post({ type: 'picture', key, source, data: `data:${mediaTypeOf(file)};base64,${Buffer.from(bytes).toString('base64')}` });
  }
}
