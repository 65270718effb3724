import type { Span } from './edits';

/** One entry of a `.properties` file. The span is that of its value. */
export interface PropertyEntry extends Span {
  value: string;
}

const SPACE = String.raw`(?:[ \t\f]|\\(?:\r\n?|\n))*`;
const ENTRY = new RegExp(String.raw`[ \t\f]*(?:[#!][^\r\n]*|((?:\\(?:\r\n?|\n)[ \t\f]*|\\[^]|[^\\=: \t\f\r\n])*)${SPACE}[=:]?${SPACE}((?:\\\r\n|\\[^]|[^\\\r\n]+)*)\\?)(?:\r\n?|\n|$)`, 'dy');
const ESCAPES: Record<string, string> = { t: '\t', n: '\n', r: '\r', f: '\f' };

function unescape(raw: string): string {
  return raw.replace(/\\(?:u([\da-fA-F]{4})|(?:\r\n?|\n)[ \t\f]*|([^]))/g, (_all, code?: string, character?: string) =>
    (code ? String.fromCharCode(parseInt(code, 16)) : character === undefined ? '' : ESCAPES[character] ?? character));
}

/** Reads the text as `java.util.Properties` does: the last entry of a key wins. */
export function parseProperties(text: string): Map<string, PropertyEntry> {
  const entries = new Map<string, PropertyEntry>();
  ENTRY.lastIndex = 0;
  while (ENTRY.lastIndex < text.length) {
    const match = ENTRY.exec(text);
    if (!match) break;
    const [, key, value = ''] = match;
    const [start, end] = match.indices?.[2] ?? [0, 0];
    if (key) entries.set(unescape(key), { value: unescape(value), start, end });
  }
  return entries;
}

/** A value as it stands in the file. With `ascii`, the result means the same in every encoding. */
export function escapePropertyValue(value: string, ascii: boolean): string {
  const named = Object.fromEntries(Object.entries(ESCAPES).map(([letter, character]) => [character, `\\${letter}`]));
  return value.replace(/^[ =:]|[^ -[\]-~]/g, (character) => {
    const code = character.charCodeAt(0);
    if (code >= 0x20 && code < 0x7f) return `\\${character}`;
    return named[character] ?? (ascii || code < 0xa0 ? `\\u${code.toString(16).padStart(4, '0')}` : character);
  });
}
