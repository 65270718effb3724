// Compares `bean describe` with the JDK's own Introspector.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { jdkTool } from '@shared/java/jdk';
import { jdk25 } from '../../../test/harness/jdks';
import { beanery, fixture, scratch } from '../../../test/harness/support';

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
