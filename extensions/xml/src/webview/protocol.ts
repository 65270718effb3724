export interface Row {
  /** The item's name, by which messages refer to it. */
  name: string;
  depth: number;
  /** Missing on a leaf. */
  isExpanded: boolean | undefined;
  kind: string;
  icon: string;
  label: string;
  detail: string;
  title: string;
  /** The kinds that can be dropped into it. */
  holds: string[];
  problem: string | undefined;
}

export interface TreeState {
  type: 'tree';
  rows: Row[];
  selected: string | undefined;
  view: string;
  views: Record<string, string>;
  problems: { offset: number; line: number; message: string; isError: boolean }[];
  problemCount: number;
  failure: string | undefined;
}

export interface EditRequest {
  type: 'edit';
  item: string;
  property: string;
  label: string;
  value: string;
}

export type ToPage = TreeState | EditRequest | { type: 'edited'; refusal?: string } | { type: 'focus' };

/** The commands that the page may run, without `beanery.xml.`. */
export const PAGE_COMMANDS = [
  'add', 'addElement', 'addAttribute', 'addAfter', 'rename', 'edit', 'delete', 'cut', 'copy', 'paste', 'duplicate', 'moveUp', 'moveDown', 'showInText',
] as const;
export type PageCommand = (typeof PAGE_COMMANDS)[number];

export type Where = 'before' | 'after' | 'inside';

export type FromPage =
  | { type: 'ready' }
  | { type: 'view'; view: string }
  | { type: 'problem'; offset: number }
  | { type: 'select'; item: string }
  | { type: 'fold'; item: string; isExpanded: boolean }
  | { type: 'command'; item: string | undefined; command: PageCommand }
  | { type: 'move'; item: string; onto: string; where: Where }
  | { type: 'set'; item: string; property: string; value: string };
