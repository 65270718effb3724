import fs from 'node:fs';
import path from 'node:path';
import { findFiles } from '@shared/cli/files';
import { findProgram } from '@shared/cli/programs';
import { expandClassPath } from '@shared/java/class-path';
import { dependencyJars } from '@shared/java/dependencies';
import { findJdk, jdkTool } from '@shared/java/jdk';
import { mainSourceRoots, visibleSourceRoots } from '@shared/java/layout';
import { findProject, type JavaProject, sourceRootOf } from '@shared/java/project';
import { JAVA_LIMITS } from '@shared/java/source/limits';
import { outlineOf } from '@shared/java/source/outline';
import { readText } from '@shared/text/files';
import { UserError } from '@shared/text/problems';
import { USUAL_DESTINATIONS } from '../docs/places';
import { type Configuration, splitOfflineLink } from './configuration';

export const SCOPES = ['file', 'package', 'packageTree', 'project'] as const;
export type Scope = (typeof SCOPES)[number];

export interface Request {
  /** A source file or a folder. The scope widens it. */
  target: string;
  scope: Scope;
  /** Stands for the project where no build file is found. */
  workspace: string;
  configuration: Configuration;
  jdkHome?: string;
  classPath: readonly string[];
  customTags: readonly string[];
}

export interface Plan {
  executable: string;
  args: string[];
  folder: string;
  destination: string;
  /** The number of source files. */
  size: number;
}

const NOTE_TAGS = ['apiNote:a:API Note:', 'implSpec:a:Implementation Requirements:', 'implNote:a:Implementation Note:'];

const isModuleInfo = (file: string): boolean => path.basename(file) === 'module-info.java';
const javaFilesIn = (folders: string[]): string[] => findFiles(folders, ['.java']).filter(({ error }) => !error).map(({ file }) => file);

function filesOf({ target, scope }: Request, project: JavaProject | undefined, base: string): string[] {
  const folder = fs.statSync(target).isDirectory() ? target : path.dirname(target);
  if (scope === 'file') return [target];
  if (scope !== 'project') return javaFilesIn([folder]).filter((file) => scope === 'packageTree' || path.dirname(file) === folder);
  const roots = project ? mainSourceRoots(project) : [];
  return roots.length > 0
    ? javaFilesIn(roots)
    : javaFilesIn([base]).filter((file) => !/^tests?[\\/]|(^|[\\/])src[\\/]test[\\/]/.test(path.relative(base, file)));
}

function sourceRootsOf(files: readonly string[], encoding: string | undefined): string[] {
  const onePerFolder = new Map(files.map((file) => [path.dirname(file), file]));
  const packageOf = (file: string): string =>
    /(?:^|[\s)])package\s+([^;]+);/.exec(outlineOf(readText(file, JAVA_LIMITS.source, encoding).text).text)?.[1] ?? '';
  return [...new Set([...onePerFolder.values()].map((file) => sourceRootOf(file, packageOf(file).replace(/\s/g, ''))))];
}

function executableOf({ configuration: { executable }, jdkHome }: Request, base: string): string {
  if (executable === '') return jdkTool(findJdk({ home: jdkHome, tool: 'javadoc' }), 'javadoc');
  const place = path.resolve(base, executable);
  const program = findProgram(jdkTool({ home: place }, 'javadoc')) ?? findProgram(place) ?? findProgram(executable);
  if (!program) throw new UserError(`There is no program "${executable}". Name a javadoc executable or the folder of a JDK.`);
  return program;
}

const option = (name: string, value: string | undefined): string[] => (value ? [name, value] : []);

function standardOptions({ configuration: chosen, customTags }: Request, base: string, destination: string): string[] {
  const located = (file: string): string => file && path.resolve(base, file);
  return [
    '-d',
    destination,
    ...option('-windowtitle', chosen.windowTitle || chosen.title.replace(/<[^>]*>/g, '')),
    ...option('-doctitle', chosen.title),
    ...option('-header', chosen.header),
    // `-footer` itself has been ignored since JDK 16.
    ...option('-bottom', chosen.footer),
    ...option('-overview', located(chosen.overview)),
    ...option('-stylesheetfile', located(chosen.styleSheet)),
    ...option('-charset', chosen.charset),
    ...option('-docencoding', chosen.charset),
    ...chosen.links.flatMap((link) => ['-link', link]),
    ...chosen.offlineLinks
      .map(splitOfflineLink)
      .flatMap(([address = '', list = '']) => ['-linkoffline', address, /^\w\w+:/.test(list) ? list : located(list)]),
    ...(['author', 'version', 'use', 'splitIndex'] as const).filter((flag) => chosen[flag]).map((flag) => `-${flag.toLowerCase()}`),
    ...[...NOTE_TAGS, ...customTags.map((tag) => `${tag.replaceAll(':', '\\:')}:a:${tag}:`)].flatMap((tag) => ['-tag', tag]),
    chosen.doclint ? '-Xdoclint:all,-missing' : '-Xdoclint:none',
  ];
}

/** The command line for one run. */
export function planGeneration(request: Request): Plan {
  const { target, configuration: chosen } = request;
  const project = findProject(target);
  const base = project?.root ?? request.workspace;
  const located = (entries: readonly string[]): string[] => expandClassPath(entries, base);
  const found = filesOf(request, project, base);
  const sources = found.filter((file) => !isModuleInfo(file));
  if (sources.length === 0) throw new UserError('There are no Java sources to document here.', request.scope === 'project' ? base : target);
  const roots = [...new Set([...sourceRootsOf(sources, project?.encoding), ...(project ? visibleSourceRoots(project) : [])])];
  const modules = roots.filter((root) => fs.existsSync(path.join(root, 'module-info.java')));
  const isModule = modules.length === 1 && modules[0] === roots[0];
  const projects = new Map<string, JavaProject | undefined>();
  const owners = new Set(sources.map((file) => findProject(path.dirname(file), projects)));
  const libraries = [
    ...new Set([
      ...located([...chosen.classPath, ...request.classPath]),
      ...[...owners].flatMap((owner) => dependencyJars(owner?.root ?? base, owner)),
    ]),
  ];
  const destination = path.resolve(base, chosen.destination || USUAL_DESTINATIONS[project?.tool ?? 'none']);
  const args = [
    ...option('-locale', chosen.locale),
    `-${chosen.access}`,
    '-encoding', project?.encoding ?? 'UTF-8',
    // A source path may hold one module only. Without the others, their sources are documented as plain packages.
    ...option('-sourcepath', roots.filter((root) => isModule || !modules.includes(root)).join(path.delimiter)),
    ...option(isModule ? '--module-path' : '-classpath', libraries.join(path.delimiter)),
    ...option('-doclet', chosen.doclet),
    ...option('-docletpath', chosen.doclet && located(chosen.docletPath).join(path.delimiter)),
    ...(chosen.doclet === '' || chosen.docletIsStandard ? standardOptions(request, base, destination) : []),
    ...[...(chosen.doclet ? chosen.docletOptions : []), ...chosen.options].map((argument) => argument.replaceAll('${destination}', destination)),
    ...(isModule ? found : sources),
  ];
  return { executable: executableOf(request, base), args, folder: base, destination, size: sources.length };
}
