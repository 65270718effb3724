import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../../text/problems';
import { readBuildFile } from '../project';
import { classPathStamp, stampOf, unlessUpToDate } from './cache';
import { filesBelow, rootOf } from './folder';
import { parseProblems } from './problems';
import { type BuildRequest, type BuildResult, findTool, foldersUpFrom, isFolder, logOf, runTool } from './tools';

/** The outermost project that has this one among its modules, directly or not. */
function reactorOf(module: string): string {
  let root = module;
  for (const folder of foldersUpFrom(path.dirname(module))) {
    const modules = [...(readBuildFile(path.join(folder, 'pom.xml')) ?? '').replace(/<!--[^]*?-->/g, '').matchAll(/<module>\s*(.*?)\s*<\/module>/g)];
    if (modules.some(([, name = '']) => path.resolve(folder, name.replace(/\/?pom\.xml$/, '')) === root)) root = folder;
  }
  return root;
}

const SUFFIX = '.class-path';

export function buildMaven(request: BuildRequest, module: string): Promise<BuildResult> {
  const root = reactorOf(module);
  const isTest = /^src[\\/]test[\\/]/.test(path.relative(module, request.file));
  const identity = `maven ${module} ${isTest} ${request.jdk.home}`;
  return unlessUpToDate<BuildResult>(identity, stampOf(filesBelow(root, '')), ({ classPath }) => classPathStamp(classPath), async () => {
    const maven = findTool('mvn', 'mvnw', module);
    if (!maven) throw new UserError('This is a Maven project, but mvn is not on the PATH. Install Maven, or give "classPaths" in launch.json.');
    // The file is named after the folder of the classes, and Maven prints its name: so that folder becomes known too.
    const { ok, output } = await runTool(
      [
        ...maven,
        '--batch-mode',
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
    const errors = output.split('\n').filter((line) => line.startsWith('[ERROR]')).slice(0, 3).join('\n');
    const sourceRoots = [...new Set([rootOf(request.file), path.join(module, 'src/main/java')])];
    return {
      ok,
      problems: parseProblems(output, root),
      log: errors || logOf(output),
      classPath,
      sourceRoots,
      outputFolders: classPath.filter(isFolder),
    };
  });
}
