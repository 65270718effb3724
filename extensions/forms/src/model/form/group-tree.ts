import { childrenNamed, type XmlElement } from '@shared/text/xml';
import { FormError, identifierAt, integerAt } from './form';

/** Sizes that are not pixels, with GroupLayout's own numbers. */
export const DEFAULT = -1;
export const PREFERRED = -2;
export const UNBOUNDED = 32767;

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
  return isGroup(interval) ? interval.members.flatMap(componentsIn) : interval.kind === 'component' ? [interval] : [];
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
    members: element.children.flatMap(intervalOf),
  };
}

function intervalOf(element: XmlElement): Interval[] {
  if (element.name === 'Group') return [groupOf(element)];
  const [min, pref, max] = [integerAt(element, 'min', DEFAULT), Math.max(DEFAULT, integerAt(element, 'pref', DEFAULT)), integerAt(element, 'max', DEFAULT)];
  if (element.name === 'EmptySpace') return [{ kind: 'gap', min, pref, max, padding: element.attributes.type }];
  if (element.name !== 'Component') return [];
  const alignment = ALIGNMENTS[integerAt(element, 'alignment', -1)];
  return [{ kind: 'component', min, pref, max, alignment, name: identifierAt(element, 'id'), link: optional(element, 'linkSize') }];
}

export function readGroupTrees(layout: XmlElement): GroupTrees {
  const tree = (axis: string): Group => {
    const root = childrenNamed(layout, 'DimensionLayout').find(({ attributes }) => attributes.dim === axis)?.children[0];
    if (!root) throw new FormError(`The layout lacks <DimensionLayout dim="${axis}">. Restore it in the text editor.`, layout.start);
    return groupOf(root);
  };
  return [tree('0'), tree('1')];
}
