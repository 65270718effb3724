import type { NewElement } from '@shared/text/xml-edits';
import type { FormComponent } from '../../form/form';
import {
  type Alignment, type ComponentInterval, componentsIn, DEFAULT, dimensionLayout, type Gap, type Group, type GroupTrees, type Interval, PREFERRED, type Sizes, UNBOUNDED,
} from '../../form/group-tree';
import { SEPARATE_GAP } from '../../geometry';
import type { Dialect } from '../../plan/dialect';
import { componentSizes } from '../../plan/layouts/component-sizes';
import type { Line } from '../code/generated-code';
import { allOf, argumentsOfNew, type Call, integerIn, lastWord, nameIn, type Syntax } from '../code/syntax';
import { containerIn, type Part, partIn, type Parts } from '../part';

/** A container's GroupLayout, with the sizes of its components as the code has them. */
export interface FreeDesign {
  trees: GroupTrees;
  /** The lines that make it. */
  lines: number[];
  /** It uses the library from before the JDK had a GroupLayout. */
  usesLibrary: boolean;
  /** The components for which the code gives no sizes. */
  unsized: Set<Interval>;
}

const SIZES = { names: { DEFAULT_SIZE: DEFAULT, PREFERRED_SIZE: PREFERRED, MAX_VALUE: UNBOUNDED } };

const alignmentIn = (syntax: Syntax | undefined): Alignment | undefined =>
  (['LEADING', 'TRAILING', 'CENTER', 'BASELINE'] as const).find((name) => name === lastWord(nameIn(syntax) ?? ''));
const sizesIn = (args: Syntax[]): number[] | undefined => allOf(args, (each) => integerIn(each, SIZES));

function gapOf({ method, args }: Call): Gap | undefined {
  const placement = method === 'addPreferredGap' ? /^(UNRELATED|RELATED|INDENT)$/.exec(lastWord(nameIn(args[0]) ?? ''))?.[0] : '';
  const sizes = sizesIn(args.slice(placement ? 1 : 0));
  if (!sizes || placement === undefined) return undefined;
  if (placement || method === 'addContainerGap') {
    const [pref = DEFAULT, max = PREFERRED] = sizes;
    return { kind: 'gap', min: DEFAULT, pref, max, padding: placement && placement !== 'RELATED' ? placement.toLowerCase() : undefined };
  }
  const [min, pref = min, max = min] = sizes;
  if (min === undefined || pref === undefined || max === undefined || pref < 0) return undefined;
  const isFixed = max === pref || max === PREFERRED;
  if (min === SEPARATE_GAP && (pref === min || !isFixed)) return { kind: 'gap', padding: 'separate', min: DEFAULT, pref: pref === min ? DEFAULT : pref, max: isFixed ? PREFERRED : max };
  return { kind: 'gap', min: min < 0 || (isFixed && min === pref) ? PREFERRED : min, pref, max: isFixed ? PREFERRED : max };
}

function groupOf(syntax: Syntax | undefined, parts: Parts, unsized: Set<Interval>): Group | undefined {
  const calls: Call[] = [];
  for (let each = syntax; each?.kind === 'call'; each = each.target) calls.push(each);
  const head = calls.pop();
  if (head?.method !== 'createSequentialGroup' && head?.method !== 'createParallelGroup') return undefined;
  const isParallel = head.method === 'createParallelGroup';
  const groupAlignment = alignmentIn(head.args[0]) ?? 'LEADING';

  const memberOf = (call: Call): Interval | undefined => {
    const own = call.args.map(alignmentIn).find(Boolean);
    const [subject, ...rest] = call.args.filter((each) => !alignmentIn(each));
    const alignment = isParallel ? own ?? groupAlignment : undefined;
    const part = subject && partIn(parts, subject);
    if (call.method.endsWith('Gap') || subject?.kind === 'number') return gapOf(call);
    if (!part?.variable) {
      const group = rest.length === 0 ? groupOf(subject, parts, unsized) : undefined;
      return group && { ...group, alignment };
    }
    const sizes = sizesIn(rest);
    if (sizes?.length !== 0 && sizes?.length !== 3) return undefined;
    const [min = DEFAULT, pref = DEFAULT, max = DEFAULT] = sizes;
    const interval: Interval = { kind: 'component', name: part.name, alignment, min, pref, max };
    if (sizes.length === 0) unsized.add(interval);
    return interval;
  };
  const members = allOf(calls.reverse(), memberOf);
  return members && { kind: isParallel ? 'parallel' : 'sequence', groupAlignment, fixed: isParallel && nameIn(head.args[1]) === 'false', members };
}

/** The format has a parallel group at the top of each axis. */
const asRoot = (group: Group): Group => (group.kind === 'parallel' ? group : { kind: 'parallel', groupAlignment: 'LEADING', fixed: false, members: [group] });
const namesIn = (interval: Interval): string => componentsIn(interval).map(({ name }) => name).sort().join();

/** Further layers follow the first one's members, each as a parallel group that holds the same components on both axes. */
function markLayers([across, down]: GroupTrees): void {
  const layers: Group[][] = [];
  for (let back = 1; back < Math.min(across.members.length, down.members.length); back++) {
    const [first, second] = [across.members.at(-back), down.members.at(-back)];
    if (first?.kind !== 'parallel' || second?.kind !== 'parallel' || namesIn(first) !== namesIn(second)) break;
    if ([first, second].some((group) => group.fixed || group.alignment !== 'LEADING' || group.groupAlignment !== 'LEADING')) break;
    layers.unshift([first, second]);
  }
  layers.forEach((groups, index) => groups.forEach((group) => (group.layer = index + 1)));
}

