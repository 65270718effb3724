import { childrenNamed, type XmlElement } from '@shared/text/xml';
import type { NewElement } from '@shared/text/xml-edits';
import { FormError, identifierAt, integerAt } from './form';

/** Sizes that are not pixels, with GroupLayout's own numbers. */
export const DEFAULT = -1;
export const PREFERRED = -2;
export const UNBOUNDED = 32767;

/** NetBeans indents the members of a group further than anything else. */
const GROUP_INDENT = '    ';

const ALIGNMENTS = ['LEADING', 'TRAILING', 'CENTER', 'BASELINE'] as const;
export type Alignment = (typeof ALIGNMENTS)[number];

export interface Sizes {
  min: number;
  pref: number;
  max: number;
}

export interface ComponentInterval extends Sizes {
  kind: 'component';
  name: string;
  /** Within a parallel group; the group's own when missing. */
  alignment?: Alignment;
  /** Components with the same number get the same size. */
  link?: number;
}

export interface Gap extends Sizes {
  kind: 'gap';
  /** Which of the look and feel's gaps, where the size is the default one. */
  padding?: string;
  alignment?: undefined;
}

export interface Group {
  kind: 'sequence' | 'parallel';
  alignment?: Alignment;
  /** How a parallel group aligns its members. */
  groupAlignment: Alignment;
  /** A parallel group that keeps its preferred size. */
  fixed: boolean;
  /** A further layer of the layout, whose components may overlap the others. */
  layer?: number;
  members: Interval[];
}

export type Interval = ComponentInterval | Gap | Group;

/** Free Design lays out each axis by a tree of its own: horizontal first. */
export type GroupTrees = [Group, Group];

export const isGroup = (interval: Interval): interval is Group => interval.kind === 'sequence' || interval.kind === 'parallel';

export function componentsIn(interval: Interval): ComponentInterval[] {
  const found: ComponentInterval[] = [];
  const visit = (each: Interval): void => {
    if (isGroup(each)) each.members.forEach(visit);
    else if (each.kind === 'component') found.push(each);
  };
  visit(interval);
  return found;
}

/** Whether it takes more room when there is some. */
export function stretches(interval: Interval): boolean {
  if (isGroup(interval)) return !interval.fixed && interval.members.some(stretches);
  if (interval.kind === 'component' && interval.link !== undefined) return false;
  return interval.max === DEFAULT || (interval.max !== interval.pref && interval.max !== PREFERRED);
}

const optional = (element: XmlElement, name: string): number | undefined => (name in element.attributes ? integerAt(element, name) : undefined);

function groupOf(element: XmlElement): Group {
  const isSequence = integerAt(element, 'type') === 102;
  return {
    kind: isSequence ? 'sequence' : 'parallel',
    alignment: ALIGNMENTS[integerAt(element, 'alignment', -1)],
    groupAlignment: ALIGNMENTS[integerAt(element, 'groupAlignment', 0)] ?? 'LEADING',
    fixed: !isSequence && integerAt(element, 'max', DEFAULT) === PREFERRED,
    layer: optional(element, 'rootIndex'),
    members: element.children.map(intervalOf).filter((member) => member !== undefined),
  };
}

function intervalOf(element: XmlElement): Interval | undefined {
  if (element.name === 'Group') return groupOf(element);
  const min = integerAt(element, 'min', DEFAULT);
  const pref = Math.max(DEFAULT, integerAt(element, 'pref', DEFAULT));
  const max = integerAt(element, 'max', DEFAULT);
  if (element.name === 'EmptySpace') return { kind: 'gap', min, pref, max, padding: element.attributes.type };
  if (element.name !== 'Component') return undefined;
  const alignment = ALIGNMENTS[integerAt(element, 'alignment', -1)];
  return { kind: 'component', min, pref, max, alignment, name: identifierAt(element, 'id'), link: optional(element, 'linkSize') };
}

export function readGroupTrees(layout: XmlElement): GroupTrees {
  const tree = (axis: string): Group => {
    const root = childrenNamed(layout, 'DimensionLayout').find(({ attributes }) => attributes.dim === axis)?.children[0];
    if (!root) throw new FormError(`The layout lacks <DimensionLayout dim="${axis}">. Restore it in the text editor.`, layout.start);
    return groupOf(root);
  };
  return [tree('0'), tree('1')];
}

function elementOf(interval: Interval): NewElement {
  const alignment = interval.alignment && ALIGNMENTS.indexOf(interval.alignment);
  if (isGroup(interval)) {
    const isParallel = interval.kind === 'parallel';
    const own = isParallel ? { rootIndex: interval.layer, groupAlignment: ALIGNMENTS.indexOf(interval.groupAlignment) } : {};
    const attributes = { type: isParallel ? 103 : 102, ...own, alignment: interval.layer ? undefined : alignment, max: interval.fixed ? PREFERRED : undefined, attributes: 0 };
    return { name: 'Group', attributes, children: interval.members.map(elementOf), indent: GROUP_INDENT };
  }
  const [min, pref, max] = [interval.min, interval.pref, interval.max].map((size) => (size === DEFAULT ? undefined : size));
  if (interval.kind === 'gap') return { name: 'EmptySpace', attributes: { type: interval.padding, min, pref, max, attributes: 0 } };
  return { name: 'Component', attributes: { id: interval.name, linkSize: interval.link, alignment, min, pref, max, attributes: 0 } };
}

export const dimensionLayout = (tree: Group, axis: number): NewElement => ({ name: 'DimensionLayout', attributes: { dim: axis }, children: [elementOf(tree)] });

/** The tree without some components, for when there are no measures to write a better one from. */
export function withoutComponents(group: Group, names: ReadonlySet<string>): Group {
  const members = group.members.map((member): Interval => {
    if (member.kind !== 'component' || !names.has(member.name)) return isGroup(member) ? withoutComponents(member, names) : member;
    return { kind: 'gap', min: PREFERRED, pref: Math.max(0, member.pref), max: PREFERRED };
  });
  return { ...group, members: group.kind === 'parallel' && members.some(({ kind }) => kind !== 'gap') ? members.filter(({ kind }) => kind !== 'gap') : members };
}
