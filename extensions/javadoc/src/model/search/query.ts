import { escapeRegExp } from '@shared/text/patterns';
import type { IndexEntry } from '../docs/index-reader';

/** One name as it was typed. */
export interface NamePattern {
  /** In lower case. */
  prefix: string;
  /** For `NuPoEx`: `npe`, `nu`, and the pattern that the words of a name must fit. */
  camel?: { initials: string; firstWord: string; words: RegExp };
}

/** `List.add(int` is the name `add`, the qualifier `List` and the parameters `(int`. */
export interface Query {
  /** All that was typed, as packages, modules and search tags are matched. */
  whole: string;
  name: NamePattern;
  qualifier?: NamePattern;
  parameters: string;
}

/** A capital starts a word in `getURL`, and an underscore does in `MAX_VALUE`. */
const wordsOf = (name: string): string[] => (name.includes('_') ? name.split('_').filter(Boolean) : name.split(/(?=\p{Lu})/u));
export const spacedWordsOf = (name: string): string => wordsOf(name).join(' ').toLowerCase();

export function initialsOf(name: string): string {
  if (name.includes('_')) return wordsOf(name).map((word) => word[0]).join('').toLowerCase();
  return (name.slice(0, 1) + name.slice(1).replace(/\P{Lu}+/gu, '')).toLowerCase();
}

function patternOf(name: string): NamePattern {
  const words = wordsOf(name).map((word) => word.toLowerCase());
  const [prefix, firstWord = ''] = [name.toLowerCase(), words[0]];
  return words.length < 2
    ? { prefix }
    : { prefix, camel: { initials: initialsOf(name), firstWord, words: new RegExp(`^${words.map(escapeRegExp).join('[^ ]* ')}`) } };
}

export function parseQuery(typed: string): Query {
  // Japanese input methods type full-width letters.
  const text = typed.normalize('NFKC').trim();
  const [, qualifier, name = '', parameters = ''] = /^(?:([^(]*)(?:[.#]|::))?([^(]*)([^]*)$/.exec(text) ?? [];
  return {
    whole: text.toLowerCase(),
    name: patternOf(name.trim()),
    qualifier: qualifier ? patternOf(qualifier) : undefined,
    parameters: parameters.replace(/\s/g, '').toLowerCase(),
  };
}

/** `Map.Entry` is found as `Entry`, and `add(int, E)` as `add`. */
export function searchedName({ name }: IndexEntry): string {
  const open = name.indexOf('(');
  return open < 0 ? name.slice(name.lastIndexOf('.') + 1) : name.slice(0, open);
}

/** What stands before the searched name in the qualified one. */
export const ownerOf = ({ name, container }: IndexEntry): string =>
  (name.includes('(') || !name.includes('.') ? container : `${container}.${name.slice(0, name.lastIndexOf('.'))}`);

/** Whether the parameters, and the start of a dotted qualifier, fit an entry that the rest of the query has found. */
export function fitsContext({ qualifier, parameters }: Query, entry: IndexEntry): boolean {
  if (parameters && !entry.name.replace(/^[^(]*|\s/g, '').toLowerCase().startsWith(parameters)) return false;
  return !qualifier?.prefix.includes('.') || `.${ownerOf(entry).toLowerCase()}`.endsWith(`.${qualifier.prefix}`);
}
