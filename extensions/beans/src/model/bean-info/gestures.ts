// What a user can do in the BeanInfo editor, each as a change to a copy of the model.
import { stringLiteral } from '@shared/java/source-text';
import { UserError } from '@shared/text/problems';
import { ATTRIBUTES } from './attributes';
import type { Catalogue } from './catalogue';
import { type BeanInfo, type Entry, type GroupName, GROUPS, ICON_KINDS, type IconKind, NAMES } from './info';

/** Entries are named by their keys. An empty value takes an attribute, a default or an icon away. */
export type Gesture =
  | { kind: 'introspect'; group: GroupName; value: boolean }
  | { kind: 'include'; group: GroupName; keys: string[]; value: boolean }
  | { kind: 'attribute'; group: GroupName; keys: string[]; name: string; value: string }
  | { kind: 'default'; group: 'properties' | 'events'; key: string }
  | { kind: 'icon'; icon: IconKind; resource: string }
  | { kind: 'inherit'; value: boolean };

/** Whatever is said of one entry makes its group explicit, starting from all that introspection gives. */
const explicit = (info: BeanInfo, catalogue: Catalogue, group: GroupName): Entry[] =>
  (info[group].entries ??= [...catalogue[group].values()].map(({ entry }) => structuredClone(entry)));

function included(info: BeanInfo, catalogue: Catalogue, group: GroupName, key: string): Entry {
  const entries = explicit(info, catalogue, group);
  const entry = entries.find((each) => each.key === key) ?? structuredClone(catalogue[group].get(key)?.entry);
  if (!entry) throw new UserError(`There is no "${key}" among the ${NAMES[group].label.toLowerCase()} of the class.`);
  if (!entries.includes(entry)) entries.splice(entries.findLastIndex((each) => each.key < key) + 1, 0, entry);
  return entry;
}

export function afterGestures(before: BeanInfo, catalogue: Catalogue, gestures: readonly Gesture[]): BeanInfo {
  const info = structuredClone(before);
  for (const gesture of gestures) {
    if ('group' in gesture && !GROUPS.includes(gesture.group)) {
      throw new UserError(`There is no group "${gesture.group}". Choose from ${GROUPS.join(', ')}.`);
    }
    if (gesture.kind === 'introspect') {
      if (gesture.value) info[gesture.group] = { entries: undefined };
      else explicit(info, catalogue, gesture.group);
    } else if (gesture.kind === 'include') {
      const { group, keys } = gesture;
      if (gesture.value) for (const key of keys) included(info, catalogue, group, key);
      else info[group].entries = explicit(info, catalogue, group).filter(({ key }) => !keys.includes(key));
    } else if (gesture.kind === 'attribute') {
      const { group, name } = gesture;
      const attribute = ATTRIBUTES.find((each) => each.name === name && each.groups.includes(group));
      if (!attribute) throw new UserError(`There is no attribute "${name}" here.`);
      for (const key of gesture.keys) attribute.set(included(info, catalogue, group, key), gesture.value, catalogue[group].get(key)?.entry);
    } else if (gesture.kind === 'default') {
      info[gesture.group].defaultKey = gesture.key === '' ? undefined : included(info, catalogue, gesture.group, gesture.key).key;
    } else if (gesture.kind === 'icon') {
      if (!ICON_KINDS.includes(gesture.icon)) throw new UserError(`There is no icon "${gesture.icon}". Choose from ${ICON_KINDS.join(', ')}.`);
      info.icons[gesture.icon] = gesture.resource.trim() === '' ? 'null' : stringLiteral(gesture.resource.trim().replaceAll('\\', '/'));
    } else info.inherits = gesture.value;
  }
  return info;
}
