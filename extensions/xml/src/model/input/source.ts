import { isUtf8 } from 'node:buffer';
import { declaredXmlEncoding, decodeText, type DecodedText, isKnownEncoding } from '@shared/text/encoding';
import { readBytes } from '@shared/text/files';
import { placeOf } from '@shared/text/lines';
import { UserError } from '@shared/text/problems';
import { LIMITS } from '../limits';
import { displayName, uriOf } from './paths';

export interface Source {
  uri: string;
  text: string;
}

const DECLARATION = /^(<\?xml\s[^>]*?encoding\s*=\s*["'])([A-Za-z][\w.-]*)(["'])/;
const WIDE = /^(utf-?(16|32)|(iso-10646-)?ucs|unicode)/i;
const UNMARKED_UTF32: Record<string, number[]> = { '3c000000': [0xff, 0xfe, 0, 0], '0000003c': [0, 0, 0xfe, 0xff] };

export const declaredEncoding = (text: string): string | undefined => DECLARATION.exec(text)?.[2];

/** Whether the bytes can go to libxml2 as they are, which saves decoding a large file. */
export const isPlainUtf8 = (bytes: Buffer): boolean =>
  bytes[0] === 0x3c && bytes[1] !== 0 && /^utf-8$/i.test(declaredXmlEncoding(bytes) ?? 'utf-8') && isUtf8(bytes);

/** Says UTF-8 in the declaration, for text that has been decoded. No later character moves left. */
export const declaringUtf8 = (text: string): string =>
  text.replace(DECLARATION, (_, before: string, name: string, quote: string) => before + `UTF-8${quote}`.padEnd(name.length + 1));

/** Encodings with shift states, such as ISO-2022-JP, which only the runtime can read. */
function decodeByRuntime(bytes: Buffer, name: string, file: string): DecodedText {
  try {
    return { text: new TextDecoder(name, { fatal: true }).decode(bytes), encoding: { name, bom: false } };
  } catch {
    throw new UserError(`The file cannot be read in the encoding "${name}" that it declares. Convert it to UTF-8.`, file);
  }
}

/** Decodes by the byte-order mark or the declaration, and refuses bytes that contradict them. */
export function decodeXml(bytes: Buffer, file: string): DecodedText {
  const wideMark = UNMARKED_UTF32[bytes.toString('hex', 0, 4)];
  if (wideMark) {
    const { text, encoding } = decodeText(Buffer.concat([Buffer.from(wideMark), bytes]));
    return { text, encoding: { ...encoding, bom: false } };
  }
  if (bytes.toString('hex', 0, 4) === '4c6fa794') throw new UserError('The file is in EBCDIC, which cannot be read. Convert it to UTF-8.', file);
  const early = declaredEncoding(bytes.toString('latin1', 0, 1024));
  if (early && !WIDE.test(early) && !isKnownEncoding(early)) return decodeByRuntime(bytes, early, file);
  const decoded = decodeText(bytes, early);
  const { encoding } = decoded;
  if (encoding.guessed || (early && !/^utf-?8$/i.test(early) && !WIDE.test(early) && encoding.name === 'utf-8')) {
    const lossy = bytes.toString('utf8');
    const advice = 'Name its real encoding in the XML declaration, such as <?xml version="1.0" encoding="windows-1252"?>.';
    throw new UserError(`The file is not valid ${early ?? 'UTF-8'}. ${advice}`, file, placeOf(lossy, Math.max(0, lossy.search(/\ufffd/))));
  }
  return decoded;
}

/** Why the declaration cannot be true of these bytes, if it cannot. The text is still readable. */
export function encodingConflict({ text, encoding }: DecodedText): string | undefined {
  const declared = declaredEncoding(text);
  if (declared === undefined) return undefined;
  const agrees = WIDE.test(encoding.name) ? WIDE.test(declared) : encoding.name !== 'utf-8' || /^utf-?8$/i.test(declared);
  return agrees ? undefined : `The file declares the encoding ${declared}, but is in ${encoding.name.toUpperCase()}. Correct the declaration.`;
}

/** By default a file that is too large for a tree is refused unread. */
export const readXml = (file: string, limit: number = LIMITS.treeCharacters): DecodedText => decodeXml(readBytes(file, limit), file);
export const readSource = (file: string): Source => ({ uri: uriOf(file), text: readXml(file).text });

/** A failure at a place in a source. */
export const errorAt = ({ uri, text }: Source, offset: number, reason: string): UserError =>
  new UserError(reason, displayName(uri), placeOf(text, offset));
