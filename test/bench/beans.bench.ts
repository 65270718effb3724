import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { compareWithIntrospector } from '../../extensions/beans/test/introspector';
import { ASSETS } from '../../extensions/beans/test/project';
import { copiesOfModule, jdkSources } from '../harness/jdks';
import { alternate, milliseconds, tenTimes } from '../harness/measure';
import { BIN, fixture, ROOT, scratch } from '../harness/support';

export async function measure() {
  const folder = jdkSources('java.desktop/javax/swing/', 'java.desktop/java/awt/');
  const parseOnly = path.join(scratch(), 'parse-only.js');
  const tsconfig = path.join(ROOT, 'tsconfig.json');
  buildSync({ entryPoints: [fixture('beans/parse-only.ts')], bundle: true, platform: 'node', outfile: parseOnly, tsconfig, logLevel: 'error' });
  const timed = (...args) => () => milliseconds(() => execFileSync(process.execPath, args, { maxBuffer: 1 << 28 }));
  const describe = timed(BIN, 'bean', 'describe', folder, '--json');
  const row = async (rounds, mode, against) =>
    ({ name: 'describe javax.swing and java.awt', ...await alternate(rounds, describe,
      timed(parseOnly, ASSETS, mode, folder)), unit: 'ms', against, atMost: 1.5 });
  const { classes, differing } = compareWithIntrospector(folder);
  return [
    await row(7, 'declarations', "only parsing them, with describe's own reader of declarations"),
    await row(1, 'trees', 'only parsing them in full, with tree-sitter'),
    { name: 'classes that the Introspector sees otherwise', ours: differing.length, baseline: classes, unit: '', against: 'all', atMost: 0.01 },
    ...tenTimes('describe', 'the sources of java.logging, once',
      ...[1, 10].map((count) => ['bean', 'describe', copiesOfModule('java.logging', count), '--json'])),
  ];
}
