import type { Box, Size } from '../geometry';

/** Where a component is, in the form's pixels from the picture's corner. */
export interface Measure extends Box {
  name: string;
  /** The part that its containers leave visible. Missing on a hidden tab or card. */
  shown?: Box;
  /** Why a placeholder stands for it. */
  cause?: string;
  /** The headers of a tabbed pane's tabs. */
  tabs?: Box[];
  preferred: Size;
  minimum: Size;
  /** From its top; -1 where it has none. */
  baseline: number;
  /** Its index in the tables of `PreferredGaps`. */
  kind: number;
  /** What holds a container's children: itself, or its content pane. Fixed places count from its corner. */
  pane?: Box;
  /** The getter for that pane, which the bean's BeanInfo names. */
  delegate?: string;
  /** The pane within its border, where layout managers place children. */
  inner?: Box;
  /** The lines of a GridBag layout: those between columns, then those between rows. */
  grid?: [number[], number[]];
  /** The list of a menu that is open. */
  popup?: Box;
}

/** The look and feel's gaps, by the kinds of component. */
export interface PreferredGaps {
  /** By axis, first kind and second kind. */
  related: number[][][];
  unrelated: number[][][];
  /** To the container's edge: by axis, side (before, after) and kind. */
  edge: number[][][];
  indent: number[];
}

export interface Picture {
  /** In the form's pixels. The PNG is `scale` times as large. */
  width: number;
  height: number;
  scale: number;
  png: Uint8Array;
  components: Measure[];
  gaps: PreferredGaps;
  warnings: { component: string; message: string }[];
}
