const FULL = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });
const CLOCK = new Intl.DateTimeFormat(undefined, { timeStyle: 'short' });
const THIS_YEAR = new Intl.DateTimeFormat(undefined, { month: 'short', day: 'numeric' });
const ANY_YEAR = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium' });

export const whenText = (time: number | undefined): string => (time === undefined ? '' : FULL.format(time));

/** As short as it can be and still tell: the time for today, and the year only for another one. */
export function shortWhenText(time: number): string {
  const [then, now] = [new Date(time), new Date()];
  return (then.toDateString() === now.toDateString() ? CLOCK : then.getFullYear() === now.getFullYear() ? THIS_YEAR : ANY_YEAR).format(time);
}
