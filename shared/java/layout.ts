// Where a project keeps its sources.
import fs from 'node:fs';
import path from 'node:path';
import { pathsIn } from '../text/folders';
import { parseProperties } from '../text/properties';
import { type JavaProject, readBuildFile } from './project';
import { codeOnly } from './tokens';

const existing = (folders: string[]): string[] => folders.filter((folder) => fs.existsSync(folder));

/** The folders of a project's own sources, without tests. */
export function mainSourceRoots({ root, tool }: JavaProject): string[] {
  const buildFile = readBuildFile(path.join(root, tool === 'ant' ? 'nbproject/project.properties' : 'pom.xml')) ?? '';
  const declared = tool === 'ant'
    ? parseProperties(buildFile).get('src.dir')?.value
    : /<sourceDirectory>(?:\$\{[\w.]*basedir\}[\\/])?([^<$]+)</.exec(buildFile)?.[1];
  return existing([path.resolve(root, declared?.trim().replaceAll('\\', '/') ?? (tool === 'ant' ? 'src' : 'src/main/java'))]);
}

/** Every folder whose sources the project may refer to: its own, generated ones, and those of the modules beside it. */
export function visibleSourceRoots(project: JavaProject): string[] {
  const { root } = project;
  const isModule = ['pom.xml', 'settings.gradle', 'settings.gradle.kts'].some((name) => fs.existsSync(path.join(root, '..', name)));
  return existing([
    ...mainSourceRoots(project),
    ...['target/generated-sources', 'build/generated-sources'].flatMap((folder) => pathsIn(path.join(root, folder))),
    ...(isModule ? pathsIn(path.dirname(root)).map((module) => path.join(module, 'src/main/java')) : []),
  ]);
}

/** Whether the sources are a module that uses no library. */
export function requiresOnlyJdk(sourceRoot: string): boolean {
  const module = readBuildFile(path.join(sourceRoot, 'module-info.java'));
  return module !== undefined
    && codeOnly(module).split(';').every((directive) => !/\brequires\s/.test(directive) || /\s(java|jdk)\.[\w.]+\s*$/.test(directive));
}
