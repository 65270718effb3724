import fs from 'node:fs';
import path from 'node:path';
import { findFiles } from '../../cli/files';
import { readText } from '../../text/files';
import { sourceRootOf } from '../project';
import { JAVA_LIMITS } from '../source/limits';
import { cacheFolderFor, classPathStamp, stampOf, unlessUpToDate } from './cache';
import { compileJava } from './javac';
import type { BuildRequest, BuildResult } from './tools';

export const filesBelow = (folder: string, ending: string): string[] =>
  findFiles([folder], [ending]).flatMap(({ file, error }) => (error ? [] : [file]));

/** The folder that holds the file's default package. */
export function rootOf(file: string): string {
  try {
    const code = readText(file, JAVA_LIMITS.source).text.replace(/\/\/.*|\/\*[^]*?\*\//g, ' ');
    return sourceRootOf(file, /^[^{]*?\bpackage\s+([^;]+);/.exec(code)?.[1]?.replace(/\s/g, '') ?? '');
  } catch {
    return path.dirname(file);
  }
}

export const librariesBelow = (folder: string): string[] =>
  [...filesBelow(folder, '.jar'), ...filesBelow(path.join(folder, 'dist/lib'), '.jar')].filter((jar) => !/-(sources|src|javadoc)\.jar$/i.test(jar));

/** Builds sources that have no build tool, with every JAR of the folder as a library. The classes go to the cache, not into the folder. */
export function buildFolder(request: BuildRequest, folder = request.workspace): Promise<BuildResult> {
  const { file, jdk, encoding } = request;
  const [all, libraries] = [[...new Set([file, ...filesBelow(folder, '.java')])], librariesBelow(folder)];
  const identity = `javac ${file} ${jdk.home} ${encoding}`;
  return unlessUpToDate<BuildResult>(identity, stampOf([...all, ...libraries]), ({ outputFolders }) => classPathStamp(outputFolders), async () => {
    const roots = new Map(all.map((each) => [each, rootOf(each)]));
    const sourceRoots = [...new Set(roots.values())];
    const outputFolder = path.join(cacheFolderFor('builds', identity), 'classes');
    const compile = (files: string[]): ReturnType<typeof compileJava> => {
      fs.rmSync(outputFolder, { recursive: true, force: true });
      return compileJava({ ...request, files, sourcePath: sourceRoots, classPath: libraries, outputFolder });
    };
    const together = all.filter((each) => roots.get(each) === roots.get(file));
    const whole = await compile(together);
    // A broken file that the program does not use need not keep it from running.
    const broken = new Set(whole.problems.filter(({ severity }) => severity === 'error').map((problem) => problem.file));
    const ok = whole.ok || (together.length > 1 && !broken.has(file) && (await compile([file])).ok);
    // The source root is on the class path for its resources.
    return { ...whole, ok, sourceRoots, outputFolders: [outputFolder], classPath: [outputFolder, ...libraries, ...sourceRoots.slice(0, 1)] };
  });
}

/** Compiles just these classes and what they need, from the sources beside `file`. For when the whole program does not build. */
export async function buildClasses(request: BuildRequest, classNames: readonly string[], libraries: string[]): Promise<string[] | undefined> {
  const root = rootOf(request.file);
  const files = classNames.map((name) => path.join(root, `${name.replace(/\$.*/, '').replaceAll('.', path.sep)}.java`)).filter((file) => fs.existsSync(file));
  const outputFolder = path.join(cacheFolderFor('builds', `classes ${root}`), 'classes');
  const compiles = files.length > 0 && (await compileJava({ ...request, outputFolder, files: [...new Set(files)], sourcePath: [root], classPath: libraries })).ok;
  return compiles ? [outputFolder, root, path.join(root, '../resources')] : undefined;
}
