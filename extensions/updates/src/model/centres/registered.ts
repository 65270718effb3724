import { titleOf } from '@shared/platform/layers/attributes';
import type { LayerEntry } from '@shared/platform/layers/registry';
import { messageOf } from '@shared/text/problems';
import type { Centre } from '../catalog/fetch';
import { fieldsOf, textOf } from '../json';
import { catalogUrlOf, defaultNameOf, displayOf } from '../location';

export interface RegisteredCentre extends Centre {
  origin: 'user' | 'layer' | 'workspace';
  /** The extension whose layer has it. */
  owner?: string;
  /** Only a centre that is `on` is ever contacted. */
  status: 'on' | 'off' | 'needs-consent' | 'invalid';
  /** Why it is invalid. */
  fault?: string;
}

export interface Registrations {
  /** The value of the setting in the user's own files. */
  user: unknown;
  layer: readonly LayerEntry[];
  workspace: readonly { value: unknown; folder?: string }[];
  /** The URLs that the user has allowed for this workspace, and those turned off. */
  allowed: readonly string[];
  off: readonly string[];
}

export const entriesOfSetting = (value: unknown): unknown[] => [value ?? []].flat();

/** An entry of the setting is an address, or `{name, url}`. */
export function centreOfEntry(entry: unknown, folder?: string): Centre & { fault?: string } {
  const [location, name] = [textOf(entry) || textOf(fieldsOf(entry).url), textOf(fieldsOf(entry).name)];
  try {
    if (!location) throw new Error('It has no url.');
    const url = catalogUrlOf(location, folder);
    return { url, name: name || defaultNameOf(url) };
  } catch (error) {
    return { url: location, name: name || displayOf(location) || 'Unnamed centre', fault: messageOf(error) };
  }
}

/** The user's centres first, then the layers', then the workspace's. An address counts once. */
export function registeredCentres({ user, layer, workspace, allowed, off }: Registrations): RegisteredCentre[] {
  const all = [
    ...entriesOfSetting(user).map((entry) => ({ ...centreOfEntry(entry), origin: 'user' as const })),
    ...layer.map((entry) => ({ ...centreOfEntry({ name: titleOf(entry), url: entry.attributes.url }), origin: 'layer' as const, owner: entry.owner })),
    ...workspace.flatMap(({ value, folder }) =>
      entriesOfSetting(value).map((entry) => ({ ...centreOfEntry(entry, folder), origin: 'workspace' as const }))),
  ];
  const names = new Map<string, number>();
  return all.filter(({ url }, index) => all.findIndex((other) => other.url === url) === index).map((centre) => {
    const { url, origin, fault } = centre;
    // A plan names each file's centre, so no centre may pass for another.
    const count = (names.get(centre.name) ?? 0) + 1;
    names.set(centre.name, count);
    const status = fault ? 'invalid' : origin === 'workspace' && !allowed.includes(url) ? 'needs-consent' : off.includes(url) ? 'off' : 'on';
    return { ...centre, name: count > 1 ? `${centre.name} (${count})` : centre.name, status };
  });
}
