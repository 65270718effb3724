import type { IndexEntry } from '../docs/index-reader';

/** One name as it was typed. */
export interface NamePattern {
  /** In lower case. */
  prefix: string;
  /** For `NuPoEx`: the lower-case first letters of the words, and the pattern that their rest must fit. */
  camel?: { initials: string; words: RegExp };
}

/** `List.add(int` is the name `add`, the qualifier `List` and the parameters `(int`. */
export interface Query {
  /** All that was typed, as packages, modules and search tags are matched. */
  whole: string;
  name: NamePattern;
  qualifier?: NamePattern;
  parameters: string;
}

const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** A capital starts a word in `getURL`, and an underscore does in `MAX_VALUE`. */
export const wordsOf = (name: string): string[] => (name.includes('_') ? name.split('_').filter(Boolean) : name.split(/(?=\p{Lu})/u));

export function initialsOf(name: string): string {
  if (name.includes('_')) return wordsOf(name).map((word) => word[0]).join('').toLowerCase();
  return (name.slice(0, 1) + name.slice(1).replace(/\P{Lu}+/gu, '')).toLowerCase();
}

function patternOf(name: string): NamePattern {
  const words = wordsOf(name);
  const camel = words.length > 1 ? { initials: initialsOf(name), words: new RegExp(`^${words.map(escaped).join('[^ ]* ')}`, 'i') } : undefined;
  return { prefix: name.toLowerCase(), camel };
}

export function parseQuery(typed: string): Query {
  // Japanese input methods type full-width letters.
  const text = typed.normalize('NFKC').trim();
  const [, qualifier, name = '', parameters = ''] = /^(?:([^(]*)(?:[.#]|::))?([^(]*)([^]*)$/.exec(text) ?? [];
  return { whole: text.toLowerCase(), name: patternOf(name.trim()), qualifier: qualifier ? patternOf(qualifier) : undefined, parameters: parameters.replace(/\s/g, '').toLowerCase() };
}

export const fitsCamelCase = ({ camel }: NamePattern, name: string): boolean => camel?.words.test(wordsOf(name).join(' ')) ?? false;

/** `Map.Entry` is found as `Entry`, and `add(int, E)` as `add`. */
export function searchedName({ name }: IndexEntry): string {
  const open = name.indexOf('(');
  return open < 0 ? name.slice(name.lastIndexOf('.') + 1) : name.slice(0, open);
}

/** Whether the qualifier and the parameters fit an entry whose name does. */
export function fitsContext({ qualifier, parameters }: Query, entry: IndexEntry): boolean {
  const { name, container } = entry;
  const open = name.indexOf('(');
  if (parameters && (open < 0 || !name.slice(open).replace(/\s/g, '').toLowerCase().startsWith(parameters))) return false;
  if (!qualifier) return true;
  const owner = open < 0 && name.includes('.') ? `${container}.${name.slice(0, name.lastIndexOf('.'))}` : container;
  return `.${owner.toLowerCase()}`.endsWith(`.${qualifier.prefix}`) || fitsCamelCase(qualifier, owner.slice(owner.lastIndexOf('.') + 1));
}
