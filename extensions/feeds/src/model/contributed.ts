import { webUrl } from '@shared/net/address';
import { titleOf } from '@shared/platform/layers/attributes';
import type { LayerEntry } from '@shared/platform/layers/registry';
import type { Item, Subscriptions } from './store/subscriptions';

export const SUBSCRIPTIONS_FOLDER = 'Feeds/Subscriptions';

function addressOf({ attributes, url }: LayerEntry): string | undefined {
  const address = String(attributes.url ?? url);
  return address.startsWith('file:') ? address : webUrl(address)?.href;
}

const everyEntry = (entries: readonly LayerEntry[]): LayerEntry[] => entries.flatMap((entry) => [entry, ...everyEntry(entry.children)]);

/**
 * The feeds and folders that layers contribute. Each becomes a subscription once, which the user can then rename, move or delete.
 * Windows may have different extensions, so one whose layer entry is missing is hidden, and keeps what it has.
 */
export class Contributed {
  private readonly byPath: Map<string, LayerEntry>;

  constructor(entries: readonly LayerEntry[] = []) {
    this.byPath = new Map(everyEntry(entries).map((entry) => [entry.path, entry]));
  }

  get isEmpty(): boolean {
    return this.byPath.size === 0;
  }

  entryOf({ origin }: Item): LayerEntry | undefined {
    return origin === undefined ? undefined : this.byPath.get(origin);
  }

  isShown(item: Item, subscriptions: Subscriptions): boolean {
    return item.origin === undefined || this.byPath.has(item.origin)
      || subscriptions.childrenOf(item.id).some((child) => this.isShown(child, subscriptions));
  }

  /** Adds those that are new, and follows an address that a layer has changed. Returns what is wrong with the others. */
  adoptInto(subscriptions: Subscriptions): string[] {
    const problems: string[] = [];
    const known = new Map(subscriptions.data.items.map((item) => [item.origin, item]));
    for (const [origin, entry] of this.byPath) {
      if (subscriptions.data.dismissed.includes(origin)) continue;
      const [item, url] = [known.get(origin), addressOf(entry)];
      const parent = known.get(origin.slice(0, origin.lastIndexOf('/')))?.id;
      if (entry.isFolder) known.set(origin, item ?? Object.assign(subscriptions.addFolder(titleOf(entry), parent), { origin }));
      else if (!url) problems.push(`${origin} of ${entry.owner} needs a "url" attribute with an http or https address.`);
      else if (!item) subscriptions.addFeed({ url, parent, origin, originUrl: url });
      else if (item.kind === 'feed' && item.originUrl !== url) Object.assign(item, { url, originUrl: url });
    }
    return problems;
  }
}
