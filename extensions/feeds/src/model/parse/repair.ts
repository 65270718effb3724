import { escapeText } from 'entities';
import { UserError } from '@shared/text/problems';
import { LIMITS } from '../limits';
import { resolveLink } from './links';
import { declaredPrefixes, dialectOf, formatOf, localName, qualifiedName, type Scope } from './names';
import { decodeEntities, scanTags, type Tag } from './tags';
import { type Elements, type Field, type Fields, WANTED } from './xml-fields';

/** The attributes that a field keeps. It also gets its whole `xml:base`, and `inline` where its text is the markup that stood in it. */
const ATTRIBUTES = 'href rel type mode src url length filesize medium width title term label ispermalink rdf:resource'.split(' ');
const WRAPPERS = new Set(['rss:channel', 'rss:items', 'media:group']);
const ENTRIES = new Set(['rss:item', 'atom:entry']);
const SECTIONS = /<!\[CDATA\[([^]*?)(?:\]\]>|$)|<!--[^]*?(?:-->|$)/;
const SOURCE_OF = new Map(WANTED.map(({ kind, name }, rank) => [name, { kind, rank }]));

/** Expands the plain entities of a DOCTYPE, once. One that names a file or an address is never read. */
function expandEntities(text: string): string {
  const subset = /^[^]{0,2000}?<!DOCTYPE[^[<>]*\[([^]{0,100000}?)\]\s*>/.exec(text)?.[1];
  if (!subset) return text;
  const declarations = subset.matchAll(/<!ENTITY\s+([\w.-]+)\s+(?:"([^"]*)"|'([^']*)')/g);
  const values = new Map([...declarations].map(([, name, double, single]) => [name, double ?? single]));
  const body = text.replace(subset, '');
  let [expanded, done] = ['', 0];
  // One at a time: `replace` would first collect every reference, however soon the limit is passed.
  for (const { 0: reference, 1: name, index } of body.matchAll(/&(?!(?:amp|lt|gt|quot|apos);)([\w.-]+);/g)) {
    expanded += body.slice(done, index) + (values.get(name) ?? reference);
    done = index + reference.length;
    if (expanded.length - done > LIMITS.entityCharacters) {
      throw new UserError(`The feed's entities add more than ${LIMITS.entityCharacters.toLocaleString('en')} characters, which is the limit.`);
    }
  }
  return expanded + body.slice(done);
}

/** Drops comments, and passes the text outside and inside CDATA sections through a function each. */
function joinSections(content: string, outside: (text: string) => string, inside: (text: string) => string): string {
  if (!content.includes('<!')) return outside(content);
  return content.split(SECTIONS).map((part: string | undefined, index) => (index % 2 === 0 ? outside : inside)(part ?? '')).join('');
}

const asItIs = (text: string): string => text;

const rankOf = ({ name }: Field): number => SOURCE_OF.get(name)?.rank ?? 0;

function byKind(found: Field[]): Fields {
  const fields: Fields = {};
  for (const field of found.sort((a, b) => rankOf(a) - rankOf(b))) {
    const kind = SOURCE_OF.get(field.name)?.kind;
    if (kind) (fields[kind] ??= []).push(field);
  }
  return fields;
}

/** HTML knows no prefixes, and takes `<a/>` for a start tag. */
const xhtmlToHtml = (markup: string): string => markup
  .replace(/<(\/?)[\w.-]+:(?=\w)/g, '<$1')
  .replace(/<(?!(?:br|hr|img|wbr|col|source)\b)(\w+)(\s[^<>]*)?\/>/g, '<$1$2></$1>');

class Repair {
  private readonly head: Field[] = [];
  private readonly entries: Field[][] = [];
  private sawChannel = false;

  constructor(
    private readonly text: string, private readonly tags: Tag[], private readonly dialect: string,
    private readonly address: string | undefined,
  ) {}

  /** Nothing where the root holds neither a channel nor an entry, as RDF that is no feed does. */
  run(rootIndex: number, root: Tag): Elements | undefined {
    const scope = this.scopeOf(root, {});
    const first = /^(entry|channel)$/.test(localName(root.name)) ? rootIndex : rootIndex + 1;
    this.walk(first, root.contentEnd === undefined ? this.tags.length : root.next, scope, this.head, 0);
    const namesRss = [...scope.declared?.values() ?? []].includes('rss');
    if (localName(root.name) === 'rdf' && !namesRss && !this.sawChannel && this.entries.length === 0) return undefined;
    return { format: formatOf(root), feed: byKind(this.head), entries: this.entries.map(byKind) };
  }

  private scopeOf(tag: Tag, parent: Scope): Scope {
    if (tag.attributes.size === 0) return parent;
    const base = resolveLink(tag.attributes.get('xml:base'), parent.base ?? this.address) ?? parent.base;
    return { parent, declared: declaredPrefixes(tag), base };
  }

  /** Copies the fields among some tags into `target`. After an entry that is never closed, they are that entry's. */
  private walk(from: number, to: number, outer: Scope, target: Field[], depth: number): void {
    let [around, into] = [outer, target];
    for (let index = from, tag = this.tags[index]; tag && index < to; index = tag.next, tag = this.tags[index]) {
      const scope = this.scopeOf(tag, around);
      const name = qualifiedName(tag.name, scope, this.dialect);
      const isEntry = ENTRIES.has(name) && target === this.head;
      if (!isEntry && !WRAPPERS.has(name)) {
        this.copyField(name, index, tag, scope, into);
        continue;
      }
      this.sawChannel ||= name === 'rss:channel';
      const fields = isEntry ? this.startEntry(tag) : into;
      if (tag.contentEnd !== undefined && depth <= WRAPPERS.size) this.walk(index + 1, tag.next, scope, fields, depth + 1);
      if (tag.contentEnd === undefined && name === 'rss:channel') around = this.scopeOf(tag, outer);
      if (isEntry) into = tag.contentEnd === undefined ? fields : target;
    }
  }

  private startEntry({ attributes }: Tag): Field[] {
    const about = attributes.get('rdf:about');
    const fields = about ? [{ name: 'rdf:about', value: about, attributes: {} }] : [];
    this.entries.push(fields);
    return fields;
  }

  private copyField(name: string, index: number, tag: Tag, scope: Scope, into: Field[]): void {
    if (!SOURCE_OF.has(name)) return;
    const children = this.tags.slice(index + 1, tag.next);
    const person = /:(author|creator)$/.test(name) ? children.find((child) => localName(child.name) === 'name') : undefined;
    const isInline = children.length > 0 && !person;
    const content = this.contentOf(person ?? tag, this.tags[index + 1]);
    const isXhtml = /xhtml/.test(tag.attributes.get('type') ?? name);
    const value = isInline ? joinSections(content, xhtmlToHtml, isXhtml ? escapeText : asItIs) : joinSections(content, decodeEntities, asItIs);
    const { base } = isInline && children[0] ? this.scopeOf(children[0], scope) : scope;
    const attributes: Field['attributes'] = { 'xml:base': base, inline: isInline ? 'yes' : undefined };
    for (const [key, given] of tag.attributes) if (ATTRIBUTES.includes(key)) attributes[key] = given;
    into.push({ name, value: value.trim(), attributes });
  }

  /** A field that is never closed ends at the next tag. With none after it, the document was cut there, and half a value is of no use. */
  private contentOf({ contentStart, contentEnd }: Tag, following: Tag | undefined): string {
    if (contentEnd !== undefined) return this.text.slice(contentStart, contentEnd);
    const rest = this.text.slice(contentStart, following?.start);
    const end = rest.search(/<\/[\w:.-]+>\s*(<\/|$)/);
    return end >= 0 ? rest.slice(0, end) : following ? rest : '';
  }
}

/** Reads any RSS, RDF or Atom document, however broken, with one prefix for each namespace. Nothing if it is no feed. */
export function readRepaired(source: string, address: string | undefined, problems: string[]): Elements | undefined {
  const text = expandEntities(source);
  const tags = scanTags(text);
  // A server's warning may stand before the feed, with some HTML of its own.
  const rootIndex = tags.findIndex(({ name }, index) => !(index < 50 && /^(br|b|p|font|pre)$/.test(name)));
  const root = tags[rootIndex];
  const dialect = root && dialectOf(root);
  if (!root || !dialect) return undefined;
  if (root.contentEnd === undefined) problems.push('The feed breaks off before its end, so entries may be missing.');
  return new Repair(text, tags, dialect, address).run(rootIndex, root);
}
