import fs from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { UserError } from '../../text/problems';
import { MavenRepository } from '../maven-repository';
import { readBuildFile } from '../project';
import { cacheFolderFor, classPathStamp, stampOf, unlessUpToDate } from './cache';
import { filesBelow, rootOf } from './folder';
import { parseProblems } from './problems';
import { type BuildRequest, type BuildResult, BY_LAUNCH_FILE, findTool, foldersUpFrom, isFolder, logOf, runTool } from './tools';

/** The outermost project that has this one among its modules, directly or not. */
function reactorOf(module: string): string {
  let root = module;
  for (const folder of foldersUpFrom(path.dirname(module))) {
    const modules = [...(readBuildFile(path.join(folder, 'pom.xml')) ?? '').replace(/<!--[^]*?-->/g, '').matchAll(/<module>\s*(.*?)\s*<\/module>/g)];
    if (modules.some(([, name = '']) => path.resolve(folder, name.replace(/\/?pom\.xml$/, '')) === root)) root = folder;
  }
  return root;
}

function mavenFor({ otherwise = BY_LAUNCH_FILE }: BuildRequest, module: string): string[] {
  const maven = findTool('mvn', 'mvnw', module);
  if (!maven) throw new UserError(`This is a Maven project, but mvn is not on the PATH. Install Maven, or ${otherwise}.`);
  return [...maven, '--batch-mode'];
}

/** Some versions write colour codes even in batch mode. */
function errorsIn(output: string): string {
  return stripVTControlCharacters(output).split('\n').filter((line) => /^\[(ERROR|FATAL)\]/.test(line)).slice(0, 3).join('\n') || logOf(output);
}

/** The module's libraries, with nothing compiled. Where Maven fails, they are those that the local repository has. */
export async function mavenLibraries(request: BuildRequest, module: string): Promise<Pick<BuildResult, 'ok' | 'log' | 'classPath'>> {
  const listing = path.join(cacheFolderFor('builds', `maven libraries ${module}`), 'class-path');
  fs.rmSync(listing, { force: true });
  const options = ['--quiet', '-DincludeScope=compile', `-Dmdep.outputFile=${listing}`, '-DoutputEncoding=UTF-8'];
  const { ok, output } = await runTool([...mavenFor(request, module), ...options, 'dependency:build-classpath'], module, request);
  const listed = ok && fs.existsSync(listing) ? fs.readFileSync(listing, 'utf8').trim().split(path.delimiter).filter(Boolean) : undefined;
  return { ok, log: errorsIn(output), classPath: listed ?? new MavenRepository().jarsOf(path.join(module, 'pom.xml')) };
}

const SUFFIX = '.class-path';

export function buildMaven(request: BuildRequest, module: string): Promise<BuildResult> {
  const root = reactorOf(module);
  const isTest = /^src[\\/]test[\\/]/.test(path.relative(module, request.file));
  const identity = `maven ${module} ${isTest} ${request.jdk.home}`;
  return unlessUpToDate<BuildResult>(identity, stampOf(filesBelow(root, '')), ({ classPath }) => classPathStamp(classPath), async () => {
    // The file is named after the folder of the classes, and Maven prints its name: so that folder becomes known too.
    const { ok, output } = await runTool(
      [
        ...mavenFor(request, module),
        ...(root === module ? [] : ['--projects', path.relative(root, module), '--also-make']),
        '-Dmaven.compiler.debug=true',
        '-Dmaven.compiler.debuglevel=lines,vars,source',
        '-Dmdep.regenerateFile=true',
        `-DincludeScope=${isTest ? 'test' : 'runtime'}`,
        `-Dmdep.outputFile=\${project.build.outputDirectory}${SUFFIX}`,
        '-DoutputEncoding=UTF-8',
        isTest ? 'test-compile' : 'compile',
        'dependency:build-classpath',
      ],
      root,
      request,
    );
    const listing = [...output.matchAll(/classpath file '(.*)'/g)].at(-1)?.[1];
    const classes = listing?.slice(0, -SUFFIX.length) ?? path.join(module, 'target/classes');
    const libraries = listing && fs.existsSync(listing) ? fs.readFileSync(listing, 'utf8').trim().split(path.delimiter).filter(Boolean) : [];
    const classPath = [...(isTest ? [path.join(path.dirname(classes), 'test-classes')] : []), classes, ...libraries];
    const sourceRoots = [...new Set([rootOf(request.file), path.join(module, 'src/main/java')])];
    return {
      ok,
      problems: parseProblems(output, root),
      log: errorsIn(output),
      classPath,
      sourceRoots,
      outputFolders: classPath.filter(isFolder),
    };
  });
}
