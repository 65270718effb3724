import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { installedJdks } from '@shared/java/jdk';
import { openMount } from '../../extensions/javadoc/src/model/docs/mount';
import { jdkDocs } from '../../extensions/javadoc/src/model/docs/places';
import { LIMITS } from '../../extensions/javadoc/src/model/limits';
import { search } from '../../extensions/javadoc/src/model/search/search';
import { doclint, unmatched } from '../../extensions/javadoc/test/doclint';
import { cacheFolder } from '../../scripts/lib/project.mjs';
import { copiesOfModule, javaFilesIn, moduleSources, runTool } from '../harness/jdks';
import { alternate, median, milliseconds, tenTimes } from '../harness/measure';
import { beanery, scratch } from '../harness/support';

const MODULES = ['java.logging', 'java.prefs', 'java.xml'];
const TYPED = ['Logger', 'getLevel', 'LogRec', 'setFormatter', 'FiHa', 'Level.INFO', 'publish', 'isLo'];

/** Debian's package is unpacked and not installed, since installing it would replace the JDK itself. */
function wholeJdkDocs() {
  const unpacked = path.join(cacheFolder, 'openjdk-17-doc');
  const docs = installedJdks().map(jdkDocs).find(Boolean) ?? path.join(unpacked, 'usr/share/doc/openjdk-17-jre-headless/api');
  if (fs.existsSync(docs)) return docs;
  const cwd = scratch();
  if (process.getuid?.() === 0) execFileSync('apt-get', ['update'], { stdio: 'ignore' });
  execFileSync('apt-get', ['download', 'openjdk-17-doc'], { cwd, stdio: 'ignore' });
  fs.mkdirSync(unpacked, { recursive: true });
  execFileSync('dpkg', ['-x', path.join(cwd, fs.readdirSync(cwd)[0]), unpacked]);
  return docs;
}

async function measureChecks(folders) {
  let ours, theirs;
  const check = () => (ours = folders.flatMap((folder) => beanery(['javadoc', 'check', folder, '--access', 'private', '--json']).json()));
  // Doclint takes long enough for one run to be steady.
  const [first, baseline] = [await milliseconds(check), await milliseconds(() => (theirs = folders.flatMap((folder, index) => doclint(folder, MODULES[index]))))];
  const times = { ours: median([first, await milliseconds(check), await milliseconds(check)]), baseline };
  const share = (name, some, all, against, atMost) => ({ name, ours: unmatched(all, some).length, baseline: all.length, unit: '', against, atMost });
  return [
    { name: 'check three JDK modules', ...times, unit: 'ms', against: 'javac -Xdoclint on the same files', atMost: 0.2 },
    share('findings that check misses', ours, theirs, "all of doclint's", 0.01),
    share('findings that doclint does not confirm', theirs, ours, "all of check's", 0.05),
  ];
}

async function measureSearches(logging) {
  const [large, small] = [wholeJdkDocs(), scratch()];
  runTool(25, 'javadoc', [
    '--patch-module',
    `java.logging=${logging}`,
    '-Xdoclint:none',
    '-quiet',
    '-d',
    small,
    ...javaFilesIn(path.join(logging, 'java')),
  ]);
  const [whole, part] = [await openMount(large), await openMount(small)];
  const keystrokes = TYPED.flatMap((word) => [...word].map((_, index) => word.slice(0, index + 1)));
  const type = (mount) => async () => 1000 * await milliseconds(() => {
    for (let round = 0; round < 100; round++) for (const query of keystrokes) search([mount], query, 'relevance', LIMITS.shownResults);
  }) / (100 * keystrokes.length);
  const command = (docs) => () => milliseconds(() => beanery(['javadoc', 'search', 'getLev', '--docs', docs, '--json']));
  const against = `the same in java.logging's docs (${part.entries.length} entries)`;
  return [
    {
      name: `search the JDK (${whole.entries.length} entries), a keystroke`,
      ...(await alternate(9, type(whole), type(part))),
      unit: 'µs',
      against,
      atMost: 5,
    },
    { name: 'search the JDK, the whole command', ...(await alternate(5, command(large), command(small))), unit: 'ms', against, atMost: 5 },
  ];
}

export async function measure() {
  const folders = MODULES.map(moduleSources);
  const sizes = [1, 10].map((count) => copiesOfModule('java.logging', count));
  const growth = (command, ...options) => tenTimes(command, 'the sources of java.logging, once',
    ...sizes.map((folder) => ['javadoc', command, folder, '--access', 'private', ...options]));
  return [...await measureSearches(folders[0]), ...await measureChecks(folders), ...growth('check', '--json'), ...growth('fix', '--dry-run')];
}
