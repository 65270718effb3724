import type { DeclarationKind } from '@shared/java/source/declarations';
import type { EntryKind } from './docs/index-reader';

/** Names of codicons. */
export const KIND_ICONS: Record<EntryKind | DeclarationKind, string> = {
  module: 'library',
  package: 'symbol-namespace',
  class: 'symbol-class',
  interface: 'symbol-interface',
  enum: 'symbol-enum',
  record: 'symbol-structure',
  annotation: 'mention',
  constructor: 'symbol-constructor',
  method: 'symbol-method',
  field: 'symbol-field',
  'enum-constant': 'symbol-enum-member',
  tag: 'tag',
};
