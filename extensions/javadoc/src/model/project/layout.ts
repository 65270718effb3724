import fs from 'node:fs';
import path from 'node:path';
import { type BuildTool, type JavaProject, readBuildFile } from '@shared/java/project';
import { parseProperties } from '@shared/text/properties';

function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder).sort();
  } catch {
    return [];
  }
}

export const pathsIn = (folder: string): string[] => namesIn(folder).map((name) => path.join(folder, name));

/** The folders of a project's own sources, without tests. */
export function mainSourceRoots({ root, tool }: JavaProject): string[] {
  const buildFile = readBuildFile(path.join(root, tool === 'ant' ? 'nbproject/project.properties' : 'pom.xml')) ?? '';
  const declared =
    tool === 'ant' ? parseProperties(buildFile).get('src.dir')?.value : /<sourceDirectory>(?:\$\{[\w.]*basedir\}\/)?([^<$]+)</.exec(buildFile)?.[1];
  return [path.resolve(root, declared?.trim().replaceAll('\\', '/') ?? (tool === 'ant' ? 'src' : 'src/main/java'))].filter((folder) =>
    fs.existsSync(folder),
  );
}

/** Every folder whose sources the project may refer to: its own, generated ones, and those of the modules beside it. */
export function visibleSourceRoots(project: JavaProject): string[] {
  const { root } = project;
  const isModule = ['pom.xml', 'settings.gradle', 'settings.gradle.kts'].some((name) => fs.existsSync(path.join(root, '..', name)));
  return [
    ...mainSourceRoots(project),
    ...['target/generated-sources', 'build/generated-sources'].flatMap((folder) => pathsIn(path.join(root, folder))),
    ...(isModule ? pathsIn(path.dirname(root)).map((module) => path.join(module, 'src/main/java')) : []),
  ].filter((folder) => fs.existsSync(folder));
}

/** Whether the sources are a module that uses no library. */
export function requiresOnlyJdk(sourceRoot: string): boolean {
  const module = readBuildFile(path.join(sourceRoot, 'module-info.java'))?.replace(/\/\*[^]*?\*\/|\/\/.*/g, '');
  return module !== undefined && [...module.matchAll(/\brequires\s[^;]*?([\w.]+)\s*;/g)].every(([, name = '']) => /^(java|jdk)\./.test(name));
}

/** Where each build tool puts a project's Javadoc. */
export const USUAL_DESTINATIONS: Record<BuildTool | 'none', string> = {
  ant: 'dist/javadoc',
  maven: 'target/site/apidocs',
  gradle: 'build/docs/javadoc',
  none: 'build/javadoc',
};

export const generatedDocsOf = (root: string): string[] => [...Object.values(USUAL_DESTINATIONS), 'target/reports/apidocs', 'target/apidocs']
  .map((folder) => path.join(root, folder)).filter((folder) => fs.existsSync(path.join(folder, 'index.html')));
