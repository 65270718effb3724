import fs from 'node:fs';
import path from 'node:path';
import { npm } from './processes.mjs';
import { readJson, root } from './project.mjs';

/** Installs the lock file's packages unless node_modules already holds exactly those versions. */
export function ensureDependencies() {
  const isInstalled = ([place, { version, optional }]) => {
    const manifest = path.join(root, place, 'package.json');
    return place === '' || (fs.existsSync(manifest) ? readJson(manifest).version === version : optional);
  };
  if (Object.entries(readJson(path.join(root, 'package-lock.json')).packages).every(isInstalled)) return;
  console.log('Installing dependencies…');
  npm(['ci', '--ignore-scripts', '--include=dev', '--no-audit', '--no-fund']);
}
