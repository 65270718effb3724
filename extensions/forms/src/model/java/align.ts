import { diffArrays } from 'diff';
import { LIMITS } from '../limits';

/** Items `from` up to `to` of the first list stand where items `newFrom` up to `newTo` of the second do. */
export interface Hunk {
  from: number;
  to: number;
  newFrom: number;
  newTo: number;
}

type Keyed = readonly { key: string }[];

/** Where two lists differ, in order. */
export function hunksBetween(before: Keyed, after: Keyed): Hunk[] {
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && before[head]?.key === after[head]?.key) head++;
  while (tail < most - head && before[before.length - 1 - tail]?.key === after[after.length - 1 - tail]?.key) tail++;
  const whole: Hunk = { from: head, to: before.length - tail, newFrom: head, newTo: after.length - tail };
  if (whole.from === whole.to || whole.newFrom === whole.newTo) return before.length === after.length ? [] : [whole];
  const middle = (list: Keyed): string[] => list.slice(head, list.length - tail).map(({ key }) => key);
  const changes = diffArrays(middle(before), middle(after), { maxEditLength: LIMITS.differences });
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
