import type { Actions } from './actions';
import type { Registry } from './layers/registry';
import type { GlobalSelection } from './selection';

export const CORE_EXTENSION = 'beanery.beanery-core';

/** What the core extension's `activate` returns. Later versions only add to it. */
export interface Platform {
  readonly version: 1;
  readonly selection: GlobalSelection;
  readonly registry: Registry;
  readonly actions: Actions;
}
