import type { Axis, Box, Size } from '../geometry';

/** What a component is, as far as that decides where it may go. */
export type Nature = 'component' | 'window' | 'menuBar' | 'menu' | 'menuItem' | 'popup' | 'bean';

/** How a container places its children. `Row` is any layout that only has an order. */
export type Placing = 'Free' | 'Fixed' | 'Border' | 'GridBag' | 'Row' | 'Stack' | 'Tabs' | 'Split' | 'Scroll' | 'Menu' | 'MenuBar' | 'Code';

/** Stands for Other Components where a container is named. No component can have this name. */
export const OTHERS = 'Other Components';

/** Where components go. What is left out is chosen for them: the first free place, or the end. */
export interface Drop {
  container: string;
  /** One for each component, in the picture's coordinates. */
  boxes?: Box[];
  /** Before the child that now has this index. */
  index?: number;
  /** Of a border layout or a split pane, as the format names it. */
  side?: string;
  /** Column and row. A half stands for a new one between two. */
  cell?: [number, number];
}

export const LAYOUT_NAMES = ['Free Design', 'Absolute', 'Null', 'Border', 'Flow', 'Box', 'Grid', 'GridBag', 'Card', 'Overlay'] as const;
export type LayoutName = (typeof LAYOUT_NAMES)[number];

export interface PaletteItem {
  className: string;
  nature: Nature;
  /** For a component whose preferred size is of no use. */
  size?: Size;
  /** Picks one of the class's presets, such as a filler's kind. */
  preset?: string;
  /** For a class from outside the JDK: the JDK's class that it extends, and whether it takes children. */
  base?: string;
  isContainer?: boolean;
  delegate?: string;
}

/** Components that were cut or copied. */
export interface Clip {
  /** Each one's XML, with the size that it had. */
  components: { xml: string; nature: Nature; box: Box | undefined }[];
}

export type Edge = 'left' | 'right' | 'top' | 'bottom';

/** One thing that a user does, as data. Each becomes one undo step. */
export type Gesture =
  | { kind: 'add'; item: PaletteItem; drop: Drop }
  | { kind: 'paste'; clip: Clip; drop: Drop }
  | { kind: 'move'; names: string[]; drop: Drop }
  | { kind: 'nudge'; names: string[]; dx: number; dy: number }
  | { kind: 'reorder'; name: string; by: number }
  | { kind: 'resize'; name: string; box: Box }
  | { kind: 'resizeForm'; size: Size }
  | { kind: 'delete' | 'duplicate' | 'defaultSize'; names: string[] }
  | { kind: 'rename'; name: string; newName: string }
  | { kind: 'morph'; name: string; className: string }
  | { kind: 'enclose'; names: string[]; className: string }
  | { kind: 'setLayout'; name: string; layout: LayoutName }
  | { kind: 'align'; names: string[]; edge: Edge | 'centre' | 'middle' | 'baseline' }
  | { kind: 'anchor'; names: string[]; edge: Edge }
  | { kind: 'autoResize' | 'sameSize'; names: string[]; axis: Axis; on: boolean }
  | { kind: 'gap'; name: string; edge: Edge; size: number }
  | { kind: 'insertLine' | 'deleteLine'; name: string; axis: Axis; index: number }
  /** One attribute of a component's constraints, or one property of a container's layout. */
  | { kind: 'constraint' | 'layoutProperty'; name: string; property: string; value: string };

export const EDGES: Record<Edge, [axis: Axis, side: 0 | 1]> = { left: [0, 0], right: [0, 1], top: [1, 0], bottom: [1, 1] };
