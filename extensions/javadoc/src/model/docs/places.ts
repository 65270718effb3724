// Where Javadoc may be found on this machine.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { dependencyJars, JAVADOC_ARCHIVE } from '@shared/java/dependencies';
import type { Jdk } from '@shared/java/jdk';
import type { BuildTool, JavaProject } from '@shared/java/project';
import { pathsIn } from '@shared/text/folders';

/** Where each build tool puts a project's Javadoc. */
export const USUAL_DESTINATIONS: Record<BuildTool | 'none', string> = {
  ant: 'dist/javadoc', maven: 'target/site/apidocs', gradle: 'build/docs/javadoc', none: 'build/javadoc',
};

const hasFrontPage = (folder: string): boolean => fs.existsSync(path.join(folder, 'index.html'));

export const generatedDocsOf = (root: string): string[] =>
  [...Object.values(USUAL_DESTINATIONS), 'target/reports/apidocs', 'target/apidocs'].map((folder) => path.join(root, folder)).filter(hasFrontPage);

/** A JDK's own API documentation: in the JDK, where a Linux package puts it, or as it was downloaded. */
export function jdkDocs({ home, version }: Jdk): string | undefined {
  const folders = [path.join(home, 'docs/api'), path.join(home, 'doc/api'), ...(version ? [
    `/usr/share/doc/openjdk-${version}-doc/api`, `/usr/share/javadoc/java-${version}-openjdk/api`, `/usr/share/doc/java${version}-openjdk/api`,
  ] : [])];
  const archive = new RegExp(String.raw`^jdk-${version}([u._][\w.]*)?[-_](docs?-all|apidocs)\.zip$`);
  return folders.find(hasFrontPage) ?? [home, path.join(os.homedir(), 'Downloads')].flatMap(pathsIn).find((file) => archive.test(path.basename(file)));
}

/** Maven keeps a library's Javadoc beside it, and Gradle in a folder beside its folder. */
export function dependencyJavadocs(root: string, project: JavaProject | undefined): string[] {
  const beside = dependencyJars(root, project).flatMap((jar) => {
    const name = `${path.basename(jar, path.extname(jar))}-javadoc.jar`;
    const folders = [path.dirname(jar), ...pathsIn(path.dirname(path.dirname(jar)))];
    return folders.map((folder) => path.join(folder, name)).find((file) => fs.existsSync(file)) ?? [];
  });
  const loose = ['lib', 'libs'].flatMap((name) => pathsIn(path.join(root, name))).flatMap((entry) => [entry, ...pathsIn(entry)]);
  return [...new Set([...beside, ...loose.filter((file) => JAVADOC_ARCHIVE.test(file))])];
}
