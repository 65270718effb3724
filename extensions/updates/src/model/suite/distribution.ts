// The suite's ZIP: its VSIX files, and launchers that install them into a profile of their own.
import fs from 'node:fs';
import path from 'node:path';
import { readBytes } from '@shared/text/files';
import { type Fields, fieldsOf, jsonText } from '../json';
import { LIMITS } from '../limits';
import { sha256Of, type Vsix } from '../vsix/read';
import { type BuiltVsix, type Files, zipOf } from '../vsix/write';
import { nameOf, type Suite } from './definition';

/** The Marketplace must not replace or add to a suite's modules, and its welcome page is the only one. */
const PROFILE_SETTINGS = { 'workbench.startupEditor': 'none', 'extensions.autoUpdate': false, 'extensions.ignoreRecommendations': true };

/** VS Code takes some of its own settings only from the user's file. The modules' settings stay defaults, which an update can change. */
function profileSettings(suite: Suite, modules: readonly Vsix[]): Fields {
  const ofModules = new Set(modules.flatMap(({ manifest }) =>
    [fieldsOf(manifest.contributes).configuration].flat().flatMap((section) => Object.keys(fieldsOf(fieldsOf(section).properties)))));
  const own = Object.entries(suite.settings).filter(([name]) => !ofModules.has(name));
  return { ...PROFILE_SETTINGS, ...Object.fromEntries(own) };
}

/** `packages` are in the order of installation. `runtime` is the folder that has the launchers. */
export function zipOfSuite(suite: Suite, modules: readonly Vsix[], packages: readonly BuiltVsix[], runtime: string): Buffer {
  const name = nameOf(suite);
  const build = sha256Of(packages.map(({ bytes }) => sha256Of(bytes)).join()).slice(0, 16);
  // An id is all that a script gets of the user's text, and that has only letters, digits, dots and hyphens.
  const launcher = (template: string, lineEnd: string): string => fs.readFileSync(path.join(runtime, 'launchers', template), 'utf8')
    .replaceAll('@ID@', suite.id).replaceAll('@BUILD@', build).replace(/\r?\n/g, lineEnd);
  const files: Files = {
    [`${name}.sh`]: launcher('launch.sh', '\n'),
    [`${name}.command`]: launcher('launch.sh', '\n'),
    [`${name}.cmd`]: launcher('launch.cmd', '\r\n'),
    'README.txt': launcher('README.txt', '\r\n').replaceAll('@NAME@', name).replace('@TITLE@', () => `${suite.title} ${suite.version}`),
    'settings.json': jsonText(profileSettings(suite, modules)),
    'extensions/order.txt': packages.map((each) => `${each.name}\n`).join(''),
    ...Object.fromEntries(packages.map((each) => [`extensions/${each.name}`, each.bytes])),
    ...(suite.icon && { 'icon.png': readBytes(suite.icon, LIMITS.imageBytes) }),
  };
  return zipOf(
    Object.fromEntries(Object.entries(files).map(([file, content]) => [`${name}/${file}`, content])), (file) => /\.(sh|command)$/.test(file),
  );
}
