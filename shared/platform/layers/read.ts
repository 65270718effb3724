import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { HIDDEN } from './merge';
import type { AttributeValue, LayerEntry } from './registry';

export interface LayerSource {
  owner: string;
  /** The layer file's own URI, against which `url` and `urlvalue` are resolved. */
  uri: string;
  text: string;
  /** The texts that `bundlevalue` names, in the user's language. */
  messages?: ReadonlyMap<string, string>;
}

export interface Layer {
  entries: readonly LayerEntry[];
  problems: string[];
}

interface RawElement {
  attributes?: Record<string, string>;
  folder?: RawElement[];
  file?: RawElement[];
  attr?: RawElement[];
}

export const FORMAT_VERSION = 1;

const parser = new XMLParser({
  ignoreAttributes: false,
  attributesGroupName: 'attributes',
  attributeNamePrefix: '',
  trimValues: false,
  htmlEntities: true,
  isArray: (_name, _path, _leaf, isAttribute) => !isAttribute,
});

const number = (text: string): number | undefined => (text.trim() !== '' && Number.isFinite(Number(text)) ? Number(text) : undefined);
const uri = (text: string, base: string): string | undefined => (URL.canParse(text, base) ? new URL(text, base).href : undefined);

const VALUE_KINDS: Record<string, (text: string, source: LayerSource) => AttributeValue | undefined> = {
  stringvalue: (text) => text,
  intvalue: number,
  doublevalue: number,
  boolvalue: (text) => (/^\s*(true|false)\s*$/i.test(text) ? /true/i.test(text) : undefined),
  urlvalue: (text, source) => uri(text, source.uri),
  bundlevalue: (text, { messages }) => messages?.get(text),
};

/** Reads one `layer.xml`. A faulty entry is left out and reported; the rest still counts. */
export function readLayer(source: LayerSource): Layer {
  const { owner, uri: base, text } = source;
  const verdict = XMLValidator.validate(text);
  if (verdict !== true) return { entries: [], problems: [`line ${verdict.err.line}: ${verdict.err.msg}`] };
  const [root] = (parser.parse(text) as { filesystem?: RawElement[] }).filesystem ?? [];
  if (root === undefined) return { entries: [], problems: ['The root element must be <filesystem>.'] };
  if (Number(root.attributes?.version ?? FORMAT_VERSION) > FORMAT_VERSION) {
    return { entries: [], problems: [`The layer has version ${root.attributes?.version}. Update Beanery Core to read it.`] };
  }
  const problems: string[] = [];

  const attributesOf = (element: RawElement, path: string): Record<string, AttributeValue> =>
    Object.fromEntries((element.attr ?? []).flatMap(({ attributes = {} }) => {
      const [value] = Object.entries(VALUE_KINDS)
        .flatMap(([kind, read]) => (attributes[kind] === undefined ? [] : read(attributes[kind], source) ?? []));
      if (attributes.name && value !== undefined) return [[attributes.name, value]];
      problems.push(attributes.name && attributes.bundlevalue !== undefined
        ? `${path}: package.nls.json has no text "${attributes.bundlevalue}".`
        : `${path}: the attribute "${attributes.name ?? ''}" needs a name and a valid ${Object.keys(VALUE_KINDS).join(', ')}.`);
      return [];
    }));

  // `NAME_hidden` goes first, since it hides what lower layers declare and not its own layer's NAME.
  const entriesOf = (parent: RawElement, prefix: string): LayerEntry[] =>
    (['folder', 'file'] as const).flatMap((kind) => (parent[kind] ?? []).flatMap((element) => {
      const { name, url } = element.attributes ?? {};
      if (!name || name.includes('/')) {
        problems.push(`${prefix || '/'}: a <${kind}> needs a name without a slash.`);
        return [];
      }
      const path = prefix + name;
      const children = kind === 'folder' ? entriesOf(element, `${path}/`) : [];
      return [{ name, path, owner, isFolder: kind === 'folder', attributes: attributesOf(element, path), url: url && uri(url, base), children }];
    })).sort((a, b) => Number(b.name.endsWith(HIDDEN)) - Number(a.name.endsWith(HIDDEN)));

  return { entries: entriesOf(root, ''), problems };
}
