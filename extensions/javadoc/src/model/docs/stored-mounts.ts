import { UserError } from '@shared/text/problems';

const VERSION = 1;

/** What the workspace's state holds of the mounts that were added in it. */
export interface StoredMounts {
  version: number;
  locations: string[];
}

/** Of a later version too, as far as it can be understood. */
export function mountedLocations(stored: unknown): string[] {
  const { locations } = (stored ?? {}) as { locations?: unknown };
  return Array.isArray(locations) ? locations.filter((each) => typeof each === 'string') : [];
}

/** What to store in place of `stored`. One of a later version is not overwritten. */
export function withLocations(stored: unknown, locations: string[]): StoredMounts {
  const { version = VERSION } = (stored ?? {}) as Partial<StoredMounts>;
  if (version > VERSION) throw new UserError(`A newer Beanery stored this workspace's mounts, in version ${version}. Update Beanery Javadoc to change them.`);
  return { version: VERSION, locations };
}
