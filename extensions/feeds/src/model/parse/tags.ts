import { decodeHTMLStrict } from 'entities';
import { hasMoreTagsThan } from '@shared/text/count-tags';
import { UserError } from '@shared/text/problems';
import { LIMITS } from '../limits';

/** A start tag. Names are in lower case. */
export interface Tag {
  name: string;
  attributes: ReadonlyMap<string, string>;
  start: number;
  contentStart: number;
  /** Missing where the element is never closed. */
  contentEnd?: number;
  /** The index of the first tag that is not inside it. An element that is never closed holds none. */
  next: number;
}

export const CDATA_START = '<![CDATA[';
export const CDATA_END = ']]>';

const MARKUP = /<(?:!\[CDATA\[|!--|(\/?)([A-Za-z_][\w.:-]*)(?=[\s/>]))/g;
const TAG_END = /\s*(\/?)>/y;
const AFTER_VALUE = String.raw`(?=\s*(?:\/?>|[\w:.-]+\s*=))`;
/** The second kind of value has quotes inside it that nobody escaped. */
const VALUE = String.raw`"([^"]*)"${AFTER_VALUE}|"([^<>=]{0,500}?)"${AFTER_VALUE}|"([^"<]*)"|'([^']*)'|([^\s<>]*?)(?=\s|\/?>)`;
/** The last branch steps over junk. */
const ATTRIBUTE = new RegExp(String.raw`\s*(?:([^\s=<>/"']+)(?:\s*=\s*(?:${VALUE}))?|[=/"'])`, 'y');

/** Only references that end in a semicolon, so `?a=1&copy=2` stays as it is. */
export const decodeEntities = (text: string): string => (text.includes('&') ? decodeHTMLStrict(text) : text);

export function checkTagCount(text: string): void {
  if (hasMoreTagsThan(LIMITS.tags, text)) {
    throw new UserError(`The document has more than ${LIMITS.tags.toLocaleString('en')} elements, which is the limit.`);
  }
}

const NO_ATTRIBUTES: Tag['attributes'] = new Map();

function readTagRest(text: string, from: number): { attributes: Tag['attributes']; end: number; isEmpty: boolean } | undefined {
  if (text[from] === '>') return { attributes: NO_ATTRIBUTES, end: from + 1, isEmpty: false };
  const attributes = new Map<string, string>();
  for (let count = 0, at = from; count <= LIMITS.attributesPerTag; count++, at = ATTRIBUTE.lastIndex) {
    TAG_END.lastIndex = ATTRIBUTE.lastIndex = at;
    const end = TAG_END.exec(text);
    if (end) return { attributes: attributes.size > 0 ? attributes : NO_ATTRIBUTES, end: TAG_END.lastIndex, isEmpty: end[1] === '/' };
    const match = ATTRIBUTE.exec(text);
    if (!match) break;
    const name = match[1]?.toLowerCase();
    if (name && !attributes.has(name)) attributes.set(name, decodeEntities(match[2] ?? match[3] ?? match[4] ?? match[5] ?? match[6] ?? '').trim());
  }
  return undefined;
}

/** Finds a string again and again from rising offsets, without reading any stretch twice. */
function finder(text: string, wanted: string): (from: number) => number {
  let found = -1;
  return (from) => {
    if (found < from) found = text.indexOf(wanted, from);
    if (found < 0) found = Infinity;
    return found;
  };
}

/**
 * Lists the start tags of XML or HTML, however broken, in linear time. An end tag closes the nearest open element of its name,
 * so a fault stays inside the element that has it. What is no tag counts as text.
 */
export function scanTags(text: string): Tag[] {
  checkTagCount(text);
  const tags: Tag[] = [];
  const open: Tag[] = [];
  const openCounts = new Map<string, number>();
  const count = (name: string, change: number): unknown => openCounts.set(name, (openCounts.get(name) ?? 0) + change);
  const [nextCdata, cdataEnd, commentEnd] = [finder(text, CDATA_START), finder(text, CDATA_END), finder(text, '-->')];

  /** A section that lacks its end would run into the next one, and take the entries between with it. */
  const afterCdata = (from: number): number => {
    const end = cdataEnd(from);
    if (end === Infinity) return from;
    const inside = nextCdata(from) < end ? text.slice(from, nextCdata(from)) : '';
    const ownEnd = inside.toLowerCase().indexOf(`</${open.at(-1)?.name}>`);
    return ownEnd < 0 ? end : from + ownEnd;
  };
  const close = (name: string, at: number): void => {
    if (!openCounts.get(name)) return;
    for (let tag = open.pop(); tag; tag = open.pop()) {
      count(tag.name, -1);
      if (tag.name === name) return void Object.assign(tag, { contentEnd: at, next: tags.length });
    }
  };

  MARKUP.lastIndex = 0;
  for (let match = MARKUP.exec(text); match; match = MARKUP.exec(text)) {
    const from = MARKUP.lastIndex;
    const name = match[2]?.toLowerCase();
    if (name === undefined) {
      const end = match[0] === CDATA_START ? afterCdata(from) : commentEnd(from);
      if (end !== Infinity) MARKUP.lastIndex = end;
    } else if (match[1]) {
      close(name, match.index);
    } else {
      const rest = readTagRest(text, from);
      if (!rest) continue;
      const { attributes, end, isEmpty } = rest;
      const tag = { name, attributes, start: match.index, contentStart: end, contentEnd: isEmpty ? end : undefined, next: tags.length + 1 };
      tags.push(tag);
      MARKUP.lastIndex = end;
      if (isEmpty) continue;
      open.push(tag);
      count(name, 1);
    }
  }
  return tags;
}
