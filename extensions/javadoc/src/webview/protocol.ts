import type { FileSurvey } from '../model/checks/survey';
import type { Draft, DraftTag } from '../model/comment/draft';
import type { EntryKind } from '../model/docs/index-reader';
import type { SearchOrder } from '../model/search/search';

export interface ElementKey {
  file: string;
  id: string;
}

export interface ElementDetail {
  key: ElementKey;
  /** The declaration's head, on one line. */
  declaration: string;
  findings: string[];
  /** Why it needs no comment, or cannot have one. */
  remark?: string;
  readOnly: boolean;
  correctable: boolean;
  markdown: boolean;
  draft: Draft;
  preview: string;
  tagNames: string[];
  parameterNames: string[];
  exceptionNames: string[];
  missingTags: DraftTag[];
}

export type ToAutoComment =
  | { type: 'start'; root: string }
  /** Each replaces what was known of its file. */
  | { type: 'files'; files: FileSurvey[]; remaining: number }
  | { type: 'select'; key: ElementKey }
  /** `revision` is that of the last change from the page that the detail reflects. */
  | { type: 'detail'; detail: ElementDetail | undefined; revision: number; focusTag?: number }
  | { type: 'preview'; key: ElementKey; html: string }
  | { type: 'unsaved'; count: number };

export type FromAutoComment =
  | { type: 'ready' | 'save' | 'correctAll' }
  | { type: 'select' | 'reveal' | 'correct'; key: ElementKey }
  | { type: 'typing'; key: ElementKey; draft: Draft }
  | { type: 'apply'; key: ElementKey; draft: Draft; revision: number; added?: DraftTag };

/** `url` counts from the top of the mount. */
export interface PageKey {
  mount: string;
  url: string;
}

export interface ResultRow extends PageKey {
  name: string;
  kind: EntryKind;
  container: string;
  packageName: string;
  mountName: string;
}

export type ToSearch =
  | { type: 'query'; text?: string; openFirst: boolean }
  | { type: 'mountsChanged' }
  | { type: 'results'; turn: number; rows: ResultRow[]; more: boolean; mounts: number; faults: string[] }
  /** `html` is as the mount has it, so it cannot be trusted. */
  | { type: 'page'; key: PageKey; anchor: string; title: string; html: string }
  | { type: 'picture'; key: PageKey; source: string; data: string }
  | { type: 'notice'; message: string };

export type FromSearch =
  | { type: 'ready' | 'mount' }
  | { type: 'search'; turn: number; text: string; order: SearchOrder; pages: number }
  | { type: 'open' | 'browse'; key: PageKey }
  | { type: 'follow' | 'picture'; key: PageKey; href: string };
