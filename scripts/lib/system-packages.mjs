import { onPath, run } from './processes.mjs';

/** Installs Debian packages where that needs no password (root, as in CI). Returns whether it could try. */
export function installSystemPackages(names) {
  if (process.getuid?.() !== 0 || !onPath('apt-get')) return false;
  console.log(`Installing ${names.join(', ')}…`);
  const options = { quiet: true, env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  run('apt-get', ['update'], options);
  run('apt-get', ['install', '-y', '--no-install-recommends', ...names], options);
  return true;
}

/** The path of a program that a test or benchmark needs, installed first if it is missing. */
export function ensureProgram(program, debianPackages) {
  if (!onPath(program)) installSystemPackages(debianPackages);
  const found = onPath(program);
  if (!found) throw new Error(`${program} is not on the PATH. Install it (on Debian: apt-get install ${debianPackages.join(' ')}).`);
  return found;
}
