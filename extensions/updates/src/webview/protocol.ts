/** Every text here may come from a catalog, and is shown as text. */
export interface PageAction {
  id: string;
  title: string;
  primary?: boolean;
  /** It is enabled once the page's agreement is ticked. */
  needsAgreement?: boolean;
}

export interface Notice {
  level: 'info' | 'success' | 'warning' | 'error';
  text: string;
}

export interface Table {
  title?: string;
  /** Without one, each row is a name and its value. */
  header?: string[];
  rows: (string | PageAction)[][];
}

export interface Page {
  title: string;
  subtitle?: string;
  notices: Notice[];
  tables: Table[];
  /** Long texts, such as licences. */
  texts: { title: string; text: string; open: boolean; verbatim?: boolean }[];
  agreement?: string;
  actions: PageAction[];
  /** The actions come after what the user must read first. */
  actionsLast?: boolean;
}

export type ToPage = { type: 'show'; turn: number; page: Page };
/** `turn` tells which page the user saw. */
export type FromPage = { type: 'ready' } | { type: 'action'; turn: number; id: string };
