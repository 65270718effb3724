export const counted = (count: number, one: string, many = `${one}s`): string => `${count.toLocaleString('en')} ${count === 1 ? one : many}`;

/** For searching: without accents and capitals, and with plain spaces for other ones. */
export const fold = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

/** Other people's text must not steer the terminal. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

/** A notification makes a link of `[text](command:…)`, which other people's text must not become. */
export const inert = (text: string): string => text.replaceAll('](', '] (');
