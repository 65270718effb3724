import type { Actions } from './actions';
import type { Disposable } from './events';
import type { ExplorerManager, ExplorerPanel, ExplorerPanelOptions } from './explorer-manager';
import type { Registry } from './layers/registry';
import type { GlobalSelection } from './selection';
import type { Services } from './services';

export const CORE_EXTENSION = 'beanery.beanery-core';

/** The layer folder in which a file, named as a view's id, says whom to activate for that view. */
export const VIEWS_FOLDER = 'Views';

/** Views that one extension opens and another provides, in either order. */
export interface Views {
  /** `open` also gets what was handed over before. */
  register<T>(id: string, open: (input: T) => unknown): Disposable;
  /** Settles once the view has taken `input`, which it gets as the same object. */
  open(id: string, input?: unknown): Promise<void>;
}

export interface Log {
  debug(message: string): void;
  info(message: string): void;
  warn(message: string): void;
  error(message: string): void;
}

export interface Progress {
  /** Aborted when the user cancels. */
  readonly signal: AbortSignal;
  /** `done` goes from 0 to 1. */
  report(message: string, done?: number): void;
}

/** What the core extension's `activate` returns. Later versions only add to it. */
export interface Platform {
  readonly version: 1;
  readonly selection: GlobalSelection;
  readonly registry: Registry;
  readonly actions: Actions;
  readonly services: Services;
  readonly views: Views;
  /** Shows an explorer in the editor area, as an outline, a list or icons. */
  openExplorer(explorer: ExplorerManager, options?: ExplorerPanelOptions): ExplorerPanel;
  /** The ids of the extensions whose `contributes.beaneryModule` provides a token. */
  providersOf(token: string): readonly string[];
  /** Runs a task, with a notification and a Cancel button if it lasts. Gives `undefined` if the task fails once it is cancelled. */
  withProgress<T>(title: string, task: (progress: Progress) => Promise<T>): Promise<T | undefined>;
  /** Writes to the Beanery output channel, under an extension's id. */
  logOf(extensionId: string): Log;
  /** Logs a fault and tells the user once, with the name of its extension. Without an id, the error's stack decides. */
  report(error: unknown, extensionId?: string): void;
}
