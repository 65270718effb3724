// VS Code's API lists only the extensions that run in this window, in the version that it started with.
// The profile's `extensions.json` also has the disabled ones, and those that wait for a restart.
import fs from 'node:fs';
import path from 'node:path';
import { readText } from '@shared/text/files';
import { type Fields, fieldsOf, parseFields, textOf } from '../json';
import { LIMITS } from '../limits';
import type { Module } from '../module';
import { moduleOf } from '../vsix/manifest';

export interface Installed extends Module {
  /** `idle` is disabled, or runs elsewhere; `stale` runs in another version until the window is reloaded. */
  state: 'running' | 'idle' | 'stale' | 'built-in';
}

interface Listed {
  id: string;
  folder: string;
  /** It belongs to every profile, and only the default one lists it. */
  isShared: boolean;
}

function listed(file: string, extensionsFolder: string): Listed[] | undefined {
  try {
    return (JSON.parse(fs.readFileSync(file, 'utf8')) as Fields[]).map(({ identifier, relativeLocation, location, metadata }) => ({
      id: textOf(fieldsOf(identifier).id).toLowerCase(),
      folder: textOf(relativeLocation)
        ? path.join(extensionsFolder, textOf(relativeLocation))
        : textOf(fieldsOf(location).fsPath ?? fieldsOf(location).path).replace(/^\/(?=[a-z]:\/)/i, ''),
      isShared: fieldsOf(metadata).isApplicationScoped === true,
    }));
  } catch {
    return undefined;
  }
}

function moduleIn(folder: string): Module[] {
  const fields = (name: string): Fields => {
    const file = path.join(folder, name);
    return fs.existsSync(file) ? parseFields(readText(file, LIMITS.textBytes).text, file) : {};
  };
  try {
    return [moduleOf(fields('package.json'), fields('package.nls.json'))];
  } catch {
    // VS Code cannot run it either, so it counts as not installed.
    return [];
  }
}

export class Profile {
  private readonly defaultList: string;
  private readonly list: string | undefined;

  /** No API names the window's profile. It is the one that lists all of `runningIds`, and the fewest others. */
  constructor(private readonly extensionsFolder: string, profilesFolder: string, runningIds: readonly string[]) {
    this.defaultList = path.join(extensionsFolder, 'extensions.json');
    const others = fs.existsSync(profilesFolder)
      ? fs.readdirSync(profilesFolder).map((name) => path.join(profilesFolder, name, 'extensions.json'))
      : [];
    const fitting = [this.defaultList, ...others]
      .map((file) => ({ file, ids: new Set(this.entriesOf(file)?.map(({ id }) => id)) }))
      .filter(({ ids }) => ids.size > 0 && runningIds.every((id) => ids.has(id)));
    this.list = fitting.sort((a, b) => a.ids.size - b.ids.size)[0]?.file;
  }

  /** Undefined where the profile was not found. */
  modules(): Module[] | undefined {
    return this.list === undefined ? undefined : this.entriesOf(this.list)?.flatMap(({ folder }) => moduleIn(folder));
  }

  private entriesOf(file: string): Listed[] | undefined {
    const own = listed(file, this.extensionsFolder);
    const shared = file === this.defaultList ? [] : listed(this.defaultList, this.extensionsFolder)?.filter(({ isShared }) => isShared);
    return own && [...shared ?? [], ...own];
  }
}
