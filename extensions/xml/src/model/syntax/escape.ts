import { NAME } from './names';

export const PREDEFINED = new Map([['lt', '<'], ['gt', '>'], ['amp', '&'], ['quot', '"'], ['apos', "'"]]);
const ESCAPES = new Map([...PREDEFINED].map(([name, character]) => [character, `&${name};`]));

/** Matches a character or entity reference, and captures what lies between `&` and `;`. */
export const REFERENCE = `&(#[0-9]+|#x[0-9a-fA-F]+|${NAME});`;
const REFERENCES = new RegExp(REFERENCE, 'gu');

export const characterReference = (character: string): string => `&#${character.codePointAt(0)};`;
const escapeOne = (character: string): string => ESCAPES.get(character) ?? characterReference(character);

export const escapeText = (text: string): string => text.replace(/[<>&\r]/g, escapeOne);
export const escapeAttribute = (text: string, quote = '"'): string => text.replace(quote === '"' ? /[<&"\t\n\r]/g : /[<&'\t\n\r]/g, escapeOne);

/** The character that the inside of a reference stands for, unless it names an entity of the DTD. */
export function characterOf(reference: string): string | undefined {
  if (!reference.startsWith('#')) return PREDEFINED.get(reference);
  const code = Number(`0${reference.slice(1)}`);
  return code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}

export const normalizeLineEnds = (text: string): string => (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text);

/** Replaces references. One to an entity is given to `entity`, and by default stays as it is written. */
export function unescapeText(raw: string, entity = (name: string): string => `&${name};`): string {
  return raw.includes('&') ? raw.replace(REFERENCES, (_, name: string) => characterOf(name) ?? entity(name)) : raw;
}

export const unescapeAttribute = (raw: string, entity?: (name: string) => string): string => unescapeText(raw.replace(/\r\n|[\t\n\r]/g, ' '), entity);

/** A quoted literal of a DTD, where references do not count. */
export const quoteLiteral = (text: string): string => (text.includes('"') ? `'${text}'` : `"${text}"`);
