import * as vscode from 'vscode';
import { type EntryRef, idOf, isMarked } from '../model/library';
import { neighbour, nextWhere } from '../model/reading/order';
import type { PageState } from '../webview/protocol';
import type { TreeContext } from './nodes/context';
import { EntryList } from './nodes/entry-list';
import { EntryNode } from './nodes/entry-node';
import { FolderNode } from './nodes/folder-node';
import type { ReaderPane } from './reader-pane';
import type { FeedTree } from './tree';

/** Opens entries, and moves from one to the next in the list where the user is. */
export class Reading implements vscode.WebviewPanelSerializer<PageState | undefined> {
  private steps: Promise<unknown> = Promise.resolve();

  constructor(private readonly context: TreeContext, private readonly tree: FeedTree, private readonly pane: ReaderPane) {}

  async open(node: EntryNode): Promise<void> {
    this.context.lingering.add(node.name);
    if (!this.tree.selection.includes(node)) this.tree.select(node);
    this.pane.show(node.ref);
    await this.context.library.mark([node.ref], 'read', true);
  }

  /** After the rest of the present list come the feeds that follow, and then those before. */
  nextUnread(): Promise<void> {
    return this.step((list, id) => {
      const { library } = this.context;
      const [selected] = this.tree.selection;
      const isUnread = (ref: EntryRef): boolean => !isMarked(ref, 'read');
      const feeds = library.feeds().flatMap((feed) => this.tree.feedNode(feed.id) ?? []);
      const start = selected instanceof FolderNode ? library.feeds(selected.id)[0]?.id : list?.name;
      const at = Math.max(0, feeds.findIndex(({ name }) => name === start));
      const others = [...feeds.slice(at), ...feeds.slice(0, at)].filter(({ stored }) => stored.unread > 0);
      for (const each of list ? [list, ...others] : others) {
        const ref = nextWhere(each.entries(), each === list ? id : undefined, isUnread);
        if (ref) return [each, ref];
      }
      return 'There are no unread entries.';
    });
  }

  move(direction: 'next' | 'previous'): Promise<void> {
    return this.step((list, id) => {
      const ref = list && neighbour(list.entries(), id, direction);
      return ref ? [list, ref] : `There is no ${direction} entry in this list.`;
    });
  }

  deserializeWebviewPanel(panel: vscode.WebviewPanel, state: PageState | undefined): Promise<void> {
    const [feedId = '', key = ''] = String(state?.id).split('/');
    const feed = this.tree.feedNode(feedId)?.stored;
    const entry = feed?.entry(key);
    if (feed && entry) this.pane.show({ feed, entry }, panel);
    else panel.dispose();
    return Promise.resolve();
  }

  /** Keys that are pressed quickly take a step each. */
  private step(find: (list: EntryList | undefined, id: string | undefined) => [EntryList, EntryRef] | string): Promise<void> {
    const step = this.steps.then(async () => {
      const found = find(...this.position());
      if (typeof found === 'string') return void vscode.window.setStatusBarMessage(`$(rss) ${found}`, 4000);
      const node = await found[0].nodeOf(idOf(found[1]));
      if (node) await this.open(node);
    });
    this.steps = step.catch(() => undefined);
    return step;
  }

  private position(): [list: EntryList | undefined, id: string | undefined] {
    const [selected] = this.tree.selection;
    if (selected instanceof EntryNode) return [selected.parent, selected.name];
    if (selected) return [selected instanceof EntryList ? selected : undefined, undefined];
    const { current } = this.pane;
    return [current && this.tree.feedNode(current.feed.id), current && idOf(current)];
  }
}
