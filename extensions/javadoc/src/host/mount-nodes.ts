import { EMPTY_LOOKUP, fixedLookup, item, key } from '@shared/platform/lookup';
import type { Node } from '@shared/platform/node';
import type { PropertySet } from '@shared/platform/properties';
import { messageOf, UserError } from '@shared/text/problems';
import { type IndexEntry, isTypeKind } from '../model/docs/index-reader';
import { type Mount, mountName } from '../model/docs/mount';
import { KIND_ICONS } from '../model/kind-icons';
import type { PageKey } from '../webview/protocol';
import type { Mounts } from './mounts';

/** The path of a mounted folder or archive. */
export const MOUNT = key<string>('beanery.javadoc.mount');

type Show = (page: PageKey) => unknown;

const byName = (a: IndexEntry, b: IndexEntry): number => a.name.localeCompare(b.name);

function entryNode({ location, root }: Mount, { name, kind, url }: IndexEntry, show: Show): Node {
  return {
    name: url,
    displayName: name,
    icon: KIND_ICONS[kind],
    lookup: EMPTY_LOOKUP,
    defaultAction: { title: 'Show', run: () => show({ mount: location, url: root + url }) },
  };
}

function contentsOf(mount: Mount, show: Show): Node[] {
  const types = [...new Map(mount.entries.filter(({ kind }) => isTypeKind(kind)).map((entry) => [entry.url, entry])).values()];
  const typesIn = (packageName: string): Node[] =>
    types
      .filter(({ container }) => container === packageName)
      .sort(byName)
      .map((type) => entryNode(mount, type, show));
  const packages = [...new Set(types.map(({ container }) => container))].filter(Boolean).sort();
  return [...packages.map((name) => ({ name, icon: KIND_ICONS.package, lookup: EMPTY_LOOKUP, children: () => typesIn(name) })), ...typesIn('')];
}

function mountNode(mounts: Mounts, location: string, show: Show): Node {
  const reasonOf = (error: unknown): string => (error instanceof UserError ? error.reason : messageOf(error));
  const faultNode = (error: unknown): Node[] => [{ name: reasonOf(error), tooltip: reasonOf(error), icon: 'error', lookup: EMPTY_LOOKUP }];
  const propertySets = async (): Promise<PropertySet[]> => {
    const { root, entries } = await mounts.open(location);
    const values = { Location: location, 'Starts in': root || '(the top)', 'Index entries': String(entries.length) };
    return [{ name: 'Mount', properties: Object.entries(values).map(([name, value]) => ({ name, value })) }];
  };
  return {
    name: location,
    displayName: mountName(location),
    description: location,
    tooltip: location,
    icon: /\.(jar|zip)$/i.test(location) ? 'file-zip' : 'book',
    kind: 'mount',
    lookup: fixedLookup(item(MOUNT, location)),
    children: () => mounts.open(location).then((mount) => contentsOf(mount, show), faultNode),
    propertySets,
  };
}

export const mountsRoot = (mounts: Mounts, show: Show): Node => ({
  name: 'mounts',
  lookup: EMPTY_LOOKUP,
  children: () => mounts.locations.map((location) => mountNode(mounts, location, show)),
  onDidChange: mounts.onDidChange,
});
