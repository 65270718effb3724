import { placeOf } from '../../text/lines';
import { childrenNamed, parseXml, type XmlElement } from '../../text/xml';
import { LAYER_LIMITS } from './limits';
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

export const FORMAT_VERSION = 1;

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
  const { root, problems: [fault] } = parseXml(text, LAYER_LIMITS.depth);
  if (fault) return { entries: [], problems: [`line ${placeOf(text, fault.offset).line}: ${fault.message}`] };
  if (root?.name !== 'filesystem') return { entries: [], problems: ['The root element must be <filesystem>.'] };
  if (Number(root.attributes.version ?? FORMAT_VERSION) > FORMAT_VERSION) {
    return { entries: [], problems: [`The layer has version ${root.attributes.version}. Update Beanery Core to read it.`] };
  }
  const problems: string[] = [];

  const attributesOf = (element: XmlElement, path: string): Record<string, AttributeValue> =>
    Object.fromEntries(childrenNamed(element, 'attr').flatMap(({ attributes }) => {
      const [value] = Object.entries(VALUE_KINDS)
        .flatMap(([kind, read]) => (attributes[kind] === undefined ? [] : read(attributes[kind], source) ?? []));
      if (attributes.name && value !== undefined) return [[attributes.name, value]];
      problems.push(attributes.name && attributes.bundlevalue !== undefined
        ? `${path}: package.nls.json has no text "${attributes.bundlevalue}".`
        : `${path}: the attribute "${attributes.name ?? ''}" needs a name and a valid ${Object.keys(VALUE_KINDS).join(', ')}.`);
      return [];
    }));

  // `NAME_hidden` goes first, since it hides what lower layers declare and not its own layer's NAME.
  const entriesOf = (parent: XmlElement, prefix: string): LayerEntry[] =>
    (['folder', 'file'] as const).flatMap((kind) => childrenNamed(parent, kind).flatMap((element) => {
      const { name, url } = element.attributes;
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
