import { DEFAULT, type Gap, type Group, type Interval, stretches, UNBOUNDED } from '../form/group-tree';
import { across, endOf, hullOf, lengthOf, startOf } from '../geometry';
import { type Arrangement, type Follow, isStretchy, type Item } from './arrangement';
import { Leaves, type WritingRules } from './intervals';
import { layersOf, runsOf, strandsOf, type Unit, unitsOf } from './partition';

/** A finished part of the tree, with the stretch of the axis that it covers. */
interface Piece {
  interval: Interval;
  items: Item[];
  from: number;
  to: number;
  follow: Follow;
}

function sequence(members: (Interval | false)[]): Interval {
  const flat = members.flatMap((member) => (!member ? [] : member.kind === 'sequence' ? member.members : [member]));
  return flat.length === 1 ? flat[0] as Interval : { kind: 'sequence', groupAlignment: 'LEADING', fixed: false, members: flat };
}

function parallel(members: Interval[], groupAlignment: Group['groupAlignment'] = 'LEADING', fixed = false): Group {
  for (const member of members) if (member.kind !== 'gap') member.alignment ??= groupAlignment;
  return { kind: 'parallel', groupAlignment, fixed, members };
}

class TreeWriter {
  constructor(private readonly rules: WritingRules, readonly leaves: Leaves) {}

  /** One layer, from edge to edge of the container. */
  layer(items: Item[], length: number): Interval {
    const { interval, from, to, follow } = this.piece(unitsOf(items, this.rules.axis, this.rules.trusts));
    const [leads, trails] = [isStretchy([0, follow[0]]), isStretchy([follow[1], 1]) || !(stretches(interval) || isStretchy([0, follow[0]]))];
    const edge = (side: 0 | 1, size: number, stretchy: boolean): Gap | false => (size > 0 || stretchy) && this.leaves.toEdge(items, side, size, stretchy);
    return sequence([edge(0, from, leads), interval, edge(1, Math.max(0, length - to), trails)]);
  }

  private piece(units: Unit[]): Piece {
    const { axis } = this.rules;
    const box = hullOf(units.map((unit) => unit.box));
    const follow: Follow = [Math.min(...units.map((unit) => unit.follow[0])), Math.max(...units.map((unit) => unit.follow[1]))];
    const piece = { items: units.flatMap(({ items }) => items), from: startOf(box, axis), to: endOf(box, axis), follow };
    if (units.length === 1) {
      const components = piece.items.map((item) => this.leaves.component(item));
      return { ...piece, interval: components.length === 1 ? components[0] as Interval : parallel(components, 'BASELINE') };
    }
    // Within one row, what follows on the axis is a sequence however it follows the container.
    const runs = runsOf(units, axis, runsOf(units, across(axis)).length > 1);
    return { ...piece, interval: runs.length > 1 ? this.inSequence(runs.map((run) => this.piece(run))) : this.sideBySide(strandsOf(units, axis).map((strand) => this.piece(strand)), piece) };
  }

  private inSequence(pieces: Piece[]): Interval {
    return sequence(pieces.flatMap(({ interval, items, follow }, index) => {
      const previous = pieces[index - 1];
      return previous ? [this.leaves.between(previous.items, items, isStretchy([previous.follow[1], follow[0]])), interval] : [interval];
    }));
  }

  private sideBySide(pieces: Piece[], whole: Omit<Piece, 'interval'>): Interval {
    const padded = pieces.map((piece) => {
      const [lead, trail] = [piece.from - whole.from, whole.to - piece.to];
      const [leads, trails] = [isStretchy([whole.follow[0], piece.follow[0]]), isStretchy([piece.follow[1], whole.follow[1]])];
      // A rigid piece at the start needs no gap after it: alignment holds it there.
      const needsTrail = (leads || stretches(piece.interval)) && (trail > 0 || trails);
      const interval = sequence([(lead > 0 || leads) && this.leaves.gap(lead, leads), piece.interval, needsTrail && this.leaves.gap(trail, trails)]);
      return { piece, interval, spans: trail === 0 || needsTrail, couldTrail: trail === 0 && !trails && (lead > 0 || leads) && !stretches(piece.interval) };
    });
    // Likewise at the end, as long as others give the group its size and its stretch.
    const others = padded.filter(({ couldTrail }) => !couldTrail);
    const mayAlign = others.some(({ spans }) => spans) && (!isStretchy(whole.follow) || others.some(({ interval }) => stretches(interval)));
    const members = padded.map(({ piece, interval, couldTrail }): Interval =>
      (couldTrail && mayAlign && piece.interval.kind !== 'gap' ? { ...piece.interval, alignment: 'TRAILING' } : interval));
    const allTrail = mayAlign && others.length < padded.length && others.every(({ piece }) => piece.from === whole.from && piece.to === whole.to);
    const fillers = this.fillersOf(pieces, whole);
    const filled = members.map((member): Interval => (member.kind === 'component' && fillers.has(member.name) ? { ...member, min: DEFAULT, pref: DEFAULT, max: UNBOUNDED } : member));
    return parallel(filled, allTrail && !isStretchy(whole.follow) ? 'TRAILING' : 'LEADING', fillers.size > 0);
  }

  /** In a group of fixed size, components that used to fill theirs go on taking the size of the largest. */
  private fillersOf(pieces: Piece[], whole: Omit<Piece, 'interval'>): Set<string> {
    const { axis } = this.rules;
    const length = whole.to - whole.from;
    const spanning = pieces.filter(({ from, to }) => to - from === length);
    const fillers = spanning.flatMap(({ interval, items: [item] }) =>
      (interval.kind === 'component' && interval.link === undefined && item?.stored[axis]?.max === UNBOUNDED && lengthOf(item.preferred, axis) <= length && this.rules.trusts(item.name) ? [item] : []));
    const keepsSize = fillers.length < spanning.length || fillers.some(({ preferred }) => lengthOf(preferred, axis) === length);
    return new Set(keepsSize && !pieces.some(({ interval }) => stretches(interval)) && !isStretchy(whole.follow) ? fillers.map(({ name }) => name) : []);
  }
}

/**
 * The group tree that puts every item where it is on one axis, and makes it follow the container as it says.
 * It depends on the arrangement alone, never on earlier trees, so no number of gestures makes it deeper.
 * With `slack`, the layout prefers that much less room than it has.
 */
export function treeOf({ size, items }: Arrangement, rules: WritingRules, slack = 0): Group {
  const writer = new TreeWriter(rules, new Leaves(rules, items));
  const length = lengthOf(size, rules.axis);
  const layers = items.length === 0 ? [writer.leaves.gap(length, true)] : layersOf(items).map((layer) => writer.layer(layer, length));
  if (slack > 0) for (const layer of layers) writer.leaves.shrink(layer, slack);
  const membersOf = (layer: Interval): Interval[] => (layer.kind === 'parallel' && !layer.fixed && layer.groupAlignment === 'LEADING' ? layer.members : [layer]);
  return parallel(layers.flatMap((layer, index) => (index === 0 ? membersOf(layer) : [{ ...parallel(membersOf(layer)), layer: index }])));
}
