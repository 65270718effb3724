import { fold } from '@shared/text/wording';
import { LIMITS } from '../limits';
import { monthNamed, ZONE_MINUTES } from './date-words';

type Day = [year: number, month: number, day: number];

/** The two spellings of nearly all feeds, which JavaScript reads rightly and quickly. It would roll a 30 February over, so late days go the long way. */
const STANDARD = new RegExp(String.raw`^(?:[12]\d{3}-\d\d-(?!29|3)\d\dT\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-][01]\d:\d\d)`
  + String.raw`|(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun), (?!00|29|[3-9])\d\d [A-Z][a-z]{2} [12]\d{3} \d\d:\d\d:[0-5]\d (?:GMT|[+-][01]\d{3}))$`);
const ENGLISH_WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*/;
const COMPACT = /^(\d{4})(\d\d)(\d\d)t?(\d\d)(\d\d)(\d\d)?(?=$|[z+.\s-])/;
const TIME = /(?:(?<=\d)t|(?<![\d:+]))(\d{1,2}):(\d{1,2})(?::(\d{1,2})(?:[.,](\d+))?)?(?![\d:])\s*(?:([ap])\.?m\b\.?)?/;
const OFFSET = /^\s*(?:z|utc?|gmt)?\s*([+-])\s?(\d{1,2}):?(\d\d)?(?![\d:])|^\s+(0\d|1[0-4]):?(00|30|45)(?![\d:])/;
/** A date in Korean that names no zone is in Korea's only one. */
const KOREAN = /\p{Script=Hangul}/u;
const AFTERNOON = new RegExp(fold('오후|下午|午後'));

const fullYear = (digits: string): number => Number(digits) + (digits.length > 2 ? 0 : Number(digits) < 70 ? 2000 : 1900);

/** Days in digits alone. Where 01/02/2024 could be either of two, there is none. */
const NUMERIC_DAYS: [pattern: RegExp, read: (first: string, second: string, third: string) => Day | undefined][] = [
  [/^(\d{4})\D{1,4}(\d{1,3})\D{1,4}(\d{1,2})$/, (year, month, day) => [+year, +month, +day]],
  [/^(\d{4})(\d\d)(\d\d)$/, (year, month, day) => [+year, +month, +day]],
  [/^(\d{4})(?:-(\d\d))?$/, (year, month) => [+year, +(month || 1), 1]],
  [/^(\d\d)-?(\d\d)-?(\d\d)$/, (year, month, day) => [fullYear(year), +month, +day]],
  [/^(\d\d?)\. ?(\d\d?)\. ?(\d{4}|\d\d)$/, (day, month, year) => [fullYear(year), +month, +day]],
  [/^(\d\d?)[/ -](\d\d?)[/ -](\d{4}|\d\d)$/, (first, second, year) => {
    if (+first > 12 || +first === +second) return [fullYear(year), +second, +first];
    return +second > 12 ? [fullYear(year), +first, +second] : undefined;
  }],
];

function readDay(text: string): Day | undefined {
  const numbers = text.match(/\d+/g) ?? [];
  if (numbers.length === 2 && /\p{L}{3}/u.test(text)) {
    // From the end, since "mar" is also a Tuesday.
    const month = text.match(/\p{L}+/gu)?.reduceRight<number | undefined>((found, word) => found ?? monthNamed(word), undefined);
    const [day = '', year = ''] = numbers[0].length > 2 ? numbers.toReversed() : numbers;
    return month === undefined ? undefined : [fullYear(year), month, +day];
  }
  if (numbers.length < 3 && /\p{L}/u.test(text)) return undefined;
  const digits = /\d(.*\d)?/.exec(text)?.[0] ?? '';
  for (const [pattern, read] of NUMERIC_DAYS) {
    const [match, first = '', second = '', third = ''] = pattern.exec(digits) ?? [];
    if (match) return read(first, second, third);
  }
  return undefined;
}

