import fs from 'node:fs';
import path from 'node:path';
import { scratch } from '../../../test/harness/support';
import { Library } from '../src/model/library';
import { parseFeed } from '../src/model/parse/parse';
import { Logins } from '../src/model/store/logins';
import { Store } from '../src/model/store/store';

export const DAY = 86_400_000;

export const rss = (...items) => `<rss version="2.0"><channel><title>News</title>${items.map((item) => `<item>${item}</item>`).join('')}</channel></rss>`;
export const atom = (...entries) => `<feed xmlns="http://www.w3.org/2005/Atom">${entries.map((entry) => `<entry>${entry}</entry>`).join('')}</feed>`;
export const numbered = (...numbers) => rss(...numbers.map((number) => `<guid>${number}</guid><title>Entry ${number}</title><description>Text ${number}</description>`));
export const parse = (content, more = {}) => parseFeed({ bytes: Buffer.from(content), ...more });

/** The text of all files below a folder. */
export const textBelow = (folder) => fs.readdirSync(folder, { recursive: true }).map((name) => path.join(folder, name))
  .filter((file) => fs.statSync(file).isFile()).map((file) => fs.readFileSync(file, 'utf8')).join('\n');

/** A window's view of the store in `folder`. `secrets` holds what the editor's secret storage would. */
export function open(folder = scratch(), secrets = new Map()) {
  const store = new Store(folder);
  store.sync();
  const logins = new Logins(store, {
    get: async (key) => secrets.get(key), store: async (key, value) => secrets.set(key, value), delete: async (key) => secrets.delete(key),
  });
  return { folder, store, secrets, logins, library: new Library(store, logins) };
}

/** A new store with one feed, and ways to fill it. */
export async function oneFeed(text) {
  const window = open();
  const { id } = await window.store.changeSubscriptions((all) => all.addFeed({ url: 'https://news.invalid/' }));
  const feed = window.store.feed(id);
  const take = async (content, now = Date.UTC(2025, 0), keepDays = 0) => {
    const { entries } = await parse(content);
    return window.store.changeFeed(id, (stored) => stored.update(entries, keepDays, now));
  };
  const keyOf = (title) => feed.entries.find((entry) => entry.title === title).key;
  if (text) await take(text);
  return { ...window, id, feed, take, keyOf };
}
