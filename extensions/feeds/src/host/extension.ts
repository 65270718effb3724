import * as vscode from 'vscode';
import { connectToPlatform } from '@shared/host/platform';
import { messageOf } from '@shared/text/problems';
import { Library } from '../model/library';
import { ImageCache } from '../model/reading/images';
import { Refresher } from '../model/refresh/refresher';
import { Logins } from '../model/store/logins';
import { Store } from '../model/store/store';
import { registerEntryCommands } from './entry-commands';
import { followLayers, followOtherWindows } from './following';
import type { TreeContext } from './nodes/context';
import { READER, ReaderPane } from './reader-pane';
import { Reading } from './reading';
import { Refreshing } from './refreshing';
import { SECTION, settings } from './settings';
import { registerSubscriptionCommands } from './subscription-commands';
import { FeedTree } from './tree';

export async function activate({ globalStorageUri, extensionUri, secrets, subscriptions }: vscode.ExtensionContext): Promise<void> {
  const platform = await connectToPlatform();
  const log = vscode.window.createOutputChannel('Beanery Feeds', { log: true });
  const stored = (name: string): string => vscode.Uri.joinPath(globalStorageUri, name).fsPath;
  const store = new Store(stored('store'));
  const library = new Library(store, new Logins(store, secrets));
  const refreshing = new Refreshing(library, new Refresher(store, library.logins, settings), log);
  const context: TreeContext = { library, refreshing, lingering: new Set(), open: (node) => reading.open(node) };
  const tree = new FeedTree(context, platform);
  const pane = new ReaderPane(extensionUri, library, new ImageCache(stored('images-v1')));
  const reading: Reading = new Reading(context, tree, pane);
  subscriptions.push(
    log, refreshing, tree, pane,
    followOtherWindows(store, tree, log),
    await followLayers(platform.registry, library, tree, log),
    registerSubscriptionCommands(context, tree, log),
    registerEntryCommands(context, tree, pane, reading),
    vscode.window.registerWebviewPanelSerializer(READER, reading),
    vscode.workspace.onDidChangeConfiguration((event) => event.affectsConfiguration(`${SECTION}.unreadOnly`) && tree.relist()),
  );
  void library.logins.takeOverStored()
    .catch((error) => log.warn(`Passwords could not be moved to the secret storage. ${messageOf(error)}`))
    .then(() => refreshing.runDue());
}
