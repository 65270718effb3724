import { randomBytes } from 'node:crypto';
import { hasCredentials, sharesLogin, webUrl, withCredentialsOf, withoutCredentials } from '@shared/net/address';
import type { Store } from './store';
import type { Feed } from './subscriptions';

/** The editor's secret storage. */
export interface Secrets {
  get(key: string): PromiseLike<string | undefined>;
  store(key: string, value: string): PromiseLike<void>;
  delete(key: string): PromiseLike<void>;
}

export type Address = Pick<Feed, 'url' | 'login'>;

const keyOf = (login: string): string => `login.v1.${login}`;
/** The origin with its name and password, so that they can be sent nowhere else. */
const secretOf = (address: string): string => new URL('/', address).href;

/** Keeps the names and passwords of feeds in the secret storage, and out of the store's files. */
export class Logins {
  constructor(private readonly store: Store, private readonly secrets: Secrets) {
    store.onDidDropLogin((login) => void this.forget(login));
  }

  /** What a subscription holds of an address. Its name and password, if it has any, are put away. */
  async putAway(address: string): Promise<Address> {
    if (!hasCredentials(webUrl(address))) return { url: address };
    const login = randomBytes(6).toString('hex');
    await this.secrets.store(keyOf(login), secretOf(address));
    return { url: withoutCredentials(address), login };
  }

  /** A secret that cannot be deleted is only of no more use. */
  async forget(login: string): Promise<void> {
    await this.secrets.delete(keyOf(login)).then(undefined, () => undefined);
  }

  /** The address to fetch. Where this editor lacks the secret, the server will ask for it. */
  async signedIn({ url, login }: Address): Promise<string> {
    const secret = login && await this.secrets.get(keyOf(login));
    return secret ? withCredentialsOf(secret, url) : url;
  }

  /** An address without a name and password keeps those of the feed, as long as it stays on the same site. */
  async changeAddress(feed: Feed, address: string): Promise<void> {
    const [from, to] = [webUrl(feed.url), webUrl(address)];
    const { url, login = from && to && sharesLogin(from, to) ? feed.login : undefined } = await this.putAway(withCredentialsOf(feed.url, address));
    await this.store.changeSubscriptions((all) => all.changeFeed(feed.id, { url, login }));
  }

  /**
   * Takes over the passwords that earlier releases left in the store. Call it once for each start.
   * Without a keyring, VS Code keeps secrets only in memory, and does not say so. So one start copies a password,
   * and only a later one that finds the copy takes it out of the files.
   */
  async takeOverStored(): Promise<void> {
    for (const item of this.store.subscriptions.data.items) {
      // A layer's password stands in that layer's file anyway.
      if (item.kind !== 'feed' || item.url === item.originUrl || !hasCredentials(webUrl(item.url))) continue;
      const { id, url } = item;
      if (await this.secrets.get(keyOf(id)) !== secretOf(url)) {
        await this.secrets.store(keyOf(id), secretOf(url));
        continue;
      }
      await this.store.changeFeed(id, (feed) => feed.status.url && feed.setStatus({ ...feed.status, url: withoutCredentials(feed.status.url) }));
      await this.store.changeSubscriptions((all) => all.feed(id)?.url === url && all.changeFeed(id, { url: withoutCredentials(url), login: id }));
    }
  }
}
