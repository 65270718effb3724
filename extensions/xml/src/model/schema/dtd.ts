import type { Span } from '@shared/text/edits';
import { messageOf } from '@shared/text/problems';
import type { Resources } from '../input/resources';
import type { Source } from '../input/source';
import { ENTITIES_TOO_DEEP, LIMITS, TOO_EXPANSIVE } from '../limits';
import { characterOf, normalizeLineEnds } from '../syntax/escape';
import { NAME } from '../syntax/names';
import { parse } from '../syntax/parse';
import { childOfKind, type Field, fieldText, innerText, nameSpan, type Syntax, type Tree } from '../syntax/tree';
import { parseModel, type Particle } from './content-model';

export interface Location extends Span {
  source: Source;
}

export interface Declared {
  name: string;
  location: Location;
  /** The comment just before the declaration. */
  documentation: string | undefined;
}

export interface DtdElement extends Declared {
  content: 'empty' | 'any' | 'text' | 'mixed' | 'elements';
  model: Particle | undefined;
}

export interface DtdAttribute extends Declared {
  type: string;
  values: string[];
  use: 'required' | 'implied' | 'fixed' | 'default';
  /** As written, with its references. */
  defaultValue: string | undefined;
}

export interface DtdEntity extends Declared {
  /** The replacement text of an internal entity. */
  value?: string;
  publicId?: string;
  systemId?: string;
  notation?: string;
}

/** A DTD with its modules read and its parameter entities expanded. The first declaration of a name counts. */
export interface Dtd {
  elements: Map<string, DtdElement>;
  /** By element, then by name. */
  attributes: Map<string, Map<string, DtdAttribute>>;
  entities: Map<string, DtdEntity>;
  parameters: Map<string, DtdEntity>;
  notations: Map<string, DtdEntity>;
  /** A first comment that stands apart from any declaration. */
  documentation: string | undefined;
  problems: { location: Location; message: string }[];
}

const IN_MARKUP = new RegExp(`"[^"]*"|'[^']*'|%(${NAME});`, 'gu');
const IN_VALUE = new RegExp(`%(${NAME});|&(#\\w+);`, 'gu');

/** An external entity's text, without its text declaration. */
export const entityText = ({ text }: Source): string => normalizeLineEnds(text.replace(/^<\?xml\s[^>]*\?>/, ''));

class DtdReader {
  readonly dtd: Dtd = {



    elements: new Map(), attributes: new Map(), entities: new Map(), parameters: new Map(), notations: new Map(),
    documentation: undefined, problems: [],
        
      
    
  };
  private budget: number = LIMITS.dtdCharacters;
  private readonly expanding = new Set<string>();

  constructor(private readonly resources: Resources) {}

  /** `within` is the reference that brought in text which has no file of its own. */
  read(source: Source, parent: Syntax, within?: Location): void {
    const { text } = source;
    for (const [index, node] of parent.children.entries()) {
      if (this.budget < 0) return;
      const { start, end } = nameSpan(node) ?? node;
      const location = within ?? { source, start, end };
      const before = parent.children[index - 1];
      const comment = before?.kind === 'comment' ? innerText(text, before).trim() : undefined;
      const standsApart = before !== undefined && /\n\s*\n/.test(text.slice(before.end, node.start));
      const isHeading = standsApart && parent.children.slice(0, Math.min(index - 1, 2)).every(({ kind }) => kind === 'xmlDeclaration');
      if (isHeading && parent.kind !== 'section') this.dtd.documentation ??= comment;
      if (node.kind === 'parameterReference') this.expand(node.name, location, (inner) =>
        this.readFile(inner, inner.uri === '' ? location : undefined));
      else if (node.kind === 'section') {
        if (this.expandMarkup(node.name, location).trim() === 'INCLUDE') this.read(source, node, within);
      } else if (node.fields.name) {
        const written = text.slice(node.start, node.end);
        const expanded = this.expandMarkup(written, location);
        const declaration = expanded === written ? node : parse(expanded, 'dtd').root.children[0];
        const place = (part: Syntax): Location => {
          const original = within ? undefined : node.children.find(({ name }) => name === part.name)?.fields.name;
          return original ? { source, start: original.start, end: original.end } : location;
        };
        if (declaration) {
          this.declare(expanded === written ? text : expanded, declaration, { location, documentation: isHeading ? undefined : comment }, place);
        }
      }
    }
  }

  readFile(source: Source, within?: Location): void {
    this.read(source, parse(source.text, 'dtd').root, within);
  }

