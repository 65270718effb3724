import type { Dialect } from '../plan/dialect';

const QUALIFIER = String.raw`\s*(?:\w+\s*\.\s*)*`;
const ALIGNMENT = String.raw`${QUALIFIER}(?:LEADING|TRAILING|CENTER)\s*`;
const SIZE = String.raw`,${QUALIFIER}(\w+)\s*`;
const PLACEMENT = new RegExp(String.raw`\.\s*add(?:Component)?\s*\((?:${ALIGNMENT},)?\s*([^,.()\s]+)\s*(?:,${ALIGNMENT})?(?:${SIZE}${SIZE}${SIZE})?\)`, 'g');

/** By component, the sizes in its last two placements, which are those for the two axes. */
function placementsIn(code: string): Map<string, { horizontal?: string; vertical: string }> {
  const placements = new Map<string, { horizontal?: string; vertical: string }>();
  for (const match of code.matchAll(PLACEMENT)) {
    const name = match[1] ?? '';
    placements.set(name, { horizontal: placements.get(name)?.vertical, vertical: match[2] ? `${match[2]},${match[3]},${match[4]}` : '' });
  }
  return placements;
}

/** Reads the code's GroupLayout calls when it is first asked. */
export function writtenSizesIn(code: string): Dialect['writtenSizes'] {
  let placements: ReturnType<typeof placementsIn> | undefined;
  return (name, horizontal) => (placements ??= placementsIn(code)).get(name)?.[horizontal ? 'horizontal' : 'vertical'];
}