function link(trees: GroupTrees, { args }: Call, number: number): boolean {
  const axis = args.map((each) => ['HORIZONTAL', 'VERTICAL'].indexOf(lastWord(nameIn(each) ?? ''))).find((index) => index >= 0);
  const names = args.flatMap((each) => (each.kind === 'array' ? each.items : [each])).map(nameIn);
  const linked = (axis === undefined ? trees : trees.slice(axis, axis + 1)).flatMap(componentsIn).filter(({ name }) => names.includes(name));
  for (const interval of linked) interval.link = number;
  return linked.length > 1;
}

function freeDesignAt(lines: Line[], start: number, parts: Parts): FreeDesign | undefined {
  const variable = lines[start]?.assignment?.target;
  const [own, links, unsized, groups] = [[start], [] as [number, Call][], new Set<Interval>(), new Map<string, Group | undefined>()];
  for (let at = start + 1; at < lines.length && !argumentsOfNew(lines[at]?.assignment?.value, 'GroupLayout'); at++) {
    const { call } = lines[at] ?? {};
    const isOwn = call && nameIn(call.target) === variable;
    if (isOwn && call.method === 'linkSize') links.push([at, call]);
    if (isOwn && /^set(Horizontal|Vertical)Group$/.test(call.method)) groups.set(call.method, groupOf(call.args[0], parts, unsized));
    if (isOwn ? groups.has(call.method) : call?.method === 'setLayout' && nameIn(call.args[0]) === variable) own.push(at);
  }
  const [across, down] = [groups.get('setHorizontalGroup'), groups.get('setVerticalGroup')];
  if (!across || !down || namesIn(across) !== namesIn(down) || new Set(componentsIn(across).map(({ name }) => name)).size !== componentsIn(across).length) return undefined;
  const trees: GroupTrees = [asRoot(across), asRoot(down)];
  markLayers(trees);
  own.push(...links.filter(([, call], index) => link(trees, call, index + 1)).map(([at]) => at));
  const usesLibrary = own.every((at) => !/\. add(Component|Group|Gap) \(/.test(lines[at]?.key ?? ''));
  return { trees, unsized, usesLibrary, lines: own.sort((a, b) => a - b) };
}

/** Every GroupLayout that a form can hold. One with a size from a variable, say, is left to be custom code. */
export function readFreeDesigns(lines: Line[], parts: Parts): Map<Part, FreeDesign> {
  const designs = new Map<Part, FreeDesign>();
  lines.forEach(({ assignment }, at) => {
    const [host] = argumentsOfNew(assignment?.value, 'GroupLayout') ?? [];
    const container = host && containerIn(parts, host);
    const design = container && freeDesignAt(lines, at, parts);
    if (container && design) designs.set(container, design);
  });
  return designs;
}

/** What NetBeans may have stored for a component that is written with these sizes, the likeliest first. */
function storedSizes(written: Sizes | undefined, { className }: FormComponent): Sizes[] {
  if (!written) return [[PREFERRED, PREFERRED], [DEFAULT, UNBOUNDED], [DEFAULT, DEFAULT]].map(([min = DEFAULT, max = DEFAULT]) => ({ min, pref: DEFAULT, max }));
  const givesWay = written.min === 0 ? className === 'javax.swing.JComboBox' : written.min === PREFERRED && written.max === UNBOUNDED;
  return givesWay ? [{ ...written, min: DEFAULT }, written] : [written];
}

/**
 * The layout's element. The code leaves out sizes that a component has anyway, and the designer needs them to know what
 * stretches, so each component gets the first sizes that every one of `dialects` writes as the code has them.
 */
export function freeDesignElement({ trees, unsized }: FreeDesign, components: ReadonlyMap<string, FormComponent>, dialects: Dialect[]): NewElement {
  const onBaseline = new Set(componentsIn(trees[1]).filter(({ alignment }) => alignment === 'BASELINE').map(({ name }) => name));
  const spelt = (sizes: Sizes | undefined): string => (sizes ? [sizes.min, sizes.pref, sizes.max].join() : '');
  const restore = (interval: ComponentInterval, horizontal: boolean): ComponentInterval => {
    const component = components.get(interval.name) as FormComponent;
    const written = unsized.has(interval) ? undefined : interval;
    const fits = (sizes: Sizes) => (dialect: Dialect): boolean =>
      spelt(componentSizes(component, sizes, { horizontal, dialect, onBaseline: onBaseline.has(interval.name) })) === spelt(written);
    return { ...interval, ...storedSizes(written, component).find((sizes) => dialects.every(fits(sizes))) };
  };
  const restored = (group: Group, horizontal: boolean): Group => ({
    ...group,
    members: group.members.map((member) => (member.kind === 'gap' ? member : member.kind === 'component' ? restore(member, horizontal) : restored(member, horizontal))),
  });
  return { name: 'Layout', children: trees.map((tree, axis) => dimensionLayout(restored(tree, axis === 0), axis)) };
}
