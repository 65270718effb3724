import { type EntryRef, idOf } from '../library';

/** The first wanted entry after the one with `id`, or else the first before it. */
export function nextWhere(list: Iterable<EntryRef>, id: string | undefined, isWanted: (ref: EntryRef) => boolean): EntryRef | undefined {
  let isPast = id === undefined;
  let earlier: EntryRef | undefined;
  for (const ref of list) {
    if (!isPast && idOf(ref) === id) isPast = true;
    else if (isWanted(ref) && isPast) return ref;
    else if (isWanted(ref)) earlier ??= ref;
  }
  return earlier;
}

/** Without an `id`, the next one is the first. */
export function neighbour(list: Iterable<EntryRef>, id: string | undefined, direction: 'next' | 'previous'): EntryRef | undefined {
  let before: EntryRef | undefined;
  for (const ref of list) {
    if (direction === 'previous' && idOf(ref) === id) return before;
    if (direction === 'next' && (before && idOf(before)) === id) return ref;
    before = ref;
  }
  return undefined;
}
