import type { SheetChange } from '@shared/ui/property-sheet/protocol';
import type { Attribute } from '../../model/bean-info/attributes';
import type { Gesture } from '../../model/bean-info/gestures';
import type { GroupName, IconKind } from '../../model/bean-info/info';

export type { Gesture, GroupName, IconKind };

export interface RowView {
  key: string;
  label: string;
  detail: string;
  inheritedFrom?: string;
  included: boolean;
  /** By attribute. */
  values: Record<string, string>;
  problem?: string;
}

export interface GroupView {
  name: GroupName;
  label: string;
  introspected: boolean;
  defaultKey: string;
  /** Why it cannot be changed. */
  locked?: string;
  rows: RowView[];
}

export interface IconView {
  kind: IconKind;
  resource: string;
  /** A data URI. */
  picture?: string;
  problem?: string;
}

export interface InfoView {
  bean: string;
  groups: GroupView[];
  attributes: Omit<Attribute, 'get' | 'set'>[];
  icons: IconView[];
  inherits: boolean;
  notices: string[];
}

export type ToPage =
  | { type: 'view'; view: InfoView }
  | { type: 'failed'; message: string }
  | { type: 'refused'; message: string; change?: SheetChange };

export type FromPage =
  | { type: 'ready' | 'show-source' | 'show-bean' }
  /** `change` is the sheet's, so that a refusal can show in its row. */
  | { type: 'gestures'; gestures: Gesture[]; change?: SheetChange }
  | { type: 'choose-icon'; icon: IconKind };
