import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { charsetOf } from '@shared/net/body';
import { declaredXmlEncoding } from '@shared/text/encoding';

/** By a byte-order mark, or by the zero bytes of the first characters. */
const UNICODE_STARTS: [firstBytes: RegExp, name: string][] = [
  [/^(fffe0000|(?!00)..000000)/, 'utf-32le'],
  [/^(0000feff|000000(?!00))/, 'utf-32be'],
  [/^(fffe|(?!00)..00(?!00)..00)/, 'utf-16le'],
  [/^(feff|00(?!00)..00(?!00))/, 'utf-16be'],
];

/** Over bytes read as Latin-1: one character of UTF-8, or else one stray byte. */
const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|([\x80-\xff])/g;

// eslint-disable-next-line no-control-regex
const CONTROL = /[\0-\x08\x0b-\x1f\x80-\x9f]/g;

const WINDOWS_1252 = iconv.decode(Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)), 'windows-1252');
const western = (character: string): string => WINDOWS_1252.charAt(character.charCodeAt(0));

/** The encoding that browsers take a label for: "iso-8859-1" means windows-1252, and "gb2312" means GBK. */
function encodingNamed(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return iconv.encodingExists(label) ? label.toLowerCase() : undefined;
  }
}

function decodeAs(bytes: Buffer, name: string): string {
  return iconv.encodingExists(name) ? iconv.decode(bytes, name) : new TextDecoder(name).decode(bytes);
}

/** UTF-8 wherever it fits, and Latin-1 for each other byte: what pasting from another program leaves behind. */
function decodeMixed(bytes: Buffer): string {
  return bytes.toString('latin1').replace(UTF8_SEQUENCE, (sequence, stray?: string) => stray ?? Buffer.from(sequence, 'latin1').toString());
}

function decodeBytes(bytes: Buffer, contentType: string, problems: string[]): string {
  const start = bytes.toString('hex', 0, 4);
  const wide = UNICODE_STARTS.find(([pattern]) => pattern.test(start))?.[1];
  if (wide) return iconv.decode(bytes, wide);
  // A label is wrong far more often than text in another encoding happens to be valid UTF-8.
  if (!isAscii(bytes) && isUtf8(bytes)) return bytes.toString();
  const labels = start.startsWith('efbbbf') ? [] : [charsetOf(contentType), declaredXmlEncoding(bytes)];
  const legacy = labels.map((label) => label && encodingNamed(label)).find((name) => name && !/^(utf|ucs)/.test(name));
  if (legacy) return decodeAs(bytes, legacy);
  if (isAscii(bytes)) return bytes.toString();
  problems.push('The text is not UTF-8, and names no other known encoding. What did not fit was read as windows-1252.');
  return decodeMixed(bytes);
}

/** Unlike a file that is edited, a feed need not give its bytes back, so there is always a result. */
export function decodeDocument(bytes: Buffer, contentType = '', problems: string[] = []): string {
  const text = decodeBytes(bytes, contentType, problems).replace(/^\ufeff+/, '').replaceAll('\r\n', '\n');
  // Control characters from 0x80 up are quotes and dashes that were once converted as Latin-1.
  return text.replace(CONTROL, (character) => (character === '\r' ? '\n' : character < '\x80' ? '' : western(character)));
}
