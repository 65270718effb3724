import fs from 'node:fs';
import path from 'node:path';
import { readBytes } from '@shared/text/files';
import { UserError } from '@shared/text/problems';
import { type Fields, fieldsOf, parseFields, textOf } from '../json';
import { LIMITS } from '../limits';
import { readCertainText } from '../text';
import { reasonOf } from '../vsix/read';
import { type BuiltVsix, buildVsix } from '../vsix/write';

/** Hidden files stay out, since that is where secrets and history are kept. */
function namesBelow(folder: string, prefix = ''): string[] {
  return fs.readdirSync(path.join(folder, prefix)).sort().flatMap((name) => {
    if (name.startsWith('.') || name === 'node_modules' || /\.vsix$/i.test(name)) return [];
    return fs.statSync(path.join(folder, prefix, name)).isDirectory() ? namesBelow(folder, `${prefix}${name}/`) : [prefix + name];
  });
}

function check(manifest: Fields, folder: string, names: string[]): void {
  if (Object.keys(fieldsOf(manifest.dependencies)).length > 0 || fs.existsSync(path.join(folder, '.vscodeignore'))) {
    throw new UserError('This module has npm dependencies or a .vscodeignore. Pack it with "vsce package", and name the VSIX.');
  }
  const main = textOf(manifest.main) && path.posix.normalize(textOf(manifest.main));
  if (main && ![main, `${main}.js`, `${main}/index.js`].some((name) => names.includes(name))) {
    throw new UserError(`Its main file ${main} is missing. Build the module first.`);
  }
  if (names.reduce((sum, name) => sum + fs.statSync(path.join(folder, name)).size, 0) > LIMITS.vsixBytes) {
    throw new UserError(`The module is larger than the limit of ${LIMITS.vsixBytes / 2 ** 20} MiB.`);
  }
}

/** Packs an extension's folder as it stands. */
export function packFolder(folder: string): BuiltVsix {
  const file = path.join(folder, 'package.json');
  const manifest = parseFields(readCertainText(file), file);
  // VS Code adds this to the extensions that it installs.
  delete manifest.__metadata;
  try {
    const names = namesBelow(folder);
    check(manifest, folder, names);
    const executables = names.filter((name) => (fs.statSync(path.join(folder, name)).mode & 0o100) !== 0);
    return buildVsix(manifest, Object.fromEntries(names.map((name) => [name, readBytes(path.join(folder, name), LIMITS.vsixBytes)])), { executables });
  } catch (error) {
    throw error instanceof UserError && error.file ? error : new UserError(reasonOf(error), file);
  }
}