  load(entity: Pick<DtdEntity, 'publicId' | 'systemId' | 'location'>): Source | undefined {
    try {
      return this.resources.load(entity, entity.location.source.uri);
    } catch (error) {
      this.dtd.problems.push({ location: entity.location, message: messageOf(error) });
      return undefined;
    }
  }

  private expand<T>(name: string, location: Location, use: (source: Source) => T): T | undefined {
    const entity = this.dtd.parameters.get(name);
    if (this.budget < 0) return undefined;
    if (!entity) return void this.dtd.problems.push({ location, message: `The parameter entity %${name}; is not declared.` });
    const source = entity.value === undefined ? this.load(entity) : { uri: '', text: entity.value };
    const isTooDeep = this.expanding.has(name) || this.expanding.size >= LIMITS.entityDepth;
    this.budget -= isTooDeep ? Infinity : (source?.text.length ?? 0) + 256;
    if (this.budget < 0) return void this.dtd.problems.push({ location, message: isTooDeep ? ENTITIES_TOO_DEEP : TOO_EXPANSIVE });
    this.expanding.add(name);
    const result = source && use(source);
    this.expanding.delete(name);
    return result;
  }

  private expandMarkup(text: string, location: Location): string {
    return text.replace(IN_MARKUP, (whole, name: string | undefined) =>
      (name === undefined ? whole : ` ${this.expand(name, location, (inner) => this.expandMarkup(entityText(inner), location)) ?? ''} `));
  }

  private expandValue(text: string, location: Location): string {
    return text.replace(IN_VALUE, (whole, name: string | undefined, character: string) =>
      (name === undefined
        ? characterOf(character) ?? whole
        : this.expand(name, location, (inner) => this.expandValue(entityText(inner), location)) ?? ''));
  }

  private declare(text: string, node: Syntax, origin: Omit<Declared, 'name'>, place: (part: Syntax) => Location): void {
    const { dtd } = this;
    const declared = { name: node.name, ...origin };
    const field = (name: Field, of = node): string | undefined => fieldText(text, of, name);
    const keepFirst = <T extends Declared>(map: Map<string, T>, item: T): unknown => map.has(item.name) || map.set(item.name, item);
    if (node.kind === 'elementDeclaration') {
      const written = field('content') ?? '';
      const model = parseModel(written);
      const mixed = /\|/.test(written) ? 'mixed' : 'text';
      keepFirst(dtd.elements, {
        ...declared, model, content: written.includes('#PCDATA') ? mixed : model ? 'elements' : written === 'EMPTY' ? 'empty' : 'any',
      });
    } else if (node.kind === 'attributeList') {
      const attributes = dtd.attributes.get(node.name) ?? new Map<string, DtdAttribute>();
      dtd.attributes.set(node.name, attributes);
      for (const part of node.children) {
        const [type, rule] = [(field('type', part) ?? 'CDATA').replace(/\s+/g, ' '), field('default', part) ?? '#IMPLIED'];
        const use = (/^#(REQUIRED|IMPLIED|FIXED)/.exec(rule)?.[1]?.toLowerCase() ?? 'default') as DtdAttribute['use'];
        const values = /\((.*)\)/.exec(type)?.[1]?.split('|').map((value) => value.trim()) ?? [];
        keepFirst(attributes, {
          ...declared, name: part.name, location: place(part), type, values, use, defaultValue: /["']([^]*)["']$/.exec(rule)?.[1],
        });
      }
    } else if (node.kind !== 'unreadable') {
      const literal = field('value');
      const value = literal === undefined ? undefined : this.expandValue(normalizeLineEnds(literal), origin.location);
      const map = node.kind === 'notationDeclaration' ? dtd.notations : node.fields.parameter ? dtd.parameters : dtd.entities;
      keepFirst(map, { ...declared, value, publicId: field('publicId'), systemId: field('systemId'), notation: field('notation') });
    }
  }
}

export function dtdOfFile(source: Source, resources: Resources): Dtd {
  const reader = new DtdReader(resources);
  reader.readFile(source);
  return reader.dtd;
}

/** The internal subset and then the external one. It is empty where there is no document type. */
export function dtdOfDocument({ text, root }: Tree, uri: string, resources: Resources): Dtd {
  const reader = new DtdReader(resources);
  const doctype = childOfKind(root, 'doctype');
  const source = { uri, text };
  if (doctype) reader.read(source, doctype);
  const span = doctype?.fields.systemId;
  const external = span
    && reader.load({ publicId: fieldText(text, doctype, 'publicId'), systemId: text.slice(span.start, span.end), location: { source, ...span } });
  if (external) reader.readFile(external);
  return reader.dtd;
}

export const attributesOf = (dtd: Dtd, element: string): DtdAttribute[] => [...(dtd.attributes.get(element)?.values() ?? [])];
