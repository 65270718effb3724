import * as vscode from 'vscode';
import { nodesMeant } from '@shared/host/action-commands';
import { registerCommands, showError } from '@shared/host/commands';
import { withoutCredentials } from '@shared/net/address';
import { EMPTY_LOOKUP } from '@shared/platform/lookup';
import type { Node } from '@shared/platform/node';
import { UserError } from '@shared/text/problems';
import { counted } from '@shared/text/wording';
import { entriesOf, type EntryRef, idOf, isMarked } from '../model/library';
import { webLink } from '../model/parse/links';
import { parseQuery, searchEntries } from '../model/reading/search';
import type { Mark } from '../model/store/marks';
import { LINK } from './nodes/capabilities';
import type { TreeContext } from './nodes/context';
import { EntryList } from './nodes/entry-list';
import { EntryNode } from './nodes/entry-node';
import { FeedNode } from './nodes/feed-node';
import { Container } from './nodes/folder-node';
import type { ReaderPane } from './reader-pane';
import type { Reading } from './reading';
import { SECTION, VIEW } from './settings';
import type { FeedTree } from './tree';

type Handler = (clicked?: unknown, selected?: unknown) => unknown;

/** From a menu, the nodes that it was opened on. From a key or the palette, none. */
const clickedNodes = (clicked?: unknown, selected?: unknown): readonly Node[] => nodesMeant(EMPTY_LOOKUP, clicked, selected);

export function registerEntryCommands({ library, lingering }: TreeContext, tree: FeedTree, pane: ReaderPane, reading: Reading): vscode.Disposable {
  /** Without a clicked node: several selected entries, else the one being read, else the selected one. */
  const entriesMeant = (nodes: readonly Node[]): EntryRef[] => {
    const refs = (nodes.length > 0 ? nodes : tree.selection).flatMap((node) => (node instanceof EntryNode ? node.ref : []));
    return nodes.length === 0 && refs.length < 2 && pane.current ? [pane.current] : refs;
  };
  const marking = (mark: Mark, value?: boolean): Handler => (clicked, selected) => {
    const refs = entriesMeant(clickedNodes(clicked, selected));
    const isOn = value ?? !refs.every((ref) => isMarked(ref, mark));
    if (mark === 'read' && isOn) for (const ref of refs) lingering.add(idOf(ref));
    return library.mark(refs, mark, isOn);
  };
  const linksMeant = (nodes: readonly Node[]): string[] => {
    const links = nodes.length > 0 ? nodes.map(({ lookup }) => lookup.get(LINK)) : entriesMeant(nodes).map(({ entry }) => webLink(entry.link));
    if (!links.some(Boolean)) throw new UserError('There is no link. Open an entry that has one first.');
    return links.filter((link) => link !== undefined);
  };

  async function markAllRead(nodes: readonly Node[]): Promise<void> {
    const refs = nodes.flatMap((node) => {
      if (node instanceof Container) return library.stored(node.id).flatMap((feed) => [...entriesOf(feed)]);
      return node instanceof EntryList ? [...node.entries()] : [];
    }).filter((ref) => !isMarked(ref, 'read'));
    await library.mark(refs, 'read', true);
    tree.relist();
    if (refs.length === 0) return;
    void vscode.window.showInformationMessage(`Marked ${counted(refs.length, 'entry', 'entries')} as read.`, 'Undo')
      .then((undo) => undo && library.mark(refs, 'read', false).catch(showError));
  }

  async function search(given?: unknown): Promise<void> {
    const query = typeof given === 'string' ? given : await vscode.window.showInputBox({
      title: 'Search Entries', value: tree.lastQuery, prompt: 'All words must occur. "Quotes" make a phrase, and -word leaves entries out.',
    });
    if (query === undefined) return;
    if (Object.values(parseQuery(query)).flat().length === 0) return tree.closeResults();
    await vscode.commands.executeCommand(`${VIEW}.focus`);
    await vscode.window.withProgress({ location: { viewId: VIEW } },
      async () => tree.showResults(query.trim(), await searchEntries(library.stored(), query)));
  }

  const showRead = (isShown: boolean) => () =>
    vscode.workspace.getConfiguration(SECTION).update('unreadOnly', !isShown, vscode.ConfigurationTarget.Global);
  return registerCommands({
    'beanery.feeds.nextUnread': () => reading.nextUnread(),
    'beanery.feeds.nextEntry': () => reading.move('next'),
    'beanery.feeds.previousEntry': () => reading.move('previous'),
    'beanery.feeds.markRead': marking('read', true),
    'beanery.feeds.markUnread': marking('read', false),
    'beanery.feeds.toggleRead': marking('read'),
    'beanery.feeds.star': marking('starred', true),
    'beanery.feeds.unstar': marking('starred', false),
    'beanery.feeds.toggleStar': marking('starred'),
    'beanery.feeds.markAllRead': (clicked, selected) => markAllRead(clickedNodes(clicked, selected)),
    'beanery.feeds.markEverythingRead': () => markAllRead([tree.root]),
    'beanery.feeds.openInBrowser': async (clicked, selected) => {
      // A Uri would change the escapes of the address, and VS Code takes a string here too.
      for (const link of linksMeant(clickedNodes(clicked, selected))) await vscode.commands.executeCommand('vscode.open', link);
    },
    'beanery.feeds.copyLink': (clicked, selected) => {
      const nodes = clickedNodes(clicked, selected);
      const feeds = nodes.flatMap((node) => (node instanceof FeedNode ? withoutCredentials(node.feed.url) : []));
      return vscode.env.clipboard.writeText((feeds.length > 0 ? feeds : linksMeant(nodes)).join('\n'));
    },
    'beanery.feeds.search': search,
    'beanery.feeds.closeSearch': () => tree.closeResults(),
    'beanery.feeds.showUnreadOnly': showRead(false),
    'beanery.feeds.showAll': showRead(true),
  } satisfies Record<string, Handler>);
}
