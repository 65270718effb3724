import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { root } from './project.mjs';

/** Runs a program to its end and throws if it fails. With `quiet`, its output shows only on failure. */
export function run(program, args, { quiet = false, ...options } = {}) {
  const result = spawnSync(program, args, { cwd: root, stdio: quiet ? 'pipe' : 'inherit', encoding: 'utf8', maxBuffer: 1 << 28, ...options });
  if (result.status === 0) return;
  const output = quiet ? `\n${result.stdout ?? ''}${result.stderr ?? ''}` : '';
  throw new Error(`${path.basename(program)} ${args.join(' ')} failed: ${result.error?.message ?? `exit ${result.status ?? result.signal}`}${output}`);
}

export const node = (args, options) => run(process.execPath, args, options);

/** Under `npm run`, npm's own script is known, which also works where `npm` is a batch file. */
export function npm(args, options) {
  const script = process.env.npm_execpath;
  return script?.endsWith('npm-cli.js') ? node([script, ...args], options) : run('npm', args, options);
}

export function onPath(name) {
  const endings = process.platform === 'win32' ? ['.exe', '.cmd'] : [''];
  return (process.env.PATH ?? '').split(path.delimiter)
    .flatMap((folder) => endings.map((ending) => path.join(folder, name + ending)))
    .find((file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile());
}

/** Runs a script's body, and turns a failure into its message and exit code 1. */
export async function script(body) {
  try {
    await body();
  } catch (error) {
    console.error(error.message);
    process.exitCode = 1;
  }
}
