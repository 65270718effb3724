import * as vscode from 'vscode';
import { withoutCredentials } from '@shared/net/address';
import type { Property, PropertySet } from '@shared/platform/properties';
import { UserError } from '@shared/text/problems';
import { LIMITS } from '../../model/limits';
import { typedAddress } from '../../model/refresh/discover';
import type { Feed } from '../../model/store/subscriptions';
import { whenText } from '../../model/time-text';
import { settings } from '../settings';
import type { TreeContext } from './context';
import { facts } from './facts';
import type { FeedNode } from './feed-node';

function editable(node: FeedNode, { library }: TreeContext): Property[] {
  const { feed } = node;
  const change = (values: Partial<Feed>): Promise<void> => library.store.changeSubscriptions((all) => all.changeFeed(feed.id, values));
  return [
    { name: 'name', displayName: 'Name', value: node.displayName, modified: feed.name !== undefined, set: node.rename, reset: () => node.rename('') },
    {
      name: 'url', displayName: 'Address', value: withoutCredentials(feed.url),
      description: 'For a feed that needs a login, type https://NAME:PASSWORD@host/path. They go into the secret storage, and are not shown again.',
      async set(value) {
        await library.logins.changeAddress(feed, typedAddress(value));
        if (vscode.workspace.isTrusted) void node.refresh();
      },
    },
    {
      name: 'minutes', displayName: 'Refresh Minutes', value: String(feed.minutes ?? settings().refreshMinutes), editor: { kind: 'number', integer: true },
      description: 'The time between refreshes. With 0, it is refreshed only by hand.', modified: feed.minutes !== undefined,
      async set(value) {
        if (!/^\d+$/.test(value.trim())) throw new UserError('Give a whole number of minutes, or 0 for by hand only.');
        await change({ minutes: Math.min(Number(value), LIMITS.refreshMinutes) });
      },
      reset: () => change({ minutes: undefined }),
    },
  ];
}

export function feedProperties(node: FeedNode, context: TreeContext): PropertySet[] {
  const { feed, status, stored } = node;
  const next = context.refreshing.refresher.nextRefresh(feed);
  const about = facts({
    Login: feed.login && 'In the secret storage', Site: node.site, Description: status.description, Format: status.format,
    'Contributed By': context.library.contributed.entryOf(feed)?.owner,
  });
  const state = facts({
    Error: status.error, Entries: String(stored.entries.length), Unread: String(stored.unread), 'Last Refresh': whenText(status.succeeded) || 'Never',
    'Last Attempt': status.error && whenText(status.checked), 'Next Refresh': whenText(next) || 'By hand', Problems: status.problems?.join(' '),
  });
  return [
    { name: 'feed', displayName: 'Feed', properties: [...editable(node, context), ...about] },
    { name: 'status', displayName: 'Status', properties: state },
  ];
}
