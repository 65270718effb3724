import { color, derivedFont, font, icon } from './appearance';
import { border } from './border';
import { customCode, fromBundle, fromComponent } from './connections';
import { formatter, items, spinnerEditor, spinnerModel, treeModel } from './models';
import type { OwnEditor } from './parts';
import { cursor, geometry, keyStroke, plain } from './plain';
import { tableColumns, tableModel } from './table';

/** By the `factory` that the layer names. */
export const EDITORS = {
  border, color, cursor, customCode, derivedFont, font, formatter, fromBundle, fromComponent, geometry, icon, items, keyStroke, plain,
  spinnerEditor, spinnerModel, tableColumns, tableModel, treeModel,
} satisfies Record<string, OwnEditor>;
