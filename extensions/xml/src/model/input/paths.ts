import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

export const uriOf = (file: string): string => pathToFileURL(file).href;

/** Nothing for an address that names no file on this system. A % that starts no escape stands for itself, as people write it. */
export function fileOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri.replace(/%(?![\da-f]{2})/gi, '%25'));
  } catch {
    return undefined;
  }
}

/** A path for a file, and the address for anything else. */
export const displayName = (uri: string): string => fileOf(uri) ?? uri;
export const baseName = (uri: string): string => path.basename(displayName(uri));

/** How the file `from` refers to the file `to`. No relative path leads to another drive or share. */
export function relativeReference(from: string, to: string, system = path): string {
  const relative = system.relative(system.dirname(from), to);
  const steps = relative.split(system.sep).map(encodeURIComponent).join('/');
  return system.isAbsolute(relative) ? `file:${steps.replace(/^([a-z])%3A/i, '///$1:')}` : steps;
}

function realPath(file: string): string {
  try {
    return fs.realpathSync.native(file);
  } catch {
    return path.dirname(file) === file ? file : path.join(realPath(path.dirname(file)), path.basename(file));
  }
}

/** Also through links, and in another letter case where the file system ignores that. */
export const isSameFile = (a: string, b: string): boolean => path.relative(realPath(a), realPath(b)) === '';

export function isBelow(file: string, folder: string): boolean {
  const relative = path.relative(realPath(folder), realPath(file));
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
}
