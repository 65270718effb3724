// Finds a project's libraries on this machine, without running its build tool.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathsIn } from '../text/folders';
import { builtClassPath } from './class-path';
import { MavenRepository } from './maven-repository';
import { type BuildTool, type JavaProject, readBuildFile } from './project';

export const JAVADOC_ARCHIVE = /-(javadoc|docs?|apidocs)\.(jar|zip)$/i;
const NAMED_COORDINATES = /group:\s*["']([\w.-]+)["'],\s*name:\s*["']([\w.-]+)["'],\s*version:\s*["']([\w.+-]+)["']/g;
const CATALOGUE_ENTRY = /module\s*=\s*"([^"]+)"\s*,\s*version(\.ref)?\s*=\s*"([^"]+)"/g;

const isLibrary = (file: string): boolean => /\.jar$/i.test(file) && !JAVADOC_ARCHIVE.test(file) && !/-sources\.jar$/i.test(file);

/** Finds the coordinates that are written out, in the script or in the version catalogue. */
function gradleJars(root: string): string[] {
  const read = (...names: string[]): string => names.map((name) => readBuildFile(path.join(root, name)) ?? '').join('\n');
  const catalogue = read('gradle/libs.versions.toml', '../gradle/libs.versions.toml');
  const versions = new Map([...catalogue.matchAll(/^[ \t]*([\w.-]+)\s*=\s*"([^"]+)"/gm)].map(([, name, version]) => [name, version]));
  const text = read('build.gradle', 'build.gradle.kts').replace(NAMED_COORDINATES, '"$1:$2:$3"')
    + catalogue.replace(CATALOGUE_ENTRY, (_entry, module: string, isReference: string | undefined, version: string) =>
      `"${module}:${isReference ? versions.get(version) : version}"`);
  const cache = path.join(process.env.GRADLE_USER_HOME ?? path.join(os.homedir(), '.gradle'), 'caches/modules-2/files-2.1');
  const maven = new MavenRepository();
  return [...text.matchAll(/["']([\w.-]+):([\w.-]+):([\w.+-]+)["']/g)].flatMap(([, groupId = '', artifactId = '', version = '']) => {
    const cached = pathsIn(path.join(cache, groupId, artifactId, version)).flatMap(pathsIn).filter(isLibrary);
    return cached.length > 0 ? cached : maven.fileOf({ groupId, artifactId, version }, '.jar');
  });
}

const FINDERS: Record<BuildTool, (root: string) => string[]> = {
  ant: () => [],
  maven: (root) => new MavenRepository().jarsOf(path.join(root, 'pom.xml')),
  gradle: gradleJars,
};

/** The libraries that a project's build files name, then those that it keeps below `root`. */
export function dependencyJars(root: string, project: JavaProject | undefined): string[] {
  const named = project ? FINDERS[project.tool](project.root) : [];
  return [...new Set([...named, ...builtClassPath({ root }).filter(isLibrary)])].filter((jar) => fs.existsSync(jar));
}
