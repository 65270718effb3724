import type { EventEmitter } from 'node:events';
import Parser from 'rss-parser';
import { resolveLink } from './links';
import { declaredPrefixes, dialectOf, formatOf, prefixOf, qualifiedName } from './names';
import { CDATA_END, checkTagCount, scanTags, type Tag } from './tags';
import { baseOf, type Elements, type Field, type Fields, WANTED } from './xml-fields';

/** An element as rss-parser hands it over: its text, its attributes, and its children by name. */
type RawElement = string | { _?: string; $?: Field['attributes']; name?: RawElement[] };
type RawFields = Record<string, RawElement[] | undefined> & { 'rdf:about'?: string; $?: Field['attributes'] };

/**
 * Each element passes through rss-parser under an alias. Under their own names, the library throws on one bad date or link,
 * and takes quadratic time over some content.
 */
const ALIASED = WANTED.map((source, index) => ({ ...source, alias: `f${index}` }));
const ALIASES = new Map(ALIASED.map(({ name, alias }) => [name, alias]));
const STRUCTURE = new Set(['rss', 'channel', 'item', 'feed', 'entry', 'rdf:RDF', 'name']);

/** What the library would misread without complaint: entities of a DOCTYPE, inline markup, and references to windows-1252. */
const MISREAD = /<(?:!ENTITY|media:group)|type=.(?:application\/)?xhtml|&#(?:0*1[2-5]\d|x0*[89][\da-f]);/i;

class NeedsRepair extends Error {}

function fieldOf(name: string, element: RawElement): Field {
  if (typeof element === 'string') return { name, value: element.trim(), attributes: {} };
  if (element.name?.[0] && /:(author|creator)$/.test(name)) return fieldOf(name, element.name[0]);
  for (const key in element) if (key !== '_' && key !== '$') throw new NeedsRepair();
  return { name, value: element._?.trim() ?? '', attributes: element.$ ?? {} };
}

/** `base` is the `xml:base` around the fields, which each of them takes over. */
function fieldsOf(raw: RawFields, present: typeof ALIASED, base: string | undefined): Fields {
  const fields: Fields = {};
  for (const { kind, name, alias } of present) {
    for (const element of raw[alias] ?? (name === 'rdf:about' && raw[name] ? [raw[name]] : [])) {
      const field = fieldOf(name, element);
      if (base) field.attributes['xml:base'] = baseOf(field, base);
      (fields[kind] ??= []).push(field);
    }
  }
  return fields;
}

/** `aliasOf` is asked once for each name in the document. `rootBase` is the `xml:base` of a root that the library does not hand over. */
async function readWithLibrary(xml: string, aliasOf: (name: string) => string, address?: string, rootBase?: string): Promise<Omit<Elements, 'format'>> {
  const aliases = new Map<string, string>();
  // The library looks at this list once it has read all tags, so it looks only for the fields that this feed has.
  const copied: [from: string, to: string, options: object][] = [['$', '$', { keepArray: true }]];
  let entryTags = 0;
  let isFaulty = false;
  const rename = (name: string): string => {
    // The library would read on to the end, though it has refused the feed already.
    if (isFaulty) throw new NeedsRepair();
    if (name.length < 20 && /(^|:)(item|entry)$/i.test(name)) entryTags++;
    let alias = aliases.get(name);
    if (alias === undefined) {
      aliases.set(name, alias = aliasOf(name));
      if (/^f\d+$/.test(alias)) copied.push([alias, alias, { keepArray: true }]);
    }
    return alias;
  };
  const xml2js = {
    tagNameProcessors: [rename], attrNameProcessors: [(name: string) => name.toLowerCase()], attrValueProcessors: [(value: string) => value.trim()],
  };
  // Its types leave out the options that a feed's fields take just as an item's do.
  const customFields = { feed: copied as never, item: copied as never };
  const parser = new Parser<RawFields, RawFields>({ defaultRSS: 2, xml2js, customFields });
  (parser as { xmlParser?: EventEmitter }).xmlParser?.on('error', () => (isFaulty = true));
  const raw = await parser.parseString(xml);
  if (raw.items.length !== entryTags) throw new NeedsRepair();
  const present = ALIASED.filter(({ name, alias }) => name === 'rdf:about' || copied.some(([from]) => from === alias));
  const within = ({ $ }: RawFields, outer: string | undefined): string | undefined => resolveLink($?.['xml:base'], outer ?? address) ?? outer;
  const feedBase = within(raw, resolveLink(rootBase, address));
  return { feed: fieldsOf(raw, present, feedBase), entries: raw.items.map((item) => fieldsOf(item, present, within(item, feedBase))) };
}

/** The commonest fault, found without reading up to it. */
function hasBareAmpersand(text: string): boolean {
  const next = /<!\[CDATA\[|&(?!#?\w+;)/g;
  for (let match = next.exec(text); match; match = next.exec(text)) {
    const end = match[0] === '&' ? -1 : text.indexOf(CDATA_END, match.index);
    if (end < 0) return true;
    next.lastIndex = end;
  }
  return false;
}

/** Whether each namespace that is declared below the root has the prefix that it would be taken for anyway. */
function hasPlainPrefixes(text: string, root: Tag): boolean {
  for (let at = text.indexOf('xmlns', root.contentStart); at >= 0; at = text.indexOf('xmlns', at + 1)) {
    const [, prefix = '', namespace = ''] = /^xmlns(?::([\w.-]+))?\s*=\s*["']([^"']*)/.exec(text.slice(at, at + 200)) ?? [];
    if ((prefixOf(namespace) ?? prefix) !== prefix) return false;
  }
  return true;
}

/** Reads a sound feed with rss-parser. Nothing for one that the library refuses or might misread. */
export async function readAsItIs(text: string, address: string | undefined): Promise<Elements | undefined> {
  const [root] = scanTags(text.slice(0, 4000));
  const dialect = root && /^(rss|feed|rdf:rdf)$/.test(root.name) && dialectOf(root);
  if (!root || !dialect || MISREAD.test(text) || hasBareAmpersand(text) || !hasPlainPrefixes(text, root)) return undefined;
  checkTagCount(text);
  const scope = { declared: declaredPrefixes(root) };
  const aliasOf = (name: string): string => (STRUCTURE.has(name) ? name : ALIASES.get(qualifiedName(name.toLowerCase(), scope, dialect)) ?? 'other');
  const rootBase = dialect === 'atom' ? undefined : root.attributes.get('xml:base');
  return readWithLibrary(text, aliasOf, address, rootBase).then((elements) => ({ ...elements, format: formatOf(root) }), () => undefined);
}
