import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { builtClassPath } from '@shared/java/class-path';
import { MavenRepository } from '@shared/java/maven-repository';
import { type BuildTool, type JavaProject, readBuildFile } from '@shared/java/project';
import { pathsIn } from './layout';

const JAVADOC_ARCHIVE = /-(javadoc|docs?|apidocs)\.(jar|zip)$/i;

const isLibrary = (file: string): boolean => /\.jar$/i.test(file) && !JAVADOC_ARCHIVE.test(file) && !/-sources\.jar$/i.test(file);
const looseFiles = (root: string): string[] =>
  ['lib', 'libs'].flatMap((name) => pathsIn(path.join(root, name))).flatMap((entry) => [entry, ...pathsIn(entry)]);

/** Finds the coordinates that are written out, in the script or in the version catalogue. */
function gradleJars(root: string): string[] {
  const read = (...names: string[]): string => names.map((name) => readBuildFile(path.join(root, name)) ?? '').join('\n');
  const catalogue = read('gradle/libs.versions.toml', '../gradle/libs.versions.toml');
  const versions = new Map([...catalogue.matchAll(/^\s*([\w.-]+)\s*=\s*"([^"]+)"/gm)].map(([, name, version]) => [name, version]));
  const text =
    read('build.gradle', 'build.gradle.kts').replace(
      /group:\s*["']([\w.-]+)["'],\s*name:\s*["']([\w.-]+)["'],\s*version:\s*["']([\w.+-]+)["']/g,
      '"$1:$2:$3"',
    ) +
    catalogue.replace(
      /module\s*=\s*"([^"]+)"\s*,\s*version(\.ref)?\s*=\s*"([^"]+)"/g,
      (_entry, module: string, reference: string | undefined, version: string) => `"${module}:${reference ? versions.get(version) : version}"`,
    );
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

/** The libraries that a project's build files name and that are on this machine, then those that it keeps itself. No build tool is run. */
export function dependencyJars(root: string, project: JavaProject | undefined): string[] {
  return [...new Set([...(project ? FINDERS[project.tool](project.root) : []), ...builtClassPath({ root }).filter(isLibrary)])].filter((jar) =>
    fs.existsSync(jar),
  );
}

/** Maven keeps a library's Javadoc beside it, and Gradle in a folder beside its folder. */
export function dependencyJavadocs(root: string, project: JavaProject | undefined): string[] {
  const beside = dependencyJars(root, project).flatMap((jar) => {
    const name = `${path.basename(jar, path.extname(jar))}-javadoc.jar`;
    return (
      [path.dirname(jar), ...pathsIn(path.dirname(path.dirname(jar)))].map((folder) => path.join(folder, name)).find((file) => fs.existsSync(file)) ??
      []
    );
  });
  return [...new Set([...beside, ...looseFiles(root).filter((file) => JAVADOC_ARCHIVE.test(file))])];
}
