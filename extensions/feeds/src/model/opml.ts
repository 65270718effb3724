import { escapeUTF8 } from 'entities';
import { withoutCredentials } from '@shared/net/address';
import { LineIndex } from '@shared/text/lines';
import { UserError } from '@shared/text/problems';
import { LIMITS } from './limits';
import { decodeDocument } from './parse/decode';
import { oneLine, shorten } from './parse/text';
import { scanTags, type Tag } from './parse/tags';
import { webAddress } from './refresh/discover';
import type { Outline } from './store/subscriptions';

export interface Opml {
  outlines: Outline[];
  /** What was left out, each with its line. */
  problems: string[];
}

/** Reads the feeds and folders of an OPML file, also where its exporter has escaped nothing. */
export function readOpml(bytes: Buffer, file: string): Opml {
  const problems: string[] = [];
  const text = decodeDocument(bytes, '', problems);
  if ((text.match(/<outline[\s>/]/gi)?.length ?? 0) > LIMITS.outlines) {
    throw new UserError(`The file has more than ${LIMITS.outlines.toLocaleString('en')} feeds and folders, which is the limit.`, file);
  }
  const tags = scanTags(text);
  if (!tags.some(({ name }) => name === 'opml' || name === 'outline')) {
    throw new UserError('This is not OPML. Export your feeds as OPML from the other reader.', file);
  }
  if (tags.some(({ name, contentEnd }) => name === 'opml' && contentEnd === undefined)) {
    problems.push('The file breaks off before its end, so feeds may be missing.');
  }
  const lines = new LineIndex(text);

  const leaveOut = ({ start }: Tag, cause: string): unknown => problems.push(`Line ${lines.placeOf(start).line}: ${cause}, and was left out.`);
  const feedOf = (tag: Tag, written: string, name: string): Outline[] => {
    const url = webAddress(written);
    if (!url) leaveOut(tag, `"${shorten(withoutCredentials(written), 100)}" is no http or https address`);
    return url ? [{ url, name: name && name !== written ? name : undefined, site: tag.attributes.get('htmlurl') || undefined }] : [];
  };
  const read = (from: number, to: number, depth: number): Outline[] => {
    const outlines: Outline[] = [];
    for (let index = from, tag = tags[index]; tag && index < to; tag = tags[index]) {
      const { attributes, next } = tag;
      const isOutline = tag.name === 'outline';
      const name = shorten(oneLine(attributes.get('text') || (attributes.get('title') ?? '')));
      const written = attributes.get('xmlurl') || (/^(rss|atom)$/i.test(attributes.get('type') ?? '') ? attributes.get('url') : undefined);
      // What is inside anything but a folder counts as standing beside it.
      const isFolder = isOutline && !written && name !== '' && depth < LIMITS.folderDepth
        && (next > index + 1 || !(attributes.has('url') || attributes.has('htmlurl') || attributes.has('xmlurl')));
      if (isFolder) outlines.push({ name, children: read(index + 1, next, depth + 1) });
      else if (isOutline && written) outlines.push(...feedOf(tag, written, name));
      else if (isOutline && name && next === index + 1) leaveOut(tag, `"${name}" has no xmlUrl`);
      index = isFolder ? next : index + 1;
    }
    return outlines;
  };
  return { outlines: read(0, tags.length, 0), problems };
}

const publicOf = (link: string): string => (link.includes('@') ? withoutCredentials(link) : link);

function outlineLines(outline: Outline, indent: string): string[] {
  const values = 'children' in outline
    ? { text: outline.name, title: outline.name }
    : { type: 'rss', text: outline.name, title: outline.name, xmlUrl: withoutCredentials(outline.url), htmlUrl: outline.site && publicOf(outline.site) };
  const attributes = Object.entries(values).map(([name, value]) => (value ? ` ${name}="${escapeUTF8(value.replace(/\p{Cc}/gu, ' '))}"` : '')).join('');
  if (!('children' in outline)) return [`${indent}<outline${attributes}/>`];
  return [`${indent}<outline${attributes}>`, ...outline.children.flatMap((child) => outlineLines(child, `${indent}  `)), `${indent}</outline>`];
}

/** Names and passwords in addresses are left out, since such files get passed around. */
export function writeOpml(outlines: Outline[]): string {
  const body = outlines.flatMap((outline) => outlineLines(outline, '    '));
  const head = ['<?xml version="1.0" encoding="UTF-8"?>', '<opml version="2.0">', '  <head><title>Feeds</title></head>'];
  return [...head, '  <body>', ...body, '  </body>', '</opml>', ''].join('\n');
}
