import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Downloads and profiles live outside the checkout, so that every clone shares them. */
export const cacheFolder = path.join(
  process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || path.join(os.homedir(), '.cache'), 'beanery');

export const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'));
export const memberFolder = (member) => path.join(root, 'extensions', member);

/** The folder names under extensions/, core first because the others depend on it. */
export function members() {
  const names = fs.readdirSync(path.join(root, 'extensions')).filter((name) => fs.existsSync(path.join(memberFolder(name), 'package.json')));
  return ['core', ...names.filter((name) => name !== 'core').sort()];
}

export function vsixOf(folder) {
  const { name, version } = readJson(path.join(folder, 'package.json'));
  return path.join(root, 'dist', `${name}-${version}.vsix`);
}
