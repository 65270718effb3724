import { setMaxListeners } from 'node:events';
import os from 'node:os';
import * as vscode from 'vscode';
import { registerCommands } from '@shared/host/commands';
import { hasCredentials, webUrl, withoutCredentials } from '@shared/net/address';
import { readBytes } from '@shared/text/files';
import { messageOf, UserError } from '@shared/text/problems';
import { replaceFile } from '@shared/text/replace-file';
import { counted, inert } from '@shared/text/wording';
import { LIMITS } from '../model/limits';
import { readOpml, writeOpml } from '../model/opml';
import { findFeeds, type FoundFeed, typedAddress } from '../model/refresh/discover';
import type { TreeContext } from './nodes/context';
import { FolderNode } from './nodes/folder-node';
import { requireTrust, settings, VIEW } from './settings';
import type { FeedTree } from './tree';

const OPML_FILTERS = { OPML: ['opml', 'xml'], 'All files': ['*'] };

async function find(typed: string, signal?: AbortSignal): Promise<FoundFeed[]> {
  try {
    return await findFeeds(typedAddress(typed), { timeoutSeconds: settings().timeoutSeconds, signal });
  } catch (error) {
    throw new UserError(inert(messageOf(error)));
  }
}

/** Asks for an address until a feed is found there. One that fails stays in the box, with the cause. */
function askForFeeds(): Promise<FoundFeed[]> {
  const box = Object.assign(vscode.window.createInputBox(), {
    title: 'Add Feed', prompt: 'The address of a feed, or of a page that has one.', placeholder: 'https://example.org/blog', ignoreFocusOut: true,
  });
  const closing = new AbortController();
  setMaxListeners(100, closing.signal);
  return new Promise<FoundFeed[]>((resolve) => {
    box.onDidChangeValue(() => (box.validationMessage = undefined));
    box.onDidHide(() => resolve([]));
    box.onDidAccept(async () => {
      if (box.busy) return;
      box.busy = true;
      try {
        resolve(await find(box.value, closing.signal));
      } catch (error) {
        box.validationMessage = messageOf(error);
      }
      box.busy = false;
    });
    box.show();
  }).finally(() => {
    closing.abort();
    box.dispose();
  });
}

async function chooseAmong(found: FoundFeed[]): Promise<FoundFeed | undefined> {
  if (found.length < 2) return found[0];
  const items = found.map((each) => ({
    label: each.feed.title || 'Untitled', description: `${each.feed.format}, ${counted(each.feed.entries.length, 'entry', 'entries')}`,
    detail: withoutCredentials(each.url), each,
  }));
  const options = { title: 'Add Feed', placeHolder: 'The page has several feeds. Choose one.', ignoreFocusOut: true };
  return (await vscode.window.showQuickPick(items, options))?.each;
}

export function registerSubscriptionCommands({ library, refreshing }: TreeContext, tree: FeedTree, log: vscode.LogOutputChannel): vscode.Disposable {
  const show = async (id: string): Promise<void> => {
    await vscode.commands.executeCommand(`${VIEW}.focus`);
    await tree.focus(tree.nodeOf(id));
  };
  const folderOf = (node: unknown): string | undefined => (node instanceof FolderNode ? node.id : undefined);

  /** The first argument is an address, for callers that need no questions, or the folder to add to. */
  async function addFeed(given?: unknown): Promise<void> {
    requireTrust();
    const parent = folderOf(typeof given === 'string' ? undefined : given ?? tree.selection[0]);
    const found = typeof given === 'string' ? (await find(given))[0] : await chooseAmong(await askForFeeds());
    if (!found) return;
    const known = library.feedAt(found.url);
    if (!known) return show((await refreshing.refresher.subscribe(found, parent)).id);
    const hasLogin = hasCredentials(webUrl(found.url));
    if (hasLogin) await library.logins.changeAddress(known, found.url);
    void vscode.window.showInformationMessage(`You are subscribed to this feed already.${hasLogin ? ' It now has this login.' : ''}`);
    await show(known.id);
    if (hasLogin) await tree.feedNode(known.id)?.refresh();
  }

  async function addFolder(given?: unknown): Promise<void> {
    const validateInput = (text: string): string | undefined => (text.trim() ? undefined : 'Type a name.');
    const name = typeof given === 'string' ? given
      : await vscode.window.showInputBox({ title: 'Add Folder', prompt: "The folder's name.", validateInput });
    if (name !== undefined) await show((await library.store.changeSubscriptions((all) => all.addFolder(name, folderOf(given)))).id);
  }

  async function importOpml(given?: unknown): Promise<void> {
    const [uri] = given instanceof vscode.Uri ? [given]
      : await vscode.window.showOpenDialog({ title: 'Import OPML', openLabel: 'Import', filters: OPML_FILTERS }) ?? [];
    if (!uri) return;
    const { outlines, problems } = readOpml(readBytes(uri.fsPath, LIMITS.documentBytes), uri.fsPath);
    const { added, known } = await library.addOutlines(outlines);
    for (const problem of problems) log.warn(`${uri.fsPath}: ${problem}`);
    const summary = `Imported ${counted(added.length, 'feed')}${known > 0 ? `, and had ${known} already` : ''}.`;
    if (problems.length === 0) void vscode.window.showInformationMessage(summary);
    else void vscode.window.showWarningMessage(`${summary} The file has ${counted(problems.length, 'problem')}.`, 'Show')
      .then((chosen) => chosen && log.show());
    await vscode.commands.executeCommand(`${VIEW}.focus`);
    if (added.length > 0 && vscode.workspace.isTrusted) await refreshing.run(added, 'all');
  }

  async function exportOpml(given?: unknown): Promise<void> {
    if (library.feeds().length === 0) throw new UserError('There are no feeds to export.');
    const defaultUri = vscode.Uri.joinPath(vscode.Uri.file(os.homedir()), 'feeds.opml');
    const uri = given instanceof vscode.Uri ? given : await vscode.window.showSaveDialog({ title: 'Export OPML', defaultUri, filters: OPML_FILTERS });
    if (!uri) return;
    replaceFile(uri.fsPath, writeOpml(library.outlines()));
    vscode.window.setStatusBarMessage(`$(rss) Exported ${counted(library.feeds().length, 'feed')}.`, 8000);
  }

  return registerCommands({
    'beanery.feeds.addFeed': addFeed,
    'beanery.feeds.addFolder': addFolder,
    'beanery.feeds.importOpml': importOpml,
    'beanery.feeds.exportOpml': exportOpml,
    'beanery.feeds.refreshAll': () => {
      tree.relist();
      return refreshing.run(library.feeds(), 'all');
    },
  });
}
