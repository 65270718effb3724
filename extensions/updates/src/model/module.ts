import semver from 'semver';
import { UserError } from '@shared/text/problems';

export const UNIVERSAL = 'universal';
export const ANY_VERSION = '*';

export interface Dependency {
  id: string;
  /** A semver range. */
  range: string;
}

export interface Licence {
  name: string;
  /** Empty where the extension only names its licence. */
  text: string;
}

/** One version of an extension, as its manifest describes it. Ids are in lower case, since VS Code ignores theirs. */
export interface Module {
  id: string;
  version: string;
  name: string;
  category: string;
  summary: string;
  description: string;
  author: string;
  homePage?: string;
  licence?: Licence;
  /** It has code, which a running window cannot replace. */
  needsRestart: boolean;
  /** The range of VS Code versions. */
  engine: string;
  /** A VSIX target such as `linux-x64`, or `UNIVERSAL`. */
  platform: string;
  dependencies: Dependency[];
  /** What it packs. */
  members: Dependency[];
  provides: string[];
  requires: string[];
}

/** A module with the file that holds it. */
export interface Release extends Module {
  /** A URL. Only on its way into a catalog may it be relative. */
  distribution: string;
  size: number;
  sha256: string;
  /** `yyyy-mm-dd`. */
  released?: string;
}

/** A release, with the name of the centre or file that offers it. */
export interface Offer extends Release {
  centre: string;
}

export const labelOf = ({ id, version }: Module): string => `${id} ${version}`;

export const isExtensionId = (text: string): boolean => /^[a-z\d][\w-]*\.[a-z\d][\w.-]*$/i.test(text);

export function checkedId(text: string): string {
  if (!isExtensionId(text)) throw new UserError(`"${text}" is no extension id. An id reads publisher.name.`);
  return text.toLowerCase();
}

export function checkedVersion(text: string): string {
  if (!/^\d/.test(text) || !semver.valid(text)) throw new UserError(`"${text}" is no version. A version reads like 1.2.0.`);
  return text;
}

export function checkedRange(text: string): string {
  if (text !== ANY_VERSION && semver.validRange(text) === null) throw new UserError(`"${text}" is no range of versions. A range reads like ^1.2.0.`);
  return text || ANY_VERSION;
}

/** Reads `publisher.name` or `publisher.name@RANGE`. */
export function dependencyFrom(text: string): Dependency {
  const [id = '', ...range] = text.split('@');
  return { id: checkedId(id.trim()), range: checkedRange(range.join('@').trim()) };
}

export const inRange = (version: string, range: string): boolean =>
  range === ANY_VERSION || semver.satisfies(version, range, { includePrerelease: true });

export const isPrerelease = ({ version }: Module): boolean => /^[\d.]+-/.test(version);

/** The best first: releases before pre-releases, then the newest, then one built for the platform. */
export const byPreference = (a: Module, b: Module): number =>
  Number(isPrerelease(a)) - Number(isPrerelease(b))
  || semver.rcompare(a.version, b.version)
  || Number(a.platform === UNIVERSAL) - Number(b.platform === UNIVERSAL);

/** A pre-release is an update only to another pre-release. */
export const isUpdate = (offer: Module, installed: Module): boolean =>
  semver.gt(offer.version, installed.version) && (!isPrerelease(offer) || isPrerelease(installed));

export function groupBy<Item>(items: Iterable<Item>, keysOf: (item: Item) => readonly string[]): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    for (const key of keysOf(item)) {
      const group = groups.get(key);
      if (group) group.push(item);
      else groups.set(key, [item]);
    }
  }
  return groups;
}
