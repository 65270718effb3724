import fs from 'node:fs';
import path from 'node:path';
import { parseProperties } from '../text/properties';
import { netBeansSetUp } from './build/ant';
import { type JavaProject, readBuildFile } from './project';
import { orNothing } from './types/lazy';

const OUTPUT_FOLDERS = ['build/classes/java/main', 'build/resources/main', 'build/classes', 'target/classes', 'bin', 'out'];
const LIBRARY_FOLDERS = ['lib', 'libs', 'dist/lib', 'target/dependency'];

function jarsBelow(folder: string, depth = 2): string[] {
  if (!fs.existsSync(folder)) return [];
  return (orNothing(() => fs.readdirSync(folder, { withFileTypes: true })) ?? []).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    return entry.isDirectory() ? (depth > 0 ? jarsBelow(file, depth - 1) : []) : /(?<!-(sources|javadoc))\.jar$/i.test(entry.name) ? [file] : [];
  }).sort();
}

/** The JARs that a NetBeans Ant project names by path. */
function referencedJars(root: string): string[] {
  const properties = parseProperties(readBuildFile(path.join(root, 'nbproject/project.properties')) ?? '');
  return [...properties].filter(([name]) => name.startsWith('file.reference.')).map(([, { value }]) => path.resolve(root, value.replaceAll('\\', '/')));
}

/** What a project has already built and the JARs that it keeps, found without running its build tool. */
export function builtClassPath({ root }: Pick<JavaProject, 'root'>): string[] {
  const entries = [...OUTPUT_FOLDERS.map((folder) => path.join(root, folder)), ...netBeansSetUp(root).libraries, ...referencedJars(root),
    ...LIBRARY_FOLDERS.flatMap((folder) => jarsBelow(path.join(root, folder)))];
  return [...new Set(entries)].filter((entry) => fs.existsSync(entry));
}

/** Resolves entries as `java -cp` does, where `folder/*` stands for the JARs in that folder. */
export function expandClassPath(entries: readonly string[], base: string): string[] {
  return entries.filter(Boolean).map((entry) => path.resolve(base, entry)).flatMap((entry) => (path.basename(entry) === '*' ? jarsBelow(path.dirname(entry), 0) : [entry]));
}
