import fs from 'node:fs';
import path from 'node:path';
import { cacheFolder } from './project.mjs';

/**
 * The path of a file or folder in the cache. Where it is missing, `make` gets an empty folder and returns what it made there.
 * That is then renamed, so neither a later run nor one beside this takes a part for the whole.
 */
export function cached(name, make) {
  const target = path.join(cacheFolder, name);
  if (fs.existsSync(target)) return target;
  fs.mkdirSync(path.dirname(target), { recursive: true });
  const staging = fs.mkdtempSync(`${target}-partial-`);
  try {
    const made = make(staging);
    if (!fs.existsSync(target)) fs.renameSync(made, target);
  } finally {
    fs.rmSync(staging, { recursive: true, force: true });
  }
  return target;
}
