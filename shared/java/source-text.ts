const NAMED_ESCAPES: Record<string, string> = { '\b': '\\b', '\t': '\\t', '\n': '\\n', '\f': '\\f', '\r': '\\r', '\\': '\\\\', '"': '\\"', "'": "\\'" };
const UNSAFE = /["'\\\p{Cc}\p{Cs}\u2028\u2029]/gu;

export const unicodeEscapes = (text: string): string =>
  text.split('').map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`).join('');

function quoted(value: string, quote: string): string {
  const other = quote === '"' ? "'" : '"';
  return quote + value.replace(UNSAFE, (character) => (character === other ? other : NAMED_ESCAPES[character] ?? unicodeEscapes(character))) + quote;
}

export const stringLiteral = (value: string): string => quoted(value, '"');
export const charLiteral = (value: string): string => quoted(value, "'");

/** The value of a string or character literal, quotes included in `literal`. */
export function literalValue(literal: string): string {
  return literal.slice(1, -1).replace(/\\(?:u+([\da-fA-F]{4})|([0-3]?[0-7]{1,2})|([^]))/g, (escape, hex?: string, octal?: string, letter?: string) => {
    if (letter === undefined) return String.fromCharCode(hex ? parseInt(hex, 16) : parseInt(octal ?? '', 8));
    return letter === 's' ? ' ' : Object.keys(NAMED_ESCAPES).find((character) => NAMED_ESCAPES[character] === escape) ?? escape;
  });
}

const RESERVED = new Set(('abstract assert boolean break byte case catch char class const continue default do double else enum extends final finally '
  + 'float for goto if implements import instanceof int interface long native new package private protected public return short static strictfp '
  + 'super switch synchronized this throw throws transient try void volatile while true false null _').split(' '));

export const isIdentifier = (name: string): boolean =>
  /^[\p{L}\p{Nl}\p{Sc}\p{Pc}][\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mn}\p{Mc}]*$/u.test(name) && !RESERVED.has(name);
