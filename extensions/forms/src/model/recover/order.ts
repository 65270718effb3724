import type { Dialect } from '../plan/dialect';
import type { Hierarchy } from './hierarchy';
import type { Part, Piece, Station } from './part';

/** The places for custom code, as the format names them. */
export type Slot =
  | 'CreateCodePre' | 'CreateCodePost' | 'InitCodePre' | 'InitCodePost' | 'ListenersCodePost' | 'LayoutCodePre' | 'LayoutCodePost' | 'AddingCodePre' | 'AddingCodePost'
  | 'allCodePost';

export type Stop = { part: Part; station: Station; slot?: undefined } | { part: Part; slot: Slot; station?: undefined };

/** Every place that a statement can have, in the order in which `lowerForm` goes through them. */
export function stopsOf({ root, others, freeDesigns }: Hierarchy, { layoutFirst, layersLast }: Dialect): Stop[] {
  const stops: Stop[] = [];
  const pass = (part: Part, ...names: (Station | Slot)[]): void =>
    void stops.push(...names.map((name) => (name.includes('Code') ? { part, slot: name as Slot } : { part, station: name as Station })));
  const inFreeDesign = ({ parent, isMenuBar }: Part): boolean => parent !== undefined && !isMenuBar && freeDesigns.has(parent);

  const create = (part: Part): void => {
    if (part.creation?.at !== undefined) pass(part, 'CreateCodePre', 'creation', 'CreateCodePost');
    part.children.forEach(create);
  };
  const afterAdding = (part: Part): void => pass(part, ...(part.parent ? ['parent', 'AddingCodePost'] as const : []), 'accessibility', 'allCodePost');

  const populate = (container: Part): void => {
    if (!freeDesigns.has(container)) pass(container, ...(layoutFirst ? [] : ['layout'] as const), 'LayoutCodePre');
    container.children.forEach(setUp);
    if (freeDesigns.has(container)) {
      const children = container.children.filter(inFreeDesign);
      pass(container, 'LayoutCodePre');
      for (const child of children) pass(child, 'AddingCodePre', ...(layersLast ? [] : ['layer'] as const));
      pass(container, 'groups');
      if (layersLast) for (const child of children) pass(child, 'layer');
      children.forEach(afterAdding);
    }
    pass(container, 'children', 'LayoutCodePost');
  };

  function setUp(part: Part): void {
    pass(part, ...(layoutFirst ? ['layout'] as const : []), 'InitCodePre', 'setup', 'bindings', 'InitCodePost', 'events', 'ListenersCodePost');
    const endsEarly = layoutFirst && part === root;
    if (endsEarly) afterAdding(part);
    if (part.isContainer) populate(part);
    if (inFreeDesign(part) || endsEarly) return;
    if (part.parent) pass(part, 'AddingCodePre', ...(layersLast ? ['adding', 'layer'] as const : ['layer', 'adding'] as const));
    afterAdding(part);
  }

  pass(root, 'constraintsVariable', 'bindingGroup');
  [...others, root].forEach(create);
  pass(root, 'dispatcher');
  [...others, root].forEach(setUp);
  pass(root, 'bind', 'window');
  return stops;
}

export interface RankedPiece extends Piece {
  /** Its index among the stops. */
  rank: number;
}

/** A piece that cannot become custom code outweighs any number of others. */
const ESSENTIAL = 1e6;

/**
 * The heaviest run of pieces that stand in the generator's order. A setter that stands elsewhere was custom code,
 * and must stay so: as a property it would run at another time.
 */
export function piecesInOrder(pieces: Piece[], stops: Stop[]): RankedPiece[] {
  const ranks = new Map(stops.map(({ part, station }, rank) => [`${part.name} ${station}`, rank]));
  interface Run { weight: number; last?: RankedPiece; before?: Run }
  // A Fenwick tree of the heaviest run that ends at or before each rank.
  const heaviest: Run[] = [];
  const upTo = (rank: number): Run => {
    let best: Run = { weight: 0 };
    for (let at = rank + 1; at > 0; at -= at & -at) if ((heaviest[at]?.weight ?? 0) > best.weight) best = heaviest[at] as Run;
    return best;
  };
  for (const piece of pieces) {
    const rank = ranks.get(`${piece.part.name} ${piece.station}`);
    if (rank === undefined) continue;
    const before = upTo(rank);
    const run = { weight: before.weight + (piece.adopt ? piece.to - piece.from : ESSENTIAL), last: { ...piece, rank }, before };
    for (let at = rank + 1; at <= stops.length; at += at & -at) if (run.weight > (heaviest[at]?.weight ?? 0)) heaviest[at] = run;
  }
  const kept: RankedPiece[] = [];
  for (let run: Run | undefined = upTo(stops.length - 1); run?.last; run = run.before) kept.push(run.last);
  const seen = new Set<string>();
  return kept.reverse().filter(({ part, station, subject }) => {
    const key = `${part.name} ${station === 'bindings'} ${subject}`;
    return subject === undefined || (!seen.has(key) && seen.add(key));
  });
}
