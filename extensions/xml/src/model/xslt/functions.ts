import { UserError } from '@shared/text/problems';
import { addNode, addText, type DataNode, rootOf, stringValue } from '../data/nodes';
import { absolute } from '../input/catalog';
import { expandedName, splitExpanded } from '../syntax/names';
import { inDocumentOrder } from '../xpath/axes';
import { CORE_FUNCTIONS, define, type Library, ofNode, ofStrings, type XPathFunction } from '../xpath/functions';
import { asNodes, asNumber, asString, asStrings, type Value } from '../xpath/values';
import { INSTRUCTIONS } from './instructions';
import { DECIMAL_FORMAT, type DecimalFormat, formatDecimal } from './numbers';
import { resolveName, XSL } from './stylesheet';

/** What XSLT's functions need of the transformation. */
export interface FunctionSupport {
  keyed(name: string, root: DataNode): Map<string, DataNode[]>;
  /** Without `base`, the address is relative to the style sheet. */
  document(href: string, base: DataNode | undefined): DataNode[];
  decimalFormats: Map<string, DecimalFormat>;
}

const PROPERTIES = new Map<string, Value>([[expandedName(XSL, 'version'), 1], [expandedName(XSL, 'vendor'), 'Beanery']]);

function elementsHolding(name: string, texts: string[]): DataNode[] {
  const root = addNode(undefined, 'root');
  for (const text of texts) addText(addNode(root, 'element', name), text);
  return root.children;
}

const ofNumbers = (pick: (a: number, b: number) => number): XPathFunction =>
  define(1, 1, ([nodes = []]) => (asNodes(nodes).length === 0 ? NaN : asStrings(nodes).map(asNumber).reduce((a, b) => pick(a, b))));

const ofTwoSets = (keeps: boolean): XPathFunction => define(2, 2, ([first = [], second = []]) => {
  const others = new Set(asNodes(second));
  return asNodes(first).filter((node) => others.has(node) === keeps);
});

const nodeSet = define(1, 1, ([value = '']) => (Array.isArray(value) ? value : elementsHolding('text', [asString(value)])[0]?.children ?? []));

/** The extensions that real style sheets lean on most. */
const EXTENSIONS: Record<string, Record<string, XPathFunction>> = {
  'http://exslt.org/common': { 'node-set': nodeSet, 'object-type': define(1, 1, ([value]) => (Array.isArray(value) ? 'node-set' : typeof value)) },
  'urn:schemas-microsoft-com:xslt': { 'node-set': nodeSet },
  'http://xml.apache.org/xalan': { nodeset: nodeSet },
  'http://exslt.org/math': { min: ofNumbers(Math.min), max: ofNumbers(Math.max), abs: define(1, 1, ([value = 0]) => Math.abs(asNumber(value))) },
  'http://exslt.org/sets': {
    difference: ofTwoSets(false),
    intersection: ofTwoSets(true),
    distinct: define(1, 1, ([nodes = []]) =>
      inDocumentOrder([...new Map(asNodes(nodes).toReversed().map((node) => [stringValue(node), node])).values()])),
  },
  'http://exslt.org/strings': {
    split: ofStrings(1, 2, (text = '', separator = ' ') => elementsHolding('token', text.split(separator).filter(Boolean))),
    tokenize: ofStrings(1, 2, (text = '', separators = ' \t\r\n') =>
      elementsHolding('token', [...separators || ['']].reduce((parts, separator) => parts.flatMap((part) => part.split(separator)), [text])
        .filter(Boolean))),
  },
};

export function xsltLibrary(support: FunctionSupport): Library {
  const library: Map<string, XPathFunction> = new Map([...CORE_FUNCTIONS, ...Object.entries({
    current: define(0, 0, (_, { current }) => [current]),
    'generate-id': ofNode(({ order }) => `id${String(order).replace('.', 'n')}`),
    key: define(2, 2, ([name = '', values = ''], { node }, scope) => {
      const index = support.keyed(resolveName(asString(name), scope), rootOf(node));
      const lists = asStrings(values).map((value) => index.get(value) ?? []);
      return lists.length === 1 ? lists[0] ?? [] : inDocumentOrder(lists.flat());
    }),
    document: define(1, 2, ([addresses = '', bases]) => {
      const [base] = bases === undefined ? [] : asNodes(bases);
      if (!Array.isArray(addresses)) return support.document(asString(addresses), base);
      return inDocumentOrder(addresses.flatMap((node) => support.document(stringValue(node), base ?? (rootOf(node).file && node))));
    }),
    'format-number': define(2, 3, ([value = NaN, pattern = '', name], _, scope) => {
      const symbols = support.decimalFormats.get(name === undefined ? '' : resolveName(asString(name), scope));
      if (!symbols && name !== undefined) throw new UserError(`There is no decimal format "${asString(name)}".`);
      return formatDecimal(asNumber(value), asString(pattern), symbols ?? DECIMAL_FORMAT);
    }),
    'unparsed-entity-uri': define(1, 1, ([name = ''], { node }) => {
      const entity = rootOf(node).file?.dtd.entities.get(asString(name));
      return entity?.notation && entity.systemId !== undefined ? absolute(entity.systemId, entity.location.source.uri) : '';
    }),
    'system-property': define(1, 1, ([name = ''], _, scope) => PROPERTIES.get(resolveName(asString(name), scope)) ?? ''),
    'function-available': define(1, 1, ([name = ''], _, scope) => library.has(resolveName(asString(name), scope))),
    'element-available': define(1, 1, ([name = ''], _, scope) => {
      const { uri, local } = splitExpanded(resolveName(asString(name), scope, true));
      return uri === XSL && (Object.hasOwn(INSTRUCTIONS, local) || local === 'fallback');
    }),
  })]);
  for (const [uri, functions] of Object.entries(EXTENSIONS)) {
    for (const [name, each] of Object.entries(functions)) library.set(expandedName(uri, name), each);
  }
  return library;
}
