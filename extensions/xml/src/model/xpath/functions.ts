import { attributeOf, type DataNode, requireTextLength, rootOf, type Scope } from '../data/nodes';
import { words, XML_NAMESPACE } from '../syntax/names';
import { inDocumentOrder } from './axes';
import { asBoolean, asNodes, asNumber, asString, asStrings, type Value } from './values';

export interface Variables {
  name: string;
  value: () => Value;
  outer: Variables | undefined;
}

export interface Context {
  node: DataNode;
  position: number;
  size: number;
  /** The node at which the whole expression began. */
  current: DataNode;
  variables: Variables | undefined;
}

export interface XPathFunction {
  least: number;
  most: number;
  /** `scope` has the prefixes around the expression, for arguments that are names. */
  call(values: Value[], context: Context, scope: Scope): Value;
}

/** By expanded name. */
export type Library = ReadonlyMap<string, XPathFunction>;

export const define = (least: number, most: number, call: XPathFunction['call']): XPathFunction => ({ least, most, call });

export const ofStrings = (least: number, most: number, call: (...texts: string[]) => Value): XPathFunction =>
  define(least, most, (values, { node }) => call(...(values.length > 0 ? values : [[node]]).map(asString)));

const ofNumber = (call: (value: number) => number): XPathFunction => define(1, 1, ([value = NaN]) => call(asNumber(value)));

export const ofNode = (call: (node: DataNode) => string): XPathFunction => define(0, 1, ([nodes], context) => {
  const [node] = nodes === undefined ? [context.node] : asNodes(nodes);
  return node ? call(node) : '';
});

const languageOf = (node: DataNode | undefined): string | undefined => node && (attributeOf(node, 'lang', XML_NAMESPACE) ?? languageOf(node.parent));
const characters = (text: string): string | string[] => (/[\ud800-\udfff]/.test(text) ? [...text] : text);

function substring([text = '', from = 0, length]: Value[]): string {
  const start = Math.round(asNumber(from));
  const end = length === undefined ? Infinity : start + Math.round(asNumber(length));
  const part = start < end ? characters(asString(text)).slice(Math.max(0, start - 1), Math.max(0, end - 1)) : '';
  return typeof part === 'string' ? part : part.join('');
}

function concat(...texts: string[]): string {
  requireTextLength(texts.reduce((sum, { length }) => sum + length, 0));
  return texts.join('');
}

function translate(text = '', from = '', to = ''): string {
  const replacements = [...to];
  const map = new Map([...from].map((character, index): [string, string] => [character, replacements[index] ?? '']).reverse());
  return [...text].map((character) => map.get(character) ?? character).join('');
}

export const CORE_FUNCTIONS: Library = new Map(Object.entries({
  last: define(0, 0, (_, { size }) => size),
  position: define(0, 0, (_, { position }) => position),
  count: define(1, 1, ([nodes = []]) => asNodes(nodes).length),
  id: define(1, 1, ([ids = ''], { node }) => inDocumentOrder(asStrings(ids).flatMap(words).flatMap((id) => rootOf(node).file?.ids.get(id) ?? []))),
  'local-name': ofNode(({ local }) => local),
  'namespace-uri': ofNode(({ namespace }) => namespace),
  name: ofNode(({ name }) => name),
  string: ofStrings(0, 1, (text = '') => text),
  concat: ofStrings(2, Infinity, concat),
  'starts-with': ofStrings(2, 2, (text = '', start = '') => text.startsWith(start)),
  contains: ofStrings(2, 2, (text = '', part = '') => text.includes(part)),
  'substring-before': ofStrings(2, 2, (text = '', part = '') => text.slice(0, Math.max(0, text.indexOf(part)))),
  'substring-after': ofStrings(2, 2, (text = '', part = '') => (text.includes(part) ? text.slice(text.indexOf(part) + part.length) : '')),
  substring: define(2, 3, substring),
  'string-length': ofStrings(0, 1, (text = '') => characters(text).length),
  'normalize-space': ofStrings(0, 1, (text = '') => words(text).join(' ')),
  translate: ofStrings(3, 3, translate),
  boolean: define(1, 1, ([value = false]) => asBoolean(value)),
  not: define(1, 1, ([value = false]) => !asBoolean(value)),
  true: define(0, 0, () => true),
  false: define(0, 0, () => false),
  lang: define(1, 1, ([wanted = ''], { node }) => `${languageOf(node) ?? '\0'}-`.toLowerCase().startsWith(`${asString(wanted).toLowerCase()}-`)),
  number: define(0, 1, ([value], { node }) => asNumber(value ?? [node])),
  sum: define(1, 1, ([nodes = []]) => asNodes(nodes).reduce((total, node) => total + asNumber([node]), 0)),
  floor: ofNumber(Math.floor),
  ceiling: ofNumber(Math.ceil),
  round: ofNumber(Math.round),
}));
