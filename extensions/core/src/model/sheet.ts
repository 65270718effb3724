import { labelOf, type Node } from '@shared/platform/node';
import type { Property, PropertySet } from '@shared/platform/properties';
import type { Sheet, SheetChange, SheetRow } from '@shared/ui/property-sheet/protocol';

type CommonProperty = Property & { mixed?: boolean };

/** One property of several nodes, as one. */
function joined(first: Property, all: Property[], nodes: readonly Node[]): CommonProperty {
  const mixed = all.some(({ value }) => value !== first.value);
  const inTurn = async (change: (property: Property) => void | Promise<void>): Promise<void> => {
    for (const property of all) await change(property);
  };
  const { set, reset, edit } = first.forAll?.(nodes.map(({ lookup }) => lookup)) ?? {
    set: (value: string) => inTurn((each) => each.set?.(value)), reset: () => inTurn((each) => each.reset?.()), edit: undefined,
  };
  return {
    ...first, mixed, edit, value: mixed ? '' : first.value, modified: all.some(({ modified }) => modified),
    set: all.every((each) => each.set) ? set : undefined,
    reset: all.every((each) => each.reset) ? reset : undefined,
  };
}

/** The first node's sets, with the properties that every node has: in the same set, or else on the same tab. */
async function commonSets(nodes: readonly Node[]): Promise<(Omit<PropertySet, 'properties'> & { properties: readonly CommonProperty[] })[]> {
  const [first = [], ...others] = await Promise.all(nodes.map(async (node) => (await node.propertySets?.()) ?? []));
  if (others.length === 0) return [...first];
  const keyOf = (set: PropertySet, { name, editor }: Property): string => JSON.stringify([set.tab ?? set.name, name, editor?.kind ?? 'text']);
  const indexes = others.map((sets) => new Map(sets.flatMap((set) => set.properties.map((property) => [keyOf(set, property), property]))));
  return first.map((set) => ({
    ...set,
    properties: set.properties.flatMap((property) => {
      const all = [property, ...indexes.flatMap((index) => index.get(keyOf(set, property)) ?? [])];
      return all.length === nodes.length ? [joined(property, all, nodes)] : [];
    }),
  })).filter(({ properties }) => properties.length > 0);
}

function rowOf({ name, displayName, description, value, editor, modified, set, reset, edit, mixed }: CommonProperty): SheetRow {
  return {
    name, value, mixed, label: displayName ?? name, description: description ?? '', editor: editor ?? { kind: 'text' },
    modified: modified ?? false, writable: set !== undefined, resettable: reset !== undefined, editable: edit !== undefined,
  };
}

export const titleOf = (nodes: readonly Node[]): string => (nodes.length > 1 ? `${nodes.length} items` : nodes.map(labelOf).join());

export async function sheetOf(subject: number, nodes: readonly Node[]): Promise<Sheet> {
  const sections = (await commonSets(nodes)).map(({ name, displayName, collapsed = false, tab, properties }) =>
    ({ name, collapsed, tab, label: displayName ?? name, rows: properties.map(rowOf) }));
  const description = nodes.length > 1 ? nodes.slice(0, 10).map(labelOf).join(', ') : nodes[0]?.description ?? '';
  return { subject, sections, description, title: titleOf(nodes) };
}

/** Makes a change from the sheet, on the nodes' properties as they are now. */
export async function applyChange(nodes: readonly Node[], { section, name, value, edit }: SheetChange): Promise<void> {
  const property = (await commonSets(nodes)).find((set) => set.name === section)?.properties.find((each) => each.name === name);
  if (edit && property?.edit) return property.edit();
  if (!edit && value === undefined && property?.reset) return property.reset();
  if (value !== undefined && property?.set) return property.set(value);
  throw new Error(`${name} can no longer be changed.`);
}
