const START = ':A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D\\u2070-\\u218F\\u2C00-\\u2FEF'
  + '\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}';
const REST = `\\u0300-\\u036F${START}\\-.0-9\\xB7\\u203F\\u2040`;

/** Sources for patterns with the `u` flag. */
export const NAME = `[${START}][${REST}]*`;
export const LOCAL_NAME = NAME.replaceAll(':', '');

export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';
export const XSD_NAMESPACE = 'http://www.w3.org/2001/XMLSchema';
export const XSI_NAMESPACE = 'http://www.w3.org/2001/XMLSchema-instance';

const NAME_HERE = new RegExp(NAME, 'uy');
const QUALIFIED = new RegExp(`^${LOCAL_NAME}(:${LOCAL_NAME})?$`, 'u');

/** Where the name that starts at `offset` ends; `offset` itself if none starts there. */
export function nameEnd(text: string, offset: number): number {
  NAME_HERE.lastIndex = offset;
  return NAME_HERE.test(text) ? NAME_HERE.lastIndex : offset;
}

export const isQualifiedName = (name: string): boolean => QUALIFIED.test(name);
export const prefixOf = (name: string): string => name.slice(0, Math.max(0, name.indexOf(':')));
export const localOf = (name: string): string => name.slice(name.indexOf(':') + 1);
export const qualify = (prefix: string, local: string): string => (prefix ? `${prefix}:${local}` : local);

/** `{uri}local`, or the local name alone where there is no namespace. */
export const expandedName = (uri: string, local: string): string => (uri ? `{${uri}}${local}` : local);

export function splitExpanded(name: string): { uri: string; local: string } {
  const close = name.lastIndexOf('}');
  return { uri: name.slice(1, Math.max(1, close)), local: name.slice(close + 1) };
}

/** The prefix that an `xmlns` attribute declares, which is empty for the default namespace. */
export const declaredPrefix = (attribute: string): string | undefined =>
  (attribute === 'xmlns' || attribute.startsWith('xmlns:') ? attribute.slice('xmlns:'.length) : undefined);

export const isSpace = (code: number): boolean => code === 32 || code === 10 || code === 9 || code === 13;
export const isBlank = (text: string): boolean => !/[^ \t\r\n]/.test(text);
export const words = (text: string): string[] => text.split(/[ \t\r\n]+/).filter(Boolean);

export function skipSpace(text: string, offset: number): number {
  let end = offset;
  while (isSpace(text.charCodeAt(end))) end++;
  return end;
}

export function skipSpaceBack(text: string, offset: number): number {
  let start = offset;
  while (isSpace(text.charCodeAt(start - 1))) start--;
  return start;
}
