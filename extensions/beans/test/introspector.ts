// Compares `bean describe` with the JDK's own Introspector.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { openJarFile } from '@shared/java/jar-file';
import { jdkTool } from '@shared/java/jdk';
import { beanery, fixture, scratch } from '../../../test/harness/support';
import { jdk } from '../../javadoc/test/jdks';

export const jdk25 = () => jdk(25, 'lib/src.zip', 'openjdk-25-source');

/** A copy of JDK 25's sources below those paths, such as `java.desktop/java/awt/`. */
export function jdkSources(...folders) {
  const zip = openJarFile(path.join(jdk25().home, 'lib/src.zip'), 2 ** 30);
  const names = zip.names.filter((name) => name.endsWith('.java') && !name.includes('-') && folders.some((folder) => name.startsWith(folder)));
  return scratch(Object.fromEntries(names.map((name) => [name, zip.read(name, 2 ** 30)])));
}

export const patternLines = ({ properties, eventSets }) => [
  ...properties.map((each) => [each.name, each.type, ...['read', 'write', 'indexed', 'constrained'].filter((trait) => each[trait])].join(' ')),
  ...eventSets.map(({ name, listener, unicast }) => `${name} ${listener} ${unicast ? 'unicast' : 'multicast'}`),
].sort();

/** The Introspector's patterns by binary name, for the public ones among the classes. */
export function introspect(names, { classPath = [], scope = 'declared' } = {}) {
  const list = path.join(scratch({ names: names.join('\n') }), 'names');
  const options = ['-XX:TieredStopAtLevel=1', '-Djava.awt.headless=true', '-Dstdout.encoding=UTF-8', ...classPath.length > 0
    ? ['-cp', classPath.join(path.delimiter)]
    : []];
  const output = execFileSync(jdkTool(jdk25(), 'java'),
    [...options, fixture('beans/oracle/Introspect.java'), scope, list], { encoding: 'utf8', maxBuffer: 1 << 28 });
  return new Map(output.split(/\r?\n/).filter(Boolean).map((line) => line.split('\t').filter(Boolean)).map(([name, ...lines]) => [name, lines]));
}

/** How many public classes there are below `folder`, and those whose patterns differ in name, type or any trait. */
export function compareWithIntrospector(folder, classPath = []) {
  const binary = (name) => name.replace(/(?<=(^|\.)[A-Z].*)\./g, '$');
  const described = new Map(beanery(['bean', 'describe', folder, '--json']).json().map((entry) => [binary(entry.class), patternLines(entry)]));
  const expected = introspect([...described.keys()], { classPath });
  const differing = [...expected].map(([name, lines]) => ({
    name, missing: lines.filter((line) => !described.get(name).includes(line)), surplus: described.get(name).filter((line) => !lines.includes(line)),
  })).filter(({ missing, surplus }) => missing.length + surplus.length > 0);
  return { classes: expected.size, differing };
}