/** Minutes east of UTC for a name such as `Europe/Paris`, at about that time. */
function regionOffset(region: string, time: number): number | undefined {
  try {
    const dateAndOffset = new Intl.DateTimeFormat('en', { timeZone: region, timeZoneName: 'longOffset' }).format(time);
    return readZone(fold(dateAndOffset.split(' ').at(-1) ?? ''), time).minutes;
  } catch {
    return undefined;
  }
}

/** The zone that follows a time, and what is left after it. A time without one is taken as UTC. */
function readZone(text: string, time: number): { minutes: number; rest: string } {
  const offset = OFFSET.exec(text);
  if (offset) {
    const minutes = Number(offset[2] ?? offset[4]) * 60 + Number(offset[3] ?? offset[5] ?? 0);
    return { minutes: offset[1] === '-' ? -minutes : minutes, rest: text.slice(offset[0].length) };
  }
  const [named = '', name = ''] = /^\s*([a-z]+(?:\/[a-z_/]+)?)/.exec(text) ?? [];
  const minutes = name.includes('/') ? regionOffset(name, time) : ZONE_MINUTES.get(name);
  return minutes === undefined ? { minutes: 0, rest: text } : { minutes, rest: text.slice(named.length) };
}

/** Milliseconds since the epoch, whatever this machine's zone and language. Nothing for a date that is impossible or ambiguous. */
export function parseDate(written: string): number | undefined {
  if (written.length > LIMITS.dateCharacters) return undefined;
  const standard = STANDARD.test(written) ? Date.parse(written) : NaN;
  if (!Number.isNaN(standard)) return standard;
  const plain = fold(written.trim()).replaceAll('−', '-');
  if (/^1\d{9}(\d{3})?$/.test(plain)) return Number(plain.padEnd(13, '0'));
  const text = plain.replace(ENGLISH_WEEKDAY, '').replace(/\([^()]*\)|\[.*\]$/g, ' ')
    .replace(COMPACT, (_all, ...parts: (string | undefined)[]) => `${parts.slice(0, 3).join('-')}t${parts[3]}:${parts[4]}:${parts[5] ?? 0}`)
    .replace(/(?<![\d:])(\d\d?)(?= ?[ap]m\b)/, '$1:00');
  const time = TIME.exec(text);
  const before = time ? text.slice(0, time.index) : text.replace(/\s*(z|utc?|gmt)?\s*([+-]\d\d:\d\d|\s[+-]\d{4})?$/, '');
  const after = time ? text.slice(time.index + time[0].length) : '';
  const date = readDay(before) ?? readDay(`${before} ${readZone(after, 0).rest}`.trim());
  if (!date) return undefined;
  const [year, month, day] = date;
  const [hour = 0, minute = 0, second = 0] = [1, 2, 3].map((group) => Number(time?.[group] ?? 0));
  const midnight = new Date(Date.UTC(year, month - 1, day));
  if (year < 1000 || year > 9999 || midnight.getUTCMonth() !== month - 1 || day > 31 || hour > 24 || minute > 59 || second > 60) return undefined;
  const half = time?.[5] ?? (AFTERNOON.test(text) ? 'p' : undefined);
  const hours = half && hour <= 12 ? (hour % 12) + (half === 'p' ? 12 : 0) : hour;
  const local = midnight.getTime() + ((hours * 60 + minute) * 60 + second) * 1000 + Number((time?.[4] ?? '').padEnd(3, '0').slice(0, 3));
  const { minutes } = readZone(after.trim() || !KOREAN.test(text) ? after : 'kst', local);
  return Math.abs(minutes) > 24 * 60 ? undefined : local - minutes * 60_000;
}

/** The first of several spellings that can be read. One that cannot is reported. */
export function firstDate(values: (string | undefined)[], problems: string[]): number | undefined {
  for (const value of values) {
    if (!value) continue;
    const time = parseDate(value);
    if (time !== undefined) return time;
    problems.push(`"${value.slice(0, LIMITS.dateCharacters)}" is no date, or could be either of two.`);
  }
  return undefined;
}
