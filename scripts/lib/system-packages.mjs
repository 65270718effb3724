import os from 'node:os';
import path from 'node:path';
import { onPath, run } from './processes.mjs';

/** The programs that tests and benchmarks run, with the Debian packages that bring each. */
const PROGRAMS = {
  ant: ['ant'],
  'g++': ['g++'],
  git: ['git'],
  gradle: ['gradle'],
  make: ['make'],
  mvn: ['maven'],
  python3: ['python3'],
  xmllint: ['libxml2-utils'],
  xsltproc: ['xsltproc'],
  Xvfb: ['xvfb', 'libxtst6', 'libxi6', 'libxrender1'],
};
export const BROWSER_PACKAGES = ['chromium', 'fonts-dejavu-core', 'fonts-liberation'];

export const installedBrowser = () => process.env.BEANERY_BROWSER ?? ['chromium', 'chromium-browser', 'google-chrome'].map(onPath).find(Boolean);

/** Installs Debian packages where that needs no password (root, as in CI). */
export function installSystemPackages(names) {
  if (names.length === 0 || process.getuid?.() !== 0 || !onPath('apt-get')) return;
  console.log(`Installing ${names.join(', ')}…`);
  const options = { quiet: true, env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  // Test files run side by side, and a second apt-get would fail rather than wait.
  const apt = (...args) => run('flock', [path.join(os.tmpdir(), 'beanery-apt.lock'), 'apt-get', ...args], options);
  apt('update');
  apt('install', '-y', '--no-install-recommends', ...names);
}

export function installMissingPrograms() {
  const missing = Object.entries(PROGRAMS).flatMap(([program, packages]) => (onPath(program) ? [] : packages));
  installSystemPackages([...missing, ...(installedBrowser() ? [] : BROWSER_PACKAGES)]);
}

/** The path of one of `PROGRAMS`, installed first if it is missing. */
export function ensureProgram(program) {
  if (!onPath(program)) installSystemPackages(PROGRAMS[program]);
  const found = onPath(program);
  if (!found) throw new Error(`${program} is not on the PATH. Install it (on Debian: apt-get install ${PROGRAMS[program].join(' ')}).`);
  return found;
}
