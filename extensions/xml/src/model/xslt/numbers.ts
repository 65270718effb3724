import { asString } from '../xpath/values';

export const DECIMAL_FORMAT = {
  'decimal-separator': '.', 'grouping-separator': ',', infinity: 'Infinity', 'minus-sign': '-', NaN: 'NaN',
  percent: '%', 'per-mille': '\u2030', 'zero-digit': '0', digit: '#', 'pattern-separator': ';',
};
export type DecimalFormat = typeof DECIMAL_FORMAT;

const ROMAN = Object.entries({ M: 1000, CM: 900, D: 500, CD: 400, C: 100, XC: 90, L: 50, XL: 40, X: 10, IX: 9, V: 5, IV: 4, I: 1 });

function roman(value: number): string {
  const [letters, worth] = ROMAN.find(([, each]) => each <= value) ?? [];
  return letters && worth ? letters + roman(value - worth) : '';
}

const alphabetic = (value: number): string =>
  (value < 1 ? '' : alphabetic(Math.floor((value - 1) / 26)) + String.fromCharCode(65 + ((value - 1) % 26)));
const inDigitsFrom = (zero: number, text: string): string => text.replace(/\d/g, (digit) => String.fromCodePoint(zero + Number(digit)));

function grouped(digits: string, separator: string, size: number): string {
  if (!(size >= 1)) return digits;
  return [...digits].map((digit, index, all) => (index > 0 && (all.length - index) % size === 0 ? separator : '') + digit).join('');
}

function numeral(value: number, token: string, separator: string, size: number): string {
  if (!Number.isFinite(value) || value < 0) return asString(value);
  const letters = value === 0 ? undefined : /^a$/i.test(token) ? alphabetic(value) : /^i$/i.test(token) && value < 5000 ? roman(value) : undefined;
  if (letters) return token === token.toUpperCase() ? letters : letters.toLowerCase();
  const width = /^\p{Nd}+$/u.test(token) ? [...token].length : 0;
  const zero = width === 0 || /^\d/.test(token) ? 48 : ([...token].at(-1)?.codePointAt(0) ?? 49) - 1;
  return grouped(inDigitsFrom(zero, asString(value).padStart(width, '0')), separator, size);
}

/** The `format` of `xsl:number`. */
export function formatNumbers(values: number[], format: string, separator: string, size: number): string {
  const parts = format.split(/([\p{L}\p{N}]+)/u);
  const count = (parts.length - 1) / 2;
  const numerals = values.map((value, index) => {
    const place = Math.min(index, count - 1);
    return (index === 0 ? '' : place > 0 ? parts[2 * place] ?? '' : '.') + numeral(value, parts[2 * place + 1] ?? '1', separator, size);
  });
  return (parts[0] ?? '') + numerals.join('') + (count > 0 ? parts.at(-1) ?? '' : '');
}

/** The function `format-number`. */
export function formatDecimal(value: number, pattern: string, symbols: DecimalFormat): string {
  if (Number.isNaN(value)) return symbols.NaN;
  const { digit, 'zero-digit': zero, 'grouping-separator': comma, 'decimal-separator': point } = symbols;
  const [positive, negative] = pattern.split(symbols['pattern-separator']).map((side) => {
    const characters = [...side];
    const isActive = (character: string): boolean => [digit, zero, comma, point].includes(character);
    const [first, last] = [characters.findIndex(isActive), characters.findLastIndex(isActive)];
    const part = (from: number, to?: number): string => characters.slice(from, to).join('').replace(/'([^']*)'/g, (_, quoted: string) => quoted || "'");
    return first < 0 ? { prefix: side, body: '', suffix: '' } : { prefix: part(0, first), body: part(first, last + 1), suffix: part(last + 1) };
  });
  const { prefix = '', suffix = '' } = value >= 0
    ? positive ?? {}
    : negative ?? { ...positive, prefix: symbols['minus-sign'] + (positive?.prefix ?? '') };
  if (!Number.isFinite(value)) return prefix + symbols.infinity + suffix;
  const scale = (prefix + suffix).includes(symbols.percent) ? 100 : (prefix + suffix).includes(symbols['per-mille']) ? 1000 : 1;
  const [wholePattern = '', fractionPattern = ''] = (positive?.body ?? '').split(point);
  const zeros = (text: string): number => text.split(zero).length - 1;
  const [whole = '', fraction = ''] = (Math.abs(value) * scale).toLocaleString('en-US', {
    useGrouping: false, minimumFractionDigits: Math.min(20, zeros(fractionPattern)), maximumFractionDigits: Math.min(20, fractionPattern.length),
  }).split('.');
  const digits = (text: string): string => inDigitsFrom(zero.codePointAt(0) ?? 48, text);
  const shown = (whole === '0' && fraction !== '' ? '' : whole).padStart(zeros(wholePattern), '0');
  const size = wholePattern.includes(comma) ? wholePattern.length - wholePattern.lastIndexOf(comma) - 1 : 0;
  return prefix + grouped(digits(shown), comma, size) + (fraction && point + digits(fraction)) + suffix;
}
