import type { Span } from '@shared/text/edits';
import type { Problem } from '@shared/text/problems';
import { unescapeAttribute } from './escape';
import { declaredPrefix, XML_NAMESPACE } from './names';

export type Kind =
  | 'document' | 'xmlDeclaration' | 'doctype' | 'element' | 'attribute' | 'text' | 'cdata' | 'comment' | 'instruction' | 'reference'
  | 'dtd' | 'elementDeclaration' | 'attributeList' | 'attributeDeclaration' | 'entityDeclaration' | 'notationDeclaration'
  | 'parameterReference' | 'section' | 'unreadable';

/** The parts of a declaration. Those that are literals leave out their quotes. */
export type Field = 'name' | 'parameter' | 'content' | 'type' | 'default' | 'value' | 'externalId' | 'publicId' | 'systemId' | 'notation';

/** A piece of a document's text. White space between pieces has no node. */
export interface Syntax extends Span {
  kind: Kind;
  name: string;
  parent: Syntax | undefined;
  children: Syntax[];
  attributes: Syntax[];
  /** What lies between its delimiters: an element's content, an attribute's value, a comment's text, an internal subset. */
  innerStart: number;
  innerEnd: number;
  /** How an element ends. A document type with an internal subset has `tag`. */
  ending: 'tag' | 'self' | 'missing';
  fields: Partial<Record<Field, Span>>;
}

export interface SyntaxProblem extends Problem {
  end: number;
}

export interface Tree {
  text: string;
  root: Syntax;
  problems: SyntaxProblem[];
}

/** Shared by all leaves, which keeps large trees small. */
const NONE = Object.freeze([]) as unknown as Syntax[];
const NO_FIELDS = Object.freeze({});

export function syntax(kind: Kind, start: number, end: number, name = '', innerStart = start, innerEnd = end): Syntax {
  return { kind, start, end, name, parent: undefined, children: NONE, attributes: NONE, innerStart, innerEnd, ending: 'self', fields: NO_FIELDS };
}

export function append(parent: Syntax, child: Syntax): Syntax {
  const list = child.kind === 'attribute' ? 'attributes' : 'children';
  if (parent[list] === NONE) parent[list] = [child];
  else parent[list].push(child);
  child.parent = parent;
  return child;
}

export const innerText = (text: string, node: Syntax): string => text.slice(node.innerStart, node.innerEnd);
export const childOfKind = (node: Syntax, kind: Kind): Syntax | undefined => node.children.find((child) => child.kind === kind);
export const elementsOf = (node: Syntax): Syntax[] => node.children.filter((child) => child.kind === 'element');
export const attributeNamed = (node: Syntax, name: string): Syntax | undefined => node.attributes.find((attribute) => attribute.name === name);
export const isWithin = (node: Syntax | undefined, ancestor: Syntax): boolean =>
  node !== undefined && (node === ancestor || isWithin(node.parent, ancestor));

export function fieldText(text: string, node: Syntax, field: Field): string | undefined {
  const span = node.fields[field];
  return span && text.slice(span.start, span.end);
}

export function attributeValue(text: string, node: Syntax, name: string): string | undefined {
  const attribute = attributeNamed(node, name);
  return attribute && unescapeAttribute(innerText(text, attribute));
}

const NAME_OFFSETS: Partial<Record<Kind, number>> = { element: 1, attribute: 0, instruction: 2, reference: 1, parameterReference: 1 };

export function nameSpan(node: Syntax): Span | undefined {
  const offset = NAME_OFFSETS[node.kind];
  return offset === undefined ? node.fields.name : { start: node.start + offset, end: node.start + offset + node.name.length };
}

/** The index of the last span that starts at or before `offset`, or -1. */
export function indexAt(spans: readonly Span[], offset: number): number {
  let [low, high] = [-1, spans.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((spans[middle]?.start ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The innermost node that holds the character at `offset`. */
export function nodeAt(node: Syntax, offset: number): Syntax {
  for (const list of [node.attributes, node.children]) {
    const child = list[indexAt(list, offset)];
    if (child && offset < child.end) return nodeAt(child, offset);
  }
  return node;
}

export function* descendants(node: Syntax): Generator<Syntax> {
  const pending = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    yield next;
    for (const child of next.children.toReversed()) pending.push(child);
  }
}

/** Prefix to namespace, as declared on `node` and around it. */
export function namespacesAt(text: string, node: Syntax | undefined): Map<string, string> {
  if (!node) return new Map([['xml', XML_NAMESPACE]]);
  const scope = namespacesAt(text, node.parent);
  for (const attribute of node.attributes) {
    const prefix = declaredPrefix(attribute.name);
    if (prefix !== undefined) scope.set(prefix, unescapeAttribute(innerText(text, attribute)));
  }
  return scope;
}
