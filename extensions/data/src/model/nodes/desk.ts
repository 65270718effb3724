import type { Platform } from '@shared/platform/api';
import type { Node } from '@shared/platform/node';
import type { Drafts } from '../drafts';
import type { RowSet } from './row-set';

/** What rows need of the editor. */
export interface RowDesk extends Pick<Platform, 'withProgress'> {
  showRows(rows: RowSet, selected?: Node): void;
  showRowEditor(): unknown;
}

export interface Passwords {
  get(key: string): PromiseLike<string | undefined>;
  store(key: string, password: string): PromiseLike<void>;
  delete(key: string): PromiseLike<void>;
}

/** What connections need of the editor. */
export interface Desk extends RowDesk, Pick<Platform, 'registry'> {
  readonly passwords: Passwords;
  readonly drafts: Drafts;
  /** `cause` says why the last one did not work. */
  askPassword(title: string, cause?: string): Promise<string | undefined>;
  /** Throws where no driver may run. */
  checkTrust(): void;
  closeRows(rows: RowSet): void;
}
