import { unicodeEscapes } from '@shared/java/source-text';

/** What a `\u` escape must not stand for: the compiler reads it before it looks for the comment's end. */
const STRUCTURAL = /^00(2a|2f|0a|0d|5c)$/i;

/** Makes typed text safe inside a comment. `canHold` tells whether the file's encoding has a character. */
export function escapeForComment(text: string, markdown: boolean, canHold: (text: string) => boolean = () => true): string {
  const safe = text
    .replace(/(\\+)(u+)([\da-fA-F]{4})?/g, (whole, slashes: string, _letters, code?: string) =>
      (slashes.length % 2 === 0 || (code !== undefined && !STRUCTURAL.test(code)) ? whole : `${slashes.slice(1)}&#92;${whole.slice(slashes.length)}`))
    .replace(/(\\*)([^\0-\x7f])/gu, (whole, slashes: string, character: string) =>
      (canHold(character) ? whole : '&#92;'.repeat(slashes.length) + unicodeEscapes(character)));
  return markdown ? safe : safe.replaceAll('*/', '*&#47;');
}
