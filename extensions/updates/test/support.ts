import fs from 'node:fs';
import path from 'node:path';
import { serve } from '@shared/net/test/server';
import { scratch } from '../../../test/harness/support';
import { buildVsix, writeInto } from '../src/model/vsix/write';

export const EDITOR = { version: '1.100.3', platform: 'linux-x64' };

const wanted = (texts) => texts.map((text) => ({ id: `t.${text.split('@')[0]}`, range: text.split('@')[1] ?? '*' }));

/** An offer of `t.NAME`, from `NAME@VERSION`. `needs` and `packs` hold `NAME` or `NAME@RANGE`. */
export function offer(label, { needs = [], packs = [], ...more } = {}) {
  const [name, version = '1.0.0'] = label.split('@');
  return {
    id: `t.${name}`, version, name, category: 'Other', summary: '', description: '', author: 't', needsRestart: false, engine: '^1.100.0',
    platform: 'universal', dependencies: wanted(needs), members: wanted(packs), provides: [], requires: [],
    distribution: `https://centre.invalid/${label}.vsix`, size: 1000, sha256: '0'.repeat(64), centre: 'Main', ...more,
  };
}

export const manifestOf = (name, version = '1.0.0', more = {}) => ({ publisher: 't', name, version, engines: { vscode: '^1.100.0' }, ...more });

/** Writes a VSIX of `t.NAME` into a folder, and returns its path. */
export const addVsix = (folder, name, version, more = {}, files = {}, options = {}) =>
  writeInto(folder, [buildVsix(manifestOf(name, version, more), files, options)])[0];

/** A folder with one VSIX for each list of arguments. */
export function folderOf(...extensions) {
  const folder = scratch();
  for (const each of extensions) addVsix(folder, ...each);
  return folder;
}

/** Serves a folder's files on loopback as they are at each request. `routes` can put something else at a path. */
export async function serveFolder(folder) {
  const overrides = {};
  const fileAt = (pathname) => path.join(folder, decodeURIComponent(pathname));
  const routes = new Proxy(overrides, {
    get: (own, pathname) => own[pathname] ?? (fs.existsSync(fileAt(String(pathname))) ? fs.readFileSync(fileAt(String(pathname))) : undefined),
  });
  return { ...await serve(routes), routes: overrides };
}
