import { diffArrays } from 'diff';
import { LIMITS } from '../limits';

/** Items `from` up to `to` of the first list stand where items `newFrom` up to `newTo` of the second do. */
export interface Hunk {
  from: number;
  to: number;
  newFrom: number;
  newTo: number;
}

interface Item {
  readonly key: string;
  /** Items with one text have one key, which then need not be worked out. */
  readonly text?: string;
}

type Keyed = readonly Item[];

const same = (a: Item | undefined, b: Item | undefined): boolean => (a?.text !== undefined && a.text === b?.text) || a?.key === b?.key;

/** Where two lists differ, in order. */
export function hunksBetween(before: Keyed, after: Keyed): Hunk[] {
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && same(before[head], after[head])) head++;
  while (tail < most - head && same(before[before.length - 1 - tail], after[after.length - 1 - tail])) tail++;
  const whole: Hunk = { from: head, to: before.length - tail, newFrom: head, newTo: after.length - tail };
  if (whole.from === whole.to || whole.newFrom === whole.newTo) return before.length === after.length ? [] : [whole];
  const middle = (list: Keyed): Item[] => list.slice(head, list.length - tail);
  const changes = diffArrays(middle(before), middle(after), { comparator: same, maxEditLength: LIMITS.differences });
  if (!changes) return [whole];
  const hunks: Hunk[] = [];
  let [at, newAt] = [head, head];
  for (const { added, removed, count } of changes) {
    const [from, newFrom] = [at, newAt];
    if (!added) at += count;
    if (!removed) newAt += count;
    if (!added && !removed) continue;
    const last = hunks.at(-1);
    if (last?.to === from && last.newTo === newFrom) Object.assign(last, { to: at, newTo: newAt });
    else hunks.push({ from, to: at, newFrom, newTo: newAt });
  }
  return hunks;
}

/** For each item of `before`, the index of the same item in the list that `hunks` lead to. */
export function counterparts(before: Keyed, hunks: Hunk[]): (number | undefined)[] {
  let [next, shift] = [0, 0];
  return before.map((_, index) => {
    for (let hunk = hunks[next]; hunk && hunk.to <= index; hunk = hunks[++next]) shift = hunk.newTo - hunk.to;
    return index >= (hunks[next]?.from ?? Infinity) ? undefined : index + shift;
  });
}
