import { resolveLink } from './links';
import { guessText, htmlToText, oneLine, shorten, textToHtml } from './text';

/** The elements that can give each value, the best first. */
export const SOURCES = {
  id: ['rss:guid', 'atom:id', 'rdf:about', 'dc:identifier'],
  title: ['rss:title', 'atom:title', 'dc:title', 'itunes:title', 'media:title'],
  link: ['feedburner:origlink', 'rss:link', 'atom:link'],
  author: ['dc:creator', 'atom:author', 'rss:author', 'itunes:author', 'dc:author'],
  published: ['rss:pubdate', 'atom:published', 'atom:issued', 'dcterms:issued', 'dc:date', 'dcterms:date', 'atom:created', 'dcterms:created'],
  updated: ['atom:updated', 'atom:modified', 'dcterms:modified', 'rss:lastbuilddate', 'rss:updated'],
  content: [
    'content:encoded', 'atom:content', 'xhtml:body', 'rss:body', 'rss:fullitem', 'rss:description', 'atom:summary', 'atom:subtitle', 'atom:tagline',
    'dc:description', 'itunes:summary', 'media:description',
  ],
  category: ['rss:category', 'atom:category', 'dc:subject'],
  enclosure: ['rss:enclosure', 'media:content'],
  thumbnail: ['media:thumbnail'],
  comments: ['rss:comments'],
  ttl: ['rss:ttl'],
} as const;

export interface Field {
  name: string;
  value: string;
  attributes: Record<string, string | undefined>;
}

/** What a feed or an entry has for each value, in the order of `SOURCES`. */
export type Fields = Partial<Record<keyof typeof SOURCES, Field[]>>;

export interface Elements {
  format: string;
  feed: Fields;
  entries: Fields[];
}

/** `SOURCES` as one list. */
export const WANTED = Object.entries(SOURCES).flatMap(([kind, names]) => names.map((name: string) => ({ kind: kind as keyof Fields, name })));

export const baseOf = ({ attributes }: Field, base: string | undefined): string | undefined => resolveLink(attributes['xml:base'], base) ?? base;

/** What a field holds, after base64. `either` is for RSS, which does not say. */
function typed({ name, value, attributes: { type = '', mode, inline } }: Field): { value: string; kind: 'html' | 'text' | 'either' | 'binary' } {
  if (inline) return { value, kind: 'html' };
  if (!name.startsWith('atom:')) return { value, kind: name === 'media:description' && type !== 'html' ? 'text' : 'either' };
  const isText = /^(text|text\/plain|plain)?(;|$)/i.test(type);
  if (/^(image|audio|video)\/|pdf$/i.test(type)) return { value, kind: 'binary' };
  const isBase64 = mode === 'base64' || (type.includes('/') && !/^text\/|xml(;|$)/i.test(type) && /^[\w+/=\s]*$/.test(value));
  if (isBase64) return { value: Buffer.from(value, 'base64').toString(), kind: isText ? (type ? 'text' : 'either') : 'html' };
  return { value, kind: /html/i.test(type) ? 'html' : mode === 'escaped' && !type ? 'either' : 'text' };
}

const TO_TEXT = { html: htmlToText, either: guessText, text: oneLine, binary: () => '' };

export function plainText(field: Field): string {
  const { value, kind } = typed(field);
  return shorten(TO_TEXT[kind](value));
}

export function htmlOf(field: Field): string {
  const { value, kind } = typed(field);
  const { type = '' } = field.attributes;
  if (kind === 'binary') return /^image\/[\w+.-]+$/.test(type) && value ? `<img src="data:${type};base64,${value.replace(/[^\w+/=]/g, '')}">` : '';
  if (kind === 'either' && !value.includes('<')) return textToHtml(value).replace(/&amp;(?=#?\w+;)/g, '&');
  return kind === 'text' ? textToHtml(value) : value;
}

/** The address in a field, wherever its kind keeps it. */
export function linkOf(field: Field, base: string | undefined): string | undefined {
  const { value, attributes } = field;
  return resolveLink(attributes.href ?? attributes.url ?? attributes.src ?? (value || attributes['rdf:resource']), baseOf(field, base));
}
