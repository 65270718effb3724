import Parser from 'rss-parser';
import { firstDate } from './dates';
import { type Body, distinctEnclosures, type Enclosure, type ParsedEntry, type ParsedFeed } from './feed';
import { isWebLink, resolveLink } from './links';
import { repair } from './repair';
import { type Field, fieldsOf, htmlOf, linkOf, passingName, plainText, type RawFields, SOURCES } from './xml-fields';

const NAMES = new Map(Object.values(SOURCES).flat().map((name) => [name, passingName(name)]));
const WHOLE_ELEMENTS = [...NAMES].map(([name, passing]) => [passing, name, { keepArray: true }]);

function first<T>(fields: Field[], read: (field: Field) => T | undefined): T | undefined {
  for (const field of fields) {
    const value = read(field);
    if (value) return value;
  }
  return undefined;
}

const relationOf = ({ attributes: { rel } }: Field): string => rel?.toLowerCase().replace(/^.*\/relation\//, '') || 'alternate';
const related = (raw: RawFields, relation: string): Field[] => fieldsOf(raw, 'link').filter((link) => relationOf(link) === relation);

/** The page for people, before another form of the same thing. */
function pageLink(raw: RawFields, base: string | undefined): string | undefined {
  const links = related(raw, 'alternate');
  const pages = links.filter(({ attributes: { type = 'html' } }) => /html/i.test(type));
  return first([...pages, ...links], (link) => linkOf(link, base));
}

/** Where an element is repeated, the last one counts. */
function dateOf(raw: RawFields, kind: 'published' | 'updated', problems: string[]): number | undefined {
  const byName = new Map(fieldsOf(raw, kind).map(({ name, value }) => [name, value]));
  return firstDate([...byName.values()], problems);
}

function idOf(raw: RawFields, base: string | undefined): string | undefined {
  return first(fieldsOf(raw, 'id'), ({ name, value, attributes }) =>
    (name === 'atom:id' && value.startsWith('/') ? resolveLink(value, attributes.base ?? base) : value));
}

/** An RSS guid is the link unless it says otherwise, and many Atom ids are. */
function linkFromId(raw: RawFields, base: string | undefined): string | undefined {
  return first(fieldsOf(raw, 'id'), ({ name, value, attributes }) => {
    const claim = attributes.ispermalink?.toLowerCase();
    const isPath = name === 'rss:guid' && (claim === 'true' ? value.includes('/') : value.startsWith('/'));
    const link = isPath ? resolveLink(value, attributes.base ?? base) : value;
    return claim !== 'false' && isWebLink(link) ? link : undefined;
  });
}

function authorOf(raw: RawFields): string | undefined {
  const fields = fieldsOf(raw, 'author').filter(({ value }) => value);
  const names = fields.filter(({ name }) => name === fields[0]?.name).map((field) => plainText(field).replace(/^\S+@\S+ \((.+)\)$/, '$1'));
  return names.join(', ') || undefined;
}

function enclosuresOf(raw: RawFields, base: string | undefined, hasPicture: boolean): Enclosure[] {
  const outOfLine = fieldsOf(raw, 'content').filter(({ attributes: { src } }) => src);
  const thumbnails = hasPicture ? [] : fieldsOf(raw, 'thumbnail').slice(0, 1);
  // Blogs list the pictures of the text, and their authors' portraits, as media too.
  const media = fieldsOf(raw, 'enclosure').filter(({ attributes: { medium, type } }) => !(hasPicture && medium === 'image') && !type?.includes('flash'));
  return distinctEnclosures([...media, ...related(raw, 'enclosure'), ...outOfLine, ...thumbnails].map((field) => {
    const { type, medium = field.name === 'media:thumbnail' ? 'image' : undefined, length, filesize, title } = field.attributes;
    return { url: linkOf(field, base), type: type ?? medium, bytes: length ?? filesize, title };
  }));
}

function bodyOf(raw: RawFields, link: string | undefined, base: string | undefined): Body {
  const content = first(fieldsOf(raw, 'content'), (field) => {
    const html = htmlOf(field);
    return html ? { html, base: field.attributes.base } : undefined;
  });
  const categories = fieldsOf(raw, 'category').map((field) => field.attributes.label ?? field.attributes.term ?? plainText(field));
  const discussions = related(raw, 'replies').filter(({ attributes: { type } }) => type === 'text/html');
  return {
    html: content?.html ?? '',
    // Without `xml:base`, a relative link was nearly always written for the entry's own page.
    base: content?.base ?? (isWebLink(link) ? link : base),
    enclosures: enclosuresOf(raw, base, /<img\b/i.test(content?.html ?? '')),
    categories: [...new Set(categories.filter(Boolean))],
    comments: first([...fieldsOf(raw, 'comments'), ...discussions], (field) => linkOf(field, base)),
  };
}

function entryOf(raw: RawFields, base: string | undefined, feedAuthor: string | undefined, problems: string[]): ParsedEntry {
  const link = pageLink(raw, base) ?? linkFromId(raw, base);
  return {
    id: idOf(raw, base),
    title: first(fieldsOf(raw, 'title'), plainText) ?? '',
    link,
    author: authorOf(raw) ?? feedAuthor,
    published: dateOf(raw, 'published', problems),
    updated: dateOf(raw, 'updated', problems),
    body: bodyOf(raw, link, base),
  };
}

/** Reads RSS, RDF or Atom that came from `address`. Nothing if the text is none of them. */
export async function parseXmlFeed(text: string, address: string | undefined, problems: string[]): Promise<ParsedFeed | undefined> {
  const repaired = repair(text, NAMES, address, problems);
  if (!repaired) return undefined;
  // The library's types leave out the options that a feed's fields take just as an item's do.
  const parser = new Parser<RawFields, RawFields>({ customFields: { feed: WHOLE_ELEMENTS as never, item: WHOLE_ELEMENTS as never } });
  const raw = await parser.parseString(repaired.xml);
  // A file has no address of its own, so it is asked where it belongs.
  const base = address ?? [first(related(raw, 'self'), (self) => linkOf(self, undefined)), pageLink(raw, undefined)].find(isWebLink);
  const author = authorOf(raw);
  return {
    format: repaired.format,
    id: idOf(raw, base),
    title: first(fieldsOf(raw, 'title'), plainText) ?? '',
    link: pageLink(raw, base),
    description: first(fieldsOf(raw, 'content'), plainText),
    updated: dateOf(raw, 'updated', problems) ?? dateOf(raw, 'published', problems),
    ttlMinutes: first(fieldsOf(raw, 'ttl'), ({ value }) => Math.max(0, Number(value))),
    entries: raw.items.map((item) => entryOf(item, base, author, problems)),
    problems,
  };
}
