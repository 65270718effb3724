import type { Sheet, SheetChange } from '@shared/ui/property-sheet/protocol';

export type ToPage =
  | { type: 'sheet'; sheet: Sheet }
  | { type: 'empty'; message: string }
  | { type: 'refused'; change: SheetChange; message: string };

export type FromPage = { type: 'ready' } | { type: 'change'; change: SheetChange };
