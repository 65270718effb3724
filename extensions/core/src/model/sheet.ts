import type { Node } from '@shared/platform/node';
import type { Property, PropertySet } from '@shared/platform/properties';
import type { Sheet, SheetChange, SheetRow } from '@shared/ui/property-sheet/protocol';

function rowOf({ name, displayName, description, value, editor, modified, set, reset }: Property): SheetRow {
  return {
    name, value, label: displayName ?? name, description: description ?? '', editor: editor ?? { kind: 'text' },
    modified: modified ?? false, writable: set !== undefined, resettable: reset !== undefined,
  };
}

export function sheetOf(subject: number, node: Node, sets: readonly PropertySet[]): Sheet {
  return {
    subject,
    title: node.displayName ?? node.name,
    description: node.description ?? '',
    sections: sets.map((set) => ({ name: set.name, label: set.displayName ?? set.name, collapsed: set.collapsed ?? false, rows: set.properties.map(rowOf) })),
  };
}

/** Makes a change from the sheet, on the node's properties as they are now. */
export async function applyChange(node: Node, { section, name, value }: SheetChange): Promise<void> {
  const property = (await node.propertySets?.())?.find((set) => set.name === section)?.properties.find((each) => each.name === name);
  if (value === undefined && property?.reset) return property.reset();
  if (value !== undefined && property?.set) return property.set(value);
  throw new Error(`${name} can no longer be changed.`);
}
