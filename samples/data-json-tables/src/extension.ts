import type { LayerExports } from '@beanery/platform';
import { editRow } from './edit-row';
import { jsonFolder } from './json-folder';

/** Runs only when the provider or the action is used. Until then, layer.xml speaks for the extension. */
export function activate(): LayerExports {
  return { factories: { jsonFolder: () => jsonFolder, editRow: () => editRow } };
}
