// Finds out which stale tags were meant for a parameter or exception that has none.
import { simpleName } from '@shared/java/source/declarations';
import { isSubtypeByName } from '../checks/exceptions';
import { parameterNames, type TagFault } from '../checks/signature-tags';
import type { Subject } from '../checks/subject';
import type { DraftTag } from '../comment/draft';
import { isMisspelling, isThrowsTag } from '../comment/tag-names';

export interface ReviewedTag {
  tag: DraftTag;
  fault: TagFault | undefined;
}

/** Whether what stands for the parameter's name is rather the start of its description: an opening word, or one in another script. */
export const startsWithProse = ({ argument, text }: DraftTag): boolean =>
  /[^\0-\x7f]/.test(argument) || (text !== '' && /^([Tt]he|an|this|if|is|whether|true|false|[A-Z][a-z]*)$/.test(argument) && !/^\p{Lu}/u.test(text));

const bare = (name: string): string => name.replace(/[<>]/g, '');
const isTypeParameter = (name: string): boolean => name.startsWith('<');

function giveTo(entry: ReviewedTag, argument: string, text = entry.tag.text): void {
  entry.tag = { ...entry.tag, argument, text };
  entry.fault = undefined;
}

/** The text that a stale `@param` has as that of `name`, if its own words show that it was meant for it. */
function textIfMeantFor({ argument, text }: DraftTag, name: string, subject: Subject): string | undefined {
  if (bare(argument).toLowerCase() === bare(name).toLowerCase()) return text;
  // Chinese and Japanese are often written with no space after the name.
  if (argument.startsWith(name) && argument.charCodeAt(name.length) > 0x7f) return `${argument.slice(name.length)} ${text}`.replace(/ $/, '');
  const type = subject.declaration.parameters.find((parameter) => parameter.name === name)?.type;
  const [start = '', ...words] = /^(\S*?)\s*([\p{L}\p{N}_$]+)[^\p{L}\p{N}_$\s]?(?:\s+|$)/u.exec(text) ?? [];
  const writtenType = argument + (words[0] ?? '');
  // `@param String name …` and `@param <code>name</code> …`
  if (words[1] === name && (argument === '' || writtenType === type)) return text.slice(start.length);
  return argument === '<code>' && text.startsWith(`${name}</code>`) ? text.slice(`${name}</code>`.length).trimStart() : undefined;
}

/** Pairs stale tags with undocumented parameters where the same number of each stands between the same neighbours. */
function followByPosition(tags: ReviewedTag[], names: string[]): void {
  const documented = new Set(tags.flatMap(({ tag, fault }) => (fault ? [] : tag.argument)));
  const gaps = new Map<string, { stale: ReviewedTag[]; free: string[] }>([['', { stale: [], free: [] }]]);
  let gap = gaps.get('');
  for (const name of names) {
    if (documented.has(name)) gaps.set(name, (gap = { stale: [], free: [] }));
    else gap?.free.push(name);
  }
  gap = gaps.get('');
  for (const entry of tags) {
    if (entry.fault) gap?.stale.push(entry);
    else gap = gaps.get(entry.tag.argument);
  }
  for (const { stale, free } of gaps.values()) {
    for (const [index, entry] of (stale.length === free.length ? stale : []).entries()) {
      const { argument, text } = entry.tag;
      giveTo(entry, free[index] ?? '', startsWithProse(entry.tag) ? `${argument} ${text}`.replace(/ $/, '') : text);
    }
  }
}

export function followParameters(reviewed: ReviewedTag[], subject: Subject): void {
  const tags = reviewed.filter(({ tag }) => tag.name === 'param');
  const names = parameterNames(subject.declaration);
  const free = (): string[] => names.filter((name) => !tags.some(({ tag, fault }) => !fault && tag.argument === name));
  const strays = (): ReviewedTag[] => tags.filter(({ fault }) => fault && fault !== 'repeated');
  for (const entry of strays()) {
    const name = free().find((each) => textIfMeantFor(entry.tag, each, subject) !== undefined);
    if (name) giveTo(entry, name, textIfMeantFor(entry.tag, name, subject));
  }
  for (const entry of strays()) {
    const [name, rival] = free().filter((each) => isMisspelling(entry.tag.argument, each));
    if (name && !rival && !startsWithProse(entry.tag)) giveTo(entry, name);
  }
  const isCopy = ({ tag }: ReviewedTag): boolean =>
    tags.some((other) => !other.fault && other.tag.argument === tag.argument && other.tag.text === tag.text);
  const candidates = tags.filter((entry) => entry.fault !== 'repeated' || !isCopy(entry));
  for (const generic of [true, false]) {
    followByPosition(candidates.filter(({ tag }) => isTypeParameter(tag.argument) === generic), names.filter((name) => isTypeParameter(name) === generic));
  }
}

/** Follows an exception that was misspelt, or narrowed to a subclass. */
export function followExceptions(reviewed: ReviewedTag[], missing: string[], subject: Subject): void {
  const free = new Set(missing);
  for (const entry of reviewed.filter(({ tag, fault }) => fault && isThrowsTag(tag.name))) {
    const { argument } = entry.tag;
    const [name, rival] = [...free].filter((each) =>
      entry.fault === 'not-found'
        ? isMisspelling(simpleName(argument), simpleName(each))
        : entry.fault === 'not-thrown' && isSubtypeByName(each, argument, subject),
    );
    if (name && !rival && free.delete(name)) giveTo(entry, name);
  }
}
