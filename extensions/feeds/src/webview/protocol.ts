export interface Attachment {
  url: string;
  name: string;
  type?: string;
  /** Its type and size in words. */
  detail: string;
  /** Its number among the pictures, if it is one. */
  image?: number;
}

/** `html` is sanitised, every address is safe to open, and the rest is plain text. */
export interface Article {
  id: string;
  title: string;
  feedName: string;
  author?: string;
  time?: number;
  link?: string;
  comments?: string;
  categories: string[];
  html: string;
  enclosures: Attachment[];
}

export type ToPage =
  | { kind: 'article'; article: Article; images: 'on' | 'off' | 'untrusted' }
  | { kind: 'marks'; isRead: boolean; isStarred: boolean }
  | { kind: 'image'; id: string; index: number; picture?: { type: string; bytes: Uint8Array }; error?: string };

/** The last words of the commands that the page may run. */
export const PAGE_COMMANDS = ['nextUnread', 'nextEntry', 'previousEntry', 'toggleRead', 'toggleStar', 'openInBrowser'] as const;
export type PageCommand = (typeof PAGE_COMMANDS)[number];

export type ToHost =
  | { kind: 'ready' }
  | { kind: 'command'; command: PageCommand }
  | { kind: 'image'; id: string; index: number }
  | { kind: 'showImages' };

export interface PageState {
  version: 1;
  id: string;
  scroll: number;
}
