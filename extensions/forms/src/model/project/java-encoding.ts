import { type DecodedText, decodeText } from '@shared/text/encoding';

const LEGACY = ['windows-1252', 'windows-1250', 'windows-1251', 'windows-1253', 'windows-1254', 'windows-1255', 'windows-1256', 'windows-1257', 'windows-1258',
  'windows-874', 'gbk', 'shift_jis', 'big5', 'euc-kr', 'euc-jp', 'iso-8859-2', 'koi8-r'];

/** The form's words that are not ASCII. The format writes their letters as character references. */
function foreignWords(formText: string): string[] {
  const decoded = formText.replace(/&#x([\da-f]{2,5});/gi, (_all, code: string) => String.fromCodePoint(parseInt(code, 16)));
  return [...new Set(decoded.match(/[^\0-\x7f]+/g))].slice(0, 50);
}

/**
 * Decodes a form's Java by its project's encoding. Where that is unknown and the bytes are not UTF-8, the form settles it:
 * the encoding is the one in which the Java has the form's own texts.
 */
export function decodeJava(bytes: Buffer, declared: string | undefined, formText: string): DecodedText {
  const decoded = decodeText(bytes, declared);
  const isContradicted = decoded.encoding.name !== 'utf-8' && !decoded.encoding.bom && declared !== undefined;
  const words = decoded.encoding.guessed || isContradicted ? foreignWords(formText) : [];
  if (words.length === 0) return decoded;
  const score = ({ text }: DecodedText): number => words.filter((word) => text.includes(word)).length;
  const rivals = (decoded.encoding.guessed ? LEGACY : ['utf-8']).map((name) => decodeText(bytes, name)).filter(({ encoding }) => !encoding.guessed);
  const baseline = decoded.encoding.guessed ? 0 : score(decoded);
  const best = Math.max(baseline, ...rivals.map(score));
  return (best > baseline && rivals.find((each) => score(each) === best)) || decoded;
}
