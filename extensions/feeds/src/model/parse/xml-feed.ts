import { firstDate } from './dates';
import { readAsItIs } from './elements';
import { type Body, distinctEnclosures, type Enclosure, type ParsedEntry, type ParsedFeed } from './feed';
import { isWebLink } from './links';
import { readRepaired } from './repair';
import { baseOf, type Elements, type Field, type Fields, htmlOf, linkOf, plainText } from './xml-fields';

/** In pixels. A smaller thumbnail is the author's portrait. */
const SMALLEST_PREVIEW = 100;

function first<T>(fields: Field[] = [], read: (field: Field) => T | undefined): T | undefined {
  for (const field of fields) {
    const value = read(field);
    if (value) return value;
  }
  return undefined;
}

const relationOf = ({ attributes: { rel } }: Field): string => rel?.toLowerCase().replace(/^.*\/relation\//, '') || 'alternate';
const related = ({ link = [] }: Fields, relation: string): Field[] => link.filter((each) => relationOf(each) === relation);

/** The page for people, before another form of the same thing. */
function pageLink(fields: Fields, base: string | undefined): string | undefined {
  const links = related(fields, 'alternate');
  return first(links, (link) => (/html/i.test(link.attributes.type ?? 'html') ? linkOf(link, base) : undefined))
    ?? first(links, (link) => linkOf(link, base));
}

/** Where an element is repeated, the last one counts. */
function dateOf(dates: Field[] | undefined, problems: string[]): number | undefined {
  return dates && firstDate(dates.filter(({ name }, index) => dates[index + 1]?.name !== name).map(({ value }) => value), problems);
}

function idOf({ id }: Fields, base: string | undefined): string | undefined {
  return first(id, (field) => (field.name === 'atom:id' && field.value.startsWith('/') ? linkOf(field, base) : field.value));
}

/** An RSS guid is the link unless it says otherwise, and many Atom ids are. */
function linkFromId({ id }: Fields, base: string | undefined): string | undefined {
  return first(id, (field) => {
    const { name, value, attributes } = field;
    const claim = attributes.ispermalink?.toLowerCase();
    const isPath = name === 'rss:guid' && (claim === 'true' ? value.includes('/') : value.startsWith('/'));
    const link = isPath ? linkOf(field, base) : value;
    return claim !== 'false' && isWebLink(link) ? link : undefined;
  });
}

function authorOf({ author }: Fields): string | undefined {
  const best = author?.find(({ value }) => value)?.name;
  return best && author?.filter(({ name, value }) => name === best && value)
    .map((field) => plainText(field).replace(/^[^\s@]+@\S+ \((.+)\)$/, '$1')).join(', ');
}

function enclosuresOf(fields: Fields, base: string | undefined, html: string): Enclosure[] {
  const { enclosure = [], thumbnail = [], content = [] } = fields;
  const hasPicture = enclosure.length + thumbnail.length > 0 && /<img\b/i.test(html);
  // Blogs list the pictures of the text, and their authors' portraits, as media too.
  const media = enclosure.filter(({ attributes: { medium, type } }) => !(hasPicture && medium === 'image') && !type?.includes('flash'));
  const previews = hasPicture ? [] : thumbnail.filter(({ attributes: { width } }) => !(Number(width) < SMALLEST_PREVIEW)).slice(0, 1);
  const all = media.concat(related(fields, 'enclosure'), content.filter(({ attributes: { src } }) => src), previews);
  return all.length === 0 ? [] : distinctEnclosures(all.map((field) => {
    const { type, medium = field.name === 'media:thumbnail' ? 'image' : undefined, length, filesize, title } = field.attributes;
    return { url: linkOf(field, base), type: type ?? medium, bytes: length ?? filesize, title };
  }));
}

function bodyOf(fields: Fields, link: string | undefined, base: string | undefined): Body {
  const content = first(fields.content, (field) => {
    const html = htmlOf(field);
    return html ? { html, base: field.attributes['xml:base'] ? baseOf(field, base) : undefined } : undefined;
  });
  const categories = fields.category?.map((field) => field.attributes.label ?? field.attributes.term ?? plainText(field)).filter(Boolean) ?? [];
  const discussion = fields.comments ?? related(fields, 'replies').filter(({ attributes: { type } }) => type === 'text/html');
  return {
    html: content?.html ?? '',
    // Without `xml:base`, a relative link was nearly always written for the entry's own page.
    base: content?.base ?? (isWebLink(link) ? link : base),
    enclosures: enclosuresOf(fields, base, content?.html ?? ''),
    categories: categories.length > 1 ? [...new Set(categories)] : categories,
    comments: first(discussion, (field) => linkOf(field, base)),
  };
}

function entryOf(fields: Fields, base: string | undefined, feedAuthor: string | undefined, problems: string[]): ParsedEntry {
  const link = pageLink(fields, base) ?? linkFromId(fields, base);
  return {
    id: idOf(fields, base),
    title: first(fields.title, plainText) ?? '',
    link,
    author: authorOf(fields) ?? feedAuthor,
    published: dateOf(fields.published, problems),
    updated: dateOf(fields.updated, problems),
    body: bodyOf(fields, link, base),
  };
}

export function feedOf({ format, feed, entries }: Elements, address: string | undefined, problems: string[]): ParsedFeed {
  // A file has no address of its own, so it is asked where it belongs.
  const base = address ?? [first(related(feed, 'self'), (self) => linkOf(self, undefined)), pageLink(feed, undefined)].find(isWebLink);
  const author = authorOf(feed);
  return {
    format,
    id: idOf(feed, base),
    title: first(feed.title, plainText) ?? '',
    link: pageLink(feed, base),
    description: first(feed.content, plainText),
    updated: dateOf(feed.updated, problems) ?? dateOf(feed.published, problems),
    ttlMinutes: first(feed.ttl, ({ value }) => Math.max(0, Number(value))),
    entries: entries.map((fields) => entryOf(fields, base, author, problems)),
    problems,
  };
}

/** Reads RSS, RDF or Atom that came from `address`. Nothing if the text is none of them. */
export async function parseXmlFeed(text: string, address: string | undefined, problems: string[]): Promise<ParsedFeed | undefined> {
  const elements = await readAsItIs(text, address) ?? readRepaired(text, address, problems);
  return elements && feedOf(elements, address, problems);
}
