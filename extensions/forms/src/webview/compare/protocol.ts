import type { ComponentChange } from '../../model/compare/change';
import type { Box, Size } from '../../model/geometry';

export const SIDES = ['before', 'after'] as const;
export type SideName = (typeof SIDES)[number];

/** Its size takes in an open menu that reaches beyond the form. */
export interface SidePicture extends Size {
  png: Uint8Array;
  scale: number;
  /** The form and its open menus. The rest of the PNG is a margin. */
  painted: Box[];
  /** The components that show. */
  boxes: [name: string, box: Box][];
}

export interface Side {
  title: string;
  picture?: SidePicture;
  /** Why there is no picture. */
  note?: string;
}

export interface Comparison extends Record<SideName, Side> {
  changes: ComponentChange[];
  /** The result in a sentence. */
  summary: string;
}

export type ToPage = { type: 'comparison'; comparison: Comparison } | { type: 'failure'; message: string };

export type FromPage =
  /** `scale` is the display's pixels for each of the page's. */
  | { type: 'ready'; scale: number }
  | { type: 'refresh' }
  /** Turns to the component's tab or card, or opens its menu. */
  | { type: 'reveal'; before?: string; after?: string }
  | { type: 'open'; name: string };
