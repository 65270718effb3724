import type { XmlElement } from './xml';

const NAME = String.raw`[A-Za-z_][\w.:-]*`;
const CHARACTER = String.raw` !#-%'-;=-~\xa0-\u2027\u202a-\ud7ff\ue000-\ufffd`;
const VALUE = String.raw`"[${CHARACTER}]*(?:&(?:lt|gt|amp|quot|apos|#x[\da-fA-F]{1,4});[${CHARACTER}]*)*"`;
const DECLARATION = /<\?xml version="1\.[01]"(?: encoding="[A-Za-z][\w.-]*")? ?\?>/y;
const START_TAG = new RegExp(`<${NAME}(?: ${NAME}=${VALUE})*/?>`, 'y');
const COMMENT = /<!--[\t\n\r -,.-~]*(?:-[\t\n\r -,.-~]+)*-->/y;
/** Past this, matching a tag or a comment could use up the stack. */
const LONGEST = 100_000;

const ENTITIES: Record<string, string> = { '&lt;': '<', '&gt;': '>', '&amp;': '&', '&quot;': '"', '&apos;': "'" };
const NOT_ALLOWED = /[^\t\n\r -\ud7ff\ue000-\ufffd]/;
const [SPACE, TAB, LINE_FEED, RETURN, SLASH, BANG, LESS, GREATER] = [...' \t\n\r/!<>'].map((character) => character.charCodeAt(0));

/** Attributes inherit nothing, not even `constructor`. An object with no prototype at all would be a slow dictionary. */
const NOTHING = Object.create(null) as object;

const resolved = (reference: string): string => ENTITIES[reference] ?? String.fromCharCode(parseInt(reference.slice(3), 16));

function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : 0;
}

function startTagAt(text: string, start: number, parent: XmlElement | undefined): XmlElement | undefined {
  const next = text.indexOf('<', start + 1);
  const end = (next < 0 ? text.length : next) - start > LONGEST ? 0 : endOf(START_TAG, text, start);
  if (end === 0) return undefined;
  let at = start + 1;
  for (let code = text.charCodeAt(at); code !== SPACE && code !== SLASH && code !== GREATER;) code = text.charCodeAt(++at);
  const name = text.slice(start + 1, at);
  const attributes = Object.create(NOTHING) as XmlElement['attributes'];
  while (text.charCodeAt(at) === SPACE) {
    const equals = text.indexOf('=', at);
    const key = text.slice(at + 1, equals);
    at = text.indexOf('"', equals + 2) + 1;
    let value = text.slice(equals + 2, at - 1);
    if (value.length > 3 && value.includes('&') && NOT_ALLOWED.test(value = value.replace(/&[^;]+;/g, resolved))) return undefined;
    if (attributes[key] !== undefined) return undefined;
    attributes[key] = value;
  }
  return { name, attributes, children: [], parent, start, contentStart: end, end };
}

/**
 * Reads XML of nothing but tags and comments, spelt as programs write them, several times as fast as a full parser.
 * At anything else, or at a fault, it gives nothing and leaves the verdict to that parser.
 */
export function readTags(text: string, maximumDepth: number): XmlElement | undefined {
  let root: XmlElement | undefined;
  let open: XmlElement | undefined;
  let depth = 0;
  for (let at = endOf(DECLARATION, text, 0); at < text.length;) {
    const code = text.charCodeAt(at);
    if (code === SPACE || code === LINE_FEED || code === RETURN || code === TAB) {
      at++;
    } else if (code !== LESS) {
      return undefined;
    } else if (text.charCodeAt(at + 1) === SLASH) {
      if (!open || !text.startsWith(open.name, at + 2) || text.charCodeAt(at + 2 + open.name.length) !== GREATER) return undefined;
      at = open.end = at + 3 + open.name.length;
      open = open.parent;
      depth--;
    } else if (text.charCodeAt(at + 1) === BANG) {
      const length = text.indexOf('-->', at) - at;
      at = length < 0 || length > LONGEST ? 0 : endOf(COMMENT, text, at);
      if (at === 0) return undefined;
    } else {
      const element = (root && !open) || depth === maximumDepth ? undefined : startTagAt(text, at, open);
      if (!element) return undefined;
      root ??= element;
      open?.children.push(element);
      at = element.end;
      if (text.charCodeAt(at - 2) === SLASH) continue;
      open = element;
      depth++;
    }
  }
  return open ? undefined : root;
}
