import fs from 'node:fs';
import path from 'node:path';
import { parseProperties } from '../../text/properties';
import { findJdk, installedJdks, type Jdk, jdkAt, jdkTool } from '../jdk';
import { type JavaProject, readBuildFile } from '../project';
import { netBeansSetUp } from './ant';
import { stampOf, unlessUpToDate } from './cache';
import { buildGradle } from './gradle';
import { mavenLibraries } from './maven';
import { type BuildRequest, type BuildResult, foldersUpFrom } from './tools';

const BUILD_FILES = ['pom.xml', 'build.gradle', 'build.gradle.kts', 'settings.gradle', 'settings.gradle.kts', 'gradle.properties', 'gradle/libs.versions.toml'];

/** Changes when a build file of the project, or of one around it, does. */
export const buildStamp = ({ root }: JavaProject): string =>
  stampOf([...foldersUpFrom(root)].flatMap((folder) => BUILD_FILES.map((name) => path.join(folder, name))));

/**
 * Asks Maven or Gradle for a project's libraries without compiling, unless the last answer still holds.
 * Build tools run the project's own code, so call this only in a trusted workspace.
 */
export function librariesOf(project: JavaProject, request: BuildRequest): Promise<Pick<BuildResult, 'ok' | 'log' | 'classPath'>> {
  const stillThere = ({ classPath }: Pick<BuildResult, 'classPath'>): string => String(classPath.filter((entry) => entry.endsWith('.jar') && fs.existsSync(entry)).length);
  return unlessUpToDate(`libraries ${project.root}`, buildStamp(project), stillThere,
    () => (project.tool === 'gradle' ? buildGradle(request, project.root, 'beaneryLibraries') : mavenLibraries(request, project.root)));
}

/** The JDK that the project names, or else the usual one, or where that is too old for its sources the oldest that is not. */
export function jdkOf(project: JavaProject | undefined, minimumVersion: number): Jdk {
  const named = project?.tool === 'ant' ? netBeansSetUp(project.root).jdkHome
    : project && parseProperties(readBuildFile(path.join(project.root, 'gradle.properties')) ?? '').get('org.gradle.java.home')?.value;
  if (named && path.isAbsolute(named) && fs.existsSync(jdkTool({ home: named }, 'java')) && (jdkAt(named).version ?? 0) >= minimumVersion) return jdkAt(named);
  const [usual, level] = [findJdk({ minimumVersion }), project?.sourceLevel ?? 0];
  return (usual.version ?? Infinity) >= level ? usual : installedJdks().findLast(({ version = 0 }) => version >= level) ?? usual;
}
