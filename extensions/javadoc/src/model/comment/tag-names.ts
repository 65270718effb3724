import { distance } from 'fastest-levenshtein';

/** The standard block tags, in the order in which they are customarily written. */
export const BLOCK_TAGS = ['author', 'version', 'param', 'return', 'throws', 'exception', 'see', 'spec', 'since', 'serial', 'serialField', 'serialData',
  'uses', 'provides', 'deprecated', 'hidden'];
export const INLINE_TAGS = ['code', 'docRoot', 'index', 'inheritDoc', 'link', 'linkplain', 'literal', 'return', 'snippet', 'summary', 'systemProperty', 'value'];

/** Not standard, but in the JDK's own sources and widely copied from there. */
export const NOTE_TAGS = ['apiNote', 'implSpec', 'implNote'];
const JDK_TAGS = new Set([...NOTE_TAGS, 'jls', 'jvms', 'moduleGraph', 'sealedGraph', 'toolGuide', 'extLink', 'incubating']);

export const isThrowsTag = (name: string): boolean => name === 'throws' || name === 'exception';
export const takesArgument = (name: string): boolean => name === 'param' || isThrowsTag(name);

/** Whether two names differ only as a slip of the hand would make them. */
export function isMisspelling(written: string, meant: string): boolean {
  const [a, b] = [written.toLowerCase(), meant.toLowerCase()];
  const isShuffled = (): boolean => a.length > 3 && distance(a, b) === 2 && [...a].sort().join() === [...b].sort().join();
  return distance(a, b) <= Math.floor(Math.min(a.length + 1, b.length + 1, 10) / 5) || isShuffled();
}

/** The standard tag that an unknown name was meant to be. */
export function tagMeantBy(name: string, kind: 'block' | 'inline'): string | undefined {
  if (/[^\0-\x7f]/.test(name)) return undefined;
  const bare = name.replace(/[:.-]+$/, '');
  const names = kind === 'block' ? [...BLOCK_TAGS, ...NOTE_TAGS] : INLINE_TAGS;
  // Short names are too close to one another, and to custom tags such as `@user`, to be guessed.
  return names.find((each) => each.toLowerCase() === bare.toLowerCase()) ?? names.find((each) => each.length > 4 && isMisspelling(bare, each));
}

/** A name with a dot, dash or colon is how custom tags are told from standard ones, so it counts as known. */
export function isKnownTag(name: string, kind: 'block' | 'inline', customTags: readonly string[]): boolean {
  if ((kind === 'block' ? BLOCK_TAGS : INLINE_TAGS).includes(name) || JDK_TAGS.has(name) || customTags.includes(name)) return true;
  return /[.:-]/.test(name) && tagMeantBy(name, kind) === undefined;
}
