import { parse as parseLeniently } from 'jsonc-parser/lib/esm/main.js';
import { messageOf, UserError } from '@shared/text/problems';
import { printable } from '@shared/text/wording';
import { LIMITS } from '../limits';
import { firstDate } from './dates';
import { distinctEnclosures, type ParsedEntry, type ParsedFeed } from './feed';
import { isWebLink, resolveLink } from './links';
import { decodeEntities } from './tags';
import { oneLine, shorten, textToHtml } from './text';

type JsonObject = Record<string, unknown>;

const isObject = (value: unknown): value is JsonObject => typeof value === 'object' && value !== null && !Array.isArray(value);
const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : [value]);
const textOf = (value: unknown): string | undefined =>
  (typeof value === 'string' || typeof value === 'number' ? String(value).trim() || undefined : undefined);
/** These are plain text, yet blog software writes its dashes and quotes as references. */
const lineOf = (value: unknown): string => shorten(oneLine(printable(textOf(value)?.replace(/&#\d+;/g, decodeEntities) ?? '')));

function authorOf({ authors, author }: JsonObject): string | undefined {
  return listOf(authors ?? author).map((each) => lineOf(isObject(each) ? each.name : each)).filter(Boolean).join(', ') || undefined;
}

function entryOf(item: JsonObject, base: string | undefined, feedAuthor: string | undefined, problems: string[]): ParsedEntry {
  const address = (value: unknown): string | undefined => resolveLink(textOf(value), base);
  const id = textOf(item.id);
  const link = address(item.url) ?? address(item.external_url) ?? (isWebLink(id) ? id : undefined);
  const html = textOf(item.content_html) ?? textToHtml(textOf(item.content_text) ?? textOf(item.summary) ?? '');
  const attachments = listOf(item.attachments).filter(isObject)
    .map((each) => ({ url: address(each.url), type: textOf(each.mime_type), bytes: textOf(each.size_in_bytes), title: textOf(each.title) }));
  const pictures = /<img\b/i.test(html) ? [] : [{ url: address(item.image), type: 'image' }];
  return {
    id,
    title: lineOf(item.title),
    link,
    author: authorOf(item) ?? feedAuthor,
    published: firstDate([textOf(item.date_published)], problems),
    updated: firstDate([textOf(item.date_modified)], problems),
    body: {
      html,
      base: isWebLink(link) ? link : base,
      enclosures: distinctEnclosures([...attachments, ...pictures]),
      categories: listOf(item.tags).map(lineOf).filter(Boolean),
    },
  };
}

/** What is left of JSON with a fault, such as a stray comma or a missing end. */
function salvage(text: string): unknown {
  try {
    return parseLeniently(text, [], { allowTrailingComma: true });
  } catch {
    return undefined;
  }
}

/** Brackets in a text count too, so that nothing need be built to tell. */
function checkObjectCount(text: string): void {
  let count = 0;
  for (const bracket of '{[') for (let at = text.indexOf(bracket); at >= 0; at = text.indexOf(bracket, at + 1)) count++;
  if (count > LIMITS.tags) throw new UserError(`The JSON has more than ${LIMITS.tags.toLocaleString('en')} objects and lists, which is the limit.`);
}

function parseJson(text: string, problems: string[]): unknown {
  checkObjectCount(text);
  // An id is often a number, and one past 2^53 would come out as another.
  const exact = text.replace(/(?<!\\)("id"\s*:\s*)(\d{16,})(?=\s*[,}])/g, '$1"$2"');
  try {
    return JSON.parse(exact);
  } catch (error) {
    const [cause, rest] = [oneLine(messageOf(error)), salvage(exact)];
    if (!isObject(rest) || !Array.isArray(rest.items) || rest.items.length === 0) {
      throw new UserError(`This cannot be read: its JSON is broken (${cause}).`);
    }
    problems.push(`The JSON is broken, so entries may be missing or cut short (${cause}).`);
    return rest;
  }
}

/** Reads JSON Feed 1 or 1.1 that came from `address`. Nothing if the text is other JSON. */
export function parseJsonFeed(text: string, address: string | undefined, problems: string[]): ParsedFeed | undefined {
  const feed = parseJson(text, problems);
  if (!isObject(feed)) return undefined;
  const version = /jsonfeed\.org\/version\/([\d.]{1,10})/.exec(textOf(feed.version) ?? '')?.[1];
  if (!version && !(Array.isArray(feed.items) && textOf(feed.title))) return undefined;
  const base = address ?? [textOf(feed.feed_url), textOf(feed.home_page_url)].find(isWebLink);
  const items = listOf(feed.items ?? []);
  if (!items.every(isObject)) problems.push('An item that is no JSON object was left out.');
  return {
    format: `JSON Feed ${version ?? ''}`.trim(),
    title: lineOf(feed.title),
    link: resolveLink(textOf(feed.home_page_url), base),
    description: lineOf(feed.description) || undefined,
    entries: items.filter(isObject).map((item) => entryOf(item, base, authorOf(feed), problems)),
    problems,
  };
}
