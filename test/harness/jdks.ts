import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { installedJdks, jdkTool } from '@shared/java/jdk';
import { openJarFile } from '@shared/java/jar-file';
import { installSystemPackages } from '../../scripts/lib/system-packages.mjs';
import { scratch } from './support';

/** The JDK of that version that has `file`, installed first where that is possible. */
export function jdk(version, file = 'bin/javadoc', debianPackage = `openjdk-${version}-jdk-headless`) {
  const find = () =>
    installedJdks().find((each) => each.version === version && [file, `${file}.exe`].some((name) => fs.existsSync(path.join(each.home, name))));
  if (!find()) installSystemPackages([debianPackage]);
  if (!find()) throw new Error(`This needs a JDK ${version} with ${file}, in one of the usual folders.`);
  return find();
}

export function runTool(version, tool, args) {
  const { status, stdout, stderr } = spawnSync(jdkTool(jdk(version), tool), ['-J-Duser.language=en', ...args], { encoding: 'utf8', maxBuffer: 1 << 28 });
  return { status, output: stdout + stderr };
}

export const jdk25 = () => jdk(25, 'lib/src.zip', 'openjdk-25-source');

let archive;

/** A copy of JDK 25's sources below those paths, such as `java.desktop/java/awt/`. */
export function jdkSources(...folders) {
  archive ??= openJarFile(path.join(jdk25().home, 'lib/src.zip'), 2 ** 30);
  const names = archive.names.filter((name) => folders.some((folder) => name.startsWith(folder)));
  return scratch(Object.fromEntries(names.map((name) => [name, archive.read(name, 2 ** 30)])));
}

export const moduleSources = (module) => path.join(jdkSources(`${module}/`), module);

export const javaFilesIn = (folder) =>
  fs.readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.java')).map((name) => path.join(folder, name));

/** A folder with that many copies of a module, each a project of its own. */
export function copiesOfModule(module, count) {
  const [original, folder] = [moduleSources(module), scratch()];
  for (let copy = 0; copy < count; copy++) fs.cpSync(original, path.join(folder, `copy${copy}`), { recursive: true });
  return folder;
}
