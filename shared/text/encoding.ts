import { isUtf8 } from 'node:buffer';
import type Iconv from 'iconv-lite';
import { UserError } from './problems';

export interface Encoding {
  /** A name that iconv-lite knows, in lower case. */
  name: string;
  bom: boolean;
  /** The bytes are not UTF-8 and nothing names their encoding. They are read as Latin-1, which keeps every byte. */
  guessed?: boolean;
}

export interface DecodedText {
  text: string;
  encoding: Encoding;
}

const MARKS: [name: string, bytes: number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

// Loaded on first use: most runs meet only UTF-8.
// eslint-disable-next-line @typescript-eslint/no-require-imports
const iconv = (): typeof Iconv => require('iconv-lite') as typeof Iconv;

/** Java's and XML's names for an encoding, as iconv-lite spells them. */
function canonicalName(name: string): string {
  const lower = name.trim().toLowerCase().replace(/^x-/, '').replace(/^ms(\d+)$/, 'cp$1');
  return lower === 'utf8' ? 'utf-8' : lower;
}

export const isKnownEncoding = (name: string): boolean => canonicalName(name) === 'utf-8' || iconv().encodingExists(canonicalName(name));

function decodeAs(bytes: Buffer, name: string): string {
  if (name === 'utf-8') return bytes.toString('utf8');
  return name === 'iso-8859-1' ? bytes.toString('latin1') : iconv().decode(bytes, name, { stripBOM: false });
}

function encodeAs(text: string, name: string): Buffer {
  if (name === 'utf-8') return Buffer.from(text, 'utf8');
  return name === 'iso-8859-1' ? Buffer.from(text, 'latin1') : iconv().encode(text, name, { addBOM: false });
}

/** UTF-16 without a mark shows in the zero bytes of its first, ASCII characters. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  if (bytes.length < 4 || bytes.length % 2 !== 0) return undefined;
  const zeros = [0, 1, 2, 3].map((index) => (bytes[index] === 0 ? '0' : 'x')).join('');
  return { x0x0: 'utf-16le', '0x0x': 'utf-16be' }[zeros];
}

/**
 * Decodes so that `encodeText` gives the same bytes back. A byte-order mark decides first, then `declared`
 * (what the file or its project says) if the bytes fit it, then UTF-8. Otherwise the result is `guessed`.
 */
export function decodeText(bytes: Buffer, declared?: string): DecodedText {
  const mark = MARKS.find(([, start]) => start.every((byte, index) => bytes[index] === byte));
  const body = mark ? bytes.subarray(mark[1].length) : bytes;
  const usable = declared && isKnownEncoding(declared) && !/^(utf-?(16|32)|ucs)/i.test(declared) ? canonicalName(declared) : undefined;
  for (const name of mark ? [mark[0]] : [unmarkedUtf16(bytes), usable, 'utf-8']) {
    if (name === undefined || (name === 'utf-8' && !isUtf8(body))) continue;
    const text = decodeAs(body, name);
    if (name === 'utf-8' || encodeAs(text, name).equals(body)) return { text, encoding: { name, bom: mark !== undefined } };
  }
  return { text: bytes.toString('latin1'), encoding: { name: 'iso-8859-1', bom: false, guessed: true } };
}

/** The `encoding` of an XML declaration at the start of `bytes`. */
export function declaredXmlEncoding(bytes: Buffer): string | undefined {
  return /^\s*<\?xml[^>]*?\sencoding\s*=\s*["']([\w.:-]+)["']/.exec(bytes.toString('latin1', 0, 200))?.[1];
}

/** Whether `text` can be written in that encoding and read back. Of a guessed encoding, only ASCII is certain. */
export function canEncode(text: string, { name, guessed }: Encoding): boolean {
  if (/^[\0-\x7f]*$/.test(text)) return true;
  return !guessed && decodeAs(encodeAs(text, name), name) === text;
}

export function encodeText(text: string, { name, bom }: Encoding): Buffer {
  const bytes = encodeAs(text, name);
  if (decodeAs(bytes, name) !== text) throw new UserError(`The text has characters that ${name} cannot hold. Convert the file to UTF-8, or leave them out.`);
  return bom ? Buffer.concat([Buffer.from(MARKS.find(([marked]) => marked === name)?.[1] ?? []), bytes]) : bytes;
}
