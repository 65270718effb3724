import { type Change, editsTo, withJava } from '../edit/change';
import type { Form } from '../form/form';
import type { Box } from '../geometry';
import type { FormPair } from '../pair';
import type { Measure, Picture } from '../picture/picture';
import { align, anchor, autoResize, defaultSize, nudge, reorder, resize, resizeForm, sameSize, setGap } from './arrange';
import type { Gesture } from './gesture';
import { cellsOf, withLine, writeCells } from './grid-bag';
import { setConstraint, setLayoutProperty } from './layout-values';
import { Session, type Strategy } from './session';
import { setLayout } from './set-layout';
import { add, duplicate, enclose, morph, move, paste, remove, rename } from './structure';

/** Lays a form out in real Swing, as the designer shows it or one container alone. Resolves to nothing without a JVM. */
export type Measurer = (form: Form, container?: string) => Promise<Picture | undefined>;

export interface Outcome {
  /** Throws a `Conflict` where the Java was edited by hand. */
  change: () => Change;
  form: Form;
  /** What to select afterwards, if not the same. */
  selection: string[] | undefined;
  /** The components that had to give way. */
  pushed: ReadonlySet<string>;
}

function changeLines(session: Session, { kind, name, axis, index }: Extract<Gesture, { kind: 'insertLine' | 'deleteLine' }>): void {
  const cells = cellsOf(session, name);
  writeCells(session, cells, withLine(cells, axis, index, kind === 'insertLine' ? 1 : -1));
}

function carryOut(session: Session, gesture: Gesture): void | Promise<void> {
  switch (gesture.kind) {
    case 'add': return add(session, gesture.item, gesture.drop);
    case 'paste': return paste(session, gesture.clip, gesture.drop);
    case 'move': return move(session, gesture.names, gesture.drop);
    case 'nudge': return nudge(session, gesture.names, gesture.dx, gesture.dy);
    case 'reorder': return reorder(session, gesture.name, gesture.by);
    case 'resize': return resize(session, gesture.name, gesture.box);
    case 'resizeForm': return resizeForm(session, gesture.size);
    case 'delete': return remove(session, gesture.names);
    case 'duplicate': return duplicate(session, gesture.names);
    case 'defaultSize': return defaultSize(session, gesture.names);
    case 'rename': return rename(session, gesture.name, gesture.newName);
    case 'morph': return morph(session, gesture.name, gesture.className);
    case 'enclose': return enclose(session, gesture.names, gesture.className);
    case 'setLayout': return setLayout(session, gesture.name, gesture.layout);
    case 'align': return align(session, gesture.names, gesture.edge);
    case 'anchor': return anchor(session, gesture.names, gesture.edge);
    case 'autoResize': return autoResize(session, gesture.names, gesture.axis, gesture.on);
    case 'sameSize': return sameSize(session, gesture.names, gesture.axis, gesture.on);
    case 'gap': return setGap(session, gesture.name, gesture.edge, gesture.size);
    case 'insertLine': case 'deleteLine': return changeLines(session, gesture);
    case 'constraint': return setConstraint(session, gesture.name, gesture.property, gesture.value);
    case 'layoutProperty': return setLayoutProperty(session, gesture.name, gesture.property, gesture.value);
  }
}

const distance = (a: Box, b: Box): number => Math.max(...(['x', 'y', 'width', 'height'] as const).map((side) => Math.abs(a[side] - b[side])));

/** From the tidiest to the most exact. `doubted` collects the components that an attempt put in the wrong place. */
function strategies(doubted: ReadonlySet<string>): Strategy[] {
  const [always, unlessDoubted, never] = [() => true, (name: string) => !doubted.has(name), () => false];
  const exact = { trusts: never, bothAxes: true };
  return [
    { trusts: always }, { trusts: always, bothAxes: true }, { trusts: always, bothAxes: true, keepsPreferredSize: true }, { trusts: unlessDoubted, bothAxes: true },
    exact, { ...exact, keepsPreferredSize: true }, { ...exact, neverShrinks: true }, { ...exact, pinsAncestors: true }, { ...exact, neverShrinks: true, pinsAncestors: true },
    { ...exact, growsBack: 1 }, { ...exact, growsBack: 0 }, { ...exact, statesSizes: true },
  ];
}

/**
 * Works out what a gesture does to a form. What it writes for Free Design is laid out in real Swing before it is accepted,
 * and written in a more exact way if anything is not where it was meant to be. Throws a `UserError` for a gesture that cannot work.
 */
export async function perform(pair: FormPair, gesture: Gesture, measure: Measurer): Promise<Outcome> {
  const picture = await measure(pair.form);
  const probes = new Map<string, Measure | undefined>();
  const probe = async (form: Form, name: string): Promise<Measure | undefined> => {
    if (!probes.has(name)) probes.set(name, (await measure(form, name))?.components.find((each) => each.name === name));
    return probes.get(name);
  };
  const doubted = new Set<string>();
  let best: { session: Session; error: number } | undefined;
  for (const strategy of strategies(doubted)) {
    const session = new Session(pair, picture, strategy, probe);
    await pair.explaining(() => carryOut(session, gesture));
    const result = session.wroteFreeDesign ? await measure(session.draft.form) : undefined;
    const misses = (result?.components ?? []).map((each) => ({ name: each.name, off: distance(each, session.expected.get(each.name) ?? each) })).filter(({ off }) => off > 0);
    // A pixel that is lost in sharing out room is too little to give up the look and feel's gaps for.
    const error = misses.reduce((sum, { off }) => sum + (off > 1 ? 1000 + off : 0.001), 0);
    if (!best || error < best.error) best = { session, error };
    if (error < (strategy.bothAxes ? 1 : 0.0005)) break;
    if (strategy.trusts('')) for (const { name } of misses) doubted.add(name);
  }
  const { draft, selection, pushed, renaming } = (best as NonNullable<typeof best>).session;
  return { change: () => withJava(pair, editsTo(pair, draft), renaming), form: draft.form, selection, pushed };
}
