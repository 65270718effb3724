import { icon } from '@shared/ui/dom';
import type { DeclarationKind } from '@shared/java/source/declarations';
import type { EntryKind } from '../model/docs/index-reader';
import { KIND_ICONS } from '../model/kind-icons';

export function kindIcon(kind: EntryKind | DeclarationKind): HTMLElement {
  const made = icon(KIND_ICONS[kind]);
  made.title = kind.replace('-', ' ');
  return made;
}
