import { pathToFileURL } from 'node:url';
import path from 'node:path';
import { webUrl, withCredentialsOf, withoutCredentials } from '@shared/net/address';
import type { Validators } from '@shared/net/get';
import { messageOf, UserError } from '@shared/text/problems';
import { LIMITS } from '../limits';
import type { ParsedFeed } from '../parse/feed';
import { NotAFeed, parseFeed } from '../parse/parse';
import { scanTags } from '../parse/tags';
import { download, type RequestOptions } from './download';

const FEED_TYPE = /^application\/(rss|atom|rdf|feed)\+(xml|json)|^(text|application)\/xml/i;
const FEED_PATH = /(^|\/)(feed|rss|atom)(\.xml|\.json|\/)?$|\.(rss|atom)$/i;
const USUAL_PATHS = ['feed', 'feed.xml', 'atom.xml', 'rss.xml', 'index.xml', 'feed.json'];

export interface FoundFeed {
  /** With the name and password that it was read with. */
  url: string;
  feed: ParsedFeed;
  validators?: Validators;
}

/** The web address that was meant by `example.org/blog` or `feed://example.org/rss`. */
export function webAddress(typed: string): string | undefined {
  const text = typed.trim().replace(/^<(.*)>$/, '$1')
    .replace(/^(feed|itpc|pcast):(?:\/\/)?(https?:\/\/)?/i, (_all, _scheme, inner?: string) => inner ?? 'http://');
  if (/^[a-z][a-z\d+.-]*:(?!\d+(\/|$))/i.test(text)) return webUrl(text)?.href;
  if (/^(localhost|127\.0\.0\.1|\[::1\])([:/]|$)/i.test(text)) return webUrl(`http://${text}`)?.href;
  return /^[^\s/\\.][^\s/\\]*[.:][^\s/\\]+(\/|$)/.test(text) ? webUrl(`https://${text}`)?.href : undefined;
}

/** What the user typed, as a web or `file:` address. */
export function typedAddress(typed: string): string {
  // Windows puts quotes around a path that is copied.
  const text = typed.trim().replace(/^"(.*)"$/, '$1');
  const address = path.isAbsolute(text) ? pathToFileURL(text).href : /^file:/i.test(text) && URL.canParse(text) ? new URL(text).href : webAddress(text);
  if (!address && /^https?:.*@/i.test(text)) throw new UserError('This is no address. In a password, write # as %23, / as %2F and ? as %3F.');
  if (!address) throw new UserError('This is no address. Give one such as https://example.org/blog, or the full path of a file.');
  return address;
}

/** The addresses to try for a page, in rounds: what it declares, what it links to on its own site, and the usual places. */
function candidatesOf(html: string, page: string): string[][] {
  const tags = scanTags(html);
  const base = webUrl(tags.find(({ name }) => name === 'base')?.attributes.get('href') ?? '', page)?.href ?? page;
  const targets = (wanted: typeof tags): URL[] =>
    wanted.flatMap(({ attributes }) => webUrl(attributes.get('href')?.replace(/^feed:\/\//i, '//') || ':', base) ?? []);
  const declared = tags.filter(({ name, attributes }) => {
    const [relations, type = ''] = [attributes.get('rel')?.toLowerCase().split(/\s+/) ?? [], attributes.get('type')];
    const isJsonFeed = type === 'application/json' && /feed/i.test(`${attributes.get('href')} ${attributes.get('title')}`);
    return name === 'link' && attributes.has('href')
      && (relations.includes('feed') || (relations.includes('alternate') && (FEED_TYPE.test(type) || isJsonFeed)));
  });
  const linked = targets(tags.filter(({ name }) => name === 'a')).filter((url) => url.origin === new URL(page).origin && FEED_PATH.test(url.pathname));
  const folder = page.replace(/[?#].*/, '').replace(/(\/\/[^/]+.*\/[^/.]+)$/, '$1/');
  const usual = ['', '/'].map((root) => USUAL_PATHS.map((name) => new URL(root + name, folder)));
  return [targets(declared), linked, ...usual].map((urls) => urls.map(({ href }) => href));
}

async function readFeedAt(url: string, options: RequestOptions): Promise<FoundFeed> {
  const { document = { bytes: Buffer.alloc(0) }, movedTo, validators } = await download(url, options);
  return { url: withCredentialsOf(url, movedTo ?? url), feed: await parseFeed(document), validators };
}

/** The feed at an address, or else the feeds of the page that is there, in its order. Each has been read, and there is at least one. */
export async function findFeeds(url: string, options: RequestOptions): Promise<FoundFeed[]> {
  try {
    return [await readFeedAt(url, options)];
  } catch (error) {
    if (!(error instanceof NotAFeed) || !error.address || !/<(html|head|body|link|a|!doctype html)[\s>]/i.test(error.text)) throw error;
    const tried = new Set([url]);
    let cause = 'It names no feed, and none is at the usual places. Look on the site for its address.';
    for (const [round, candidates] of candidatesOf(error.text, error.address).entries()) {
      const fresh = [...new Set(candidates)].filter((candidate) => !tried.has(candidate)).slice(0, LIMITS.candidates);
      for (const candidate of fresh) tried.add(candidate);
      const results = await Promise.allSettled(fresh.map((candidate) => readFeedAt(withCredentialsOf(url, candidate), options)));
      options.signal?.throwIfAborted();
      const found = results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []));
      if (found.length > 0) return [...new Map(found.map((each) => [each.url, each])).values()].slice(0, round < 2 ? undefined : 1);
      if (round === 0 && results[0]?.status === 'rejected') {
        cause = `The feed that it names, ${withoutCredentials(fresh[0] ?? '')}, failed: ${messageOf(results[0].reason)}`;
      }
    }
    throw new UserError(`This is a web page, not a feed. ${cause}`);
  }
}
