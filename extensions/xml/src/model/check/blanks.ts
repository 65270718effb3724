// libxml2 can leave out blank text before markup, which spares it nearly half its nodes. No schema looks at blank text beside a
// child element. In an element with a value, though, blanks beside a comment, a CDATA section or an instruction would be lost.
import { isSpace } from '../syntax/names';

const [LESS, SLASH, BANG, QUESTION, OPEN_BRACKET, CR, LF] = [0x3c, 0x2f, 0x21, 0x3f, 0x5b, 0x0d, 0x0a];
const ENDS_ELEMENT = /^<(\/|[^"'>]*(("[^"]*"|'[^']*')[^"'>]*)*\/>)/;
const LONGEST_TAG = 4096;

/** As XML reads them. libxml2 counts no line at a lone carriage return, and drops blanks before any. */
export function withLineFeeds(bytes: Buffer): Buffer {
  if (!bytes.includes(CR)) return bytes;
  const result = Buffer.allocUnsafe(bytes.length);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] as number;
    if (byte !== CR) result[length++] = byte;
    else if (bytes[at + 1] !== LF) result[length++] = LF;
  }
  return result.subarray(0, length);
}

/** Gives the next comment, CDATA section or instruction from an offset on. It looks for the second sign, which is far rarer than `<`. */
function asideFinder(bytes: Buffer): (from: number) => number {
  const find = (sign: number, from: number): number => {
    let at = bytes.indexOf(sign, from + 1);
    while (at >= 0 && bytes[at - 1] !== LESS) at = bytes.indexOf(sign, at + 1);
    return at < 0 ? Infinity : at - 1;
  };
  let [bang, question] = [-1, -1];
  return (from) => Math.min(bang < from ? (bang = find(BANG, from)) : bang, question < from ? (question = find(QUESTION, from)) : question);
}

function asideEnd(bytes: Buffer, start: number): number {
  const [open, close] = bytes[start + 1] === QUESTION ? ['<?', '?>'] : bytes[start + 2] === OPEN_BRACKET ? ['<![CDATA[', ']]>'] : ['<!--', '-->'];
  const found = bytes.indexOf(close, start + open.length, 'latin1');
  return found < 0 ? bytes.length : found + close.length;
}

/** For a document with line feeds and no document type: whether its values are the same without the blank text that libxml2 can drop. */
export function canDropBlanks(bytes: Buffer): boolean {
  const nextAside = asideFinder(bytes);
  for (let start = nextAside(0); start < bytes.length;) {
    let end = asideEnd(bytes, start);
    let touchesBlank = isSpace(bytes[start - 1] ?? 0) || isSpace(bytes[end] ?? 0);
    // Those with no tag between them are in one element, and are judged together.
    for (let next = nextAside(end); bytes.indexOf(LESS, end) === next; next = nextAside(end)) {
      end = asideEnd(bytes, next);
      touchesBlank ||= isSpace(bytes[next - 1] ?? 0) || isSpace(bytes[end] ?? 0);
    }
    if (touchesBlank && bytes[bytes.indexOf(LESS, end) + 1] === SLASH) {
      const tag = bytes.lastIndexOf(LESS, start - 1);
      if (!ENDS_ELEMENT.test(bytes.toString('latin1', tag, Math.min(start, tag + LONGEST_TAG)))) return false;
    }
    start = nextAside(end);
  }
  return true;
}
