import fs from 'node:fs';
import path from 'node:path';
import { parseProperties } from '../../text/properties';
import { readBuildFile } from '../project';
import { buildFolder, librariesBelow, rootOf } from './folder';
import { parseProblems } from './problems';
import { type BuildRequest, type BuildResult, findTool, logOf, runTool } from './tools';

interface AntPlan {
  target: string | undefined;
  classPath: string[];
  outputFolders: string[];
}

function expand(text: string, properties: Map<string, string>, depth = 0): string {
  return text.replace(/\$\{([^}]+)\}/g, (whole, name: string) =>
    depth < 20 && properties.has(name) ? expand(properties.get(name) ?? '', properties, depth + 1) : whole,
  );
}

/** In Ant, a property's first value holds. */
function readProperties(root: string, files: string[], properties = new Map([['basedir', root]])): Map<string, string> {
  for (const file of files) {
    for (const [name, { value }] of parseProperties(readBuildFile(path.resolve(root, file)) ?? ''))
      if (!properties.has(name)) properties.set(name, value);
  }
  return properties;
}

/** A NetBeans project's properties, with those of the IDE that last opened it on this machine. */
function netBeansProperties(root: string): Map<string, string> {
  const properties = readProperties(root, ['nbproject/private/private.properties']);
  const ofIde = properties.get('user.properties.file');
  // A path that starts with two slashes would reach out to a server.
  readProperties(root, [...(ofIde && !/^[\\/]{2}/.test(ofIde) ? [ofIde] : []), 'nbproject/project.properties'], properties);
  const definitions = expand(properties.get('libraries.definitions') ?? 'lib/nblibraries.properties', properties).replaceAll('\\', '/');
  return readProperties(root, [definitions], properties.set('base', path.dirname(path.resolve(root, definitions))));
}

function pathsAt(name: string, root: string, properties: Map<string, string>): string[] {
  return expand(`\${${name}}`, properties).split(/;|(?<!(?:^|[;:])[A-Za-z]):/).map((each) => each.trim()).filter(Boolean)
    .map((each) => path.resolve(root, each.replaceAll('\\', '/')));
}

/** What a NetBeans project compiles against and with, as far as this machine has it. */
export function netBeansSetUp(root: string): { libraries: string[]; jdkHome: string | undefined } {
  const properties = netBeansProperties(root);
  const existing = (name: string): string[] => pathsAt(name, root, properties).filter((entry) => fs.existsSync(entry));
  return { libraries: existing('javac.classpath'), jdkHome: existing(`platforms.${properties.get('platform.active')}.home`)[0] };
}

/** Nothing where the project names libraries that are not on this machine, or that only its IDE knows. */
function netBeansPlan(root: string, file: string): AntPlan | undefined {
  const properties = netBeansProperties(root);
  const paths = (name: string): string[] => pathsAt(name, root, properties);
  const isTest = paths('test.src.dir').some((folder) => file.startsWith(folder + path.sep));
  const outputFolders = [...(isTest ? paths('build.test.classes.dir') : []), ...paths('build.classes.dir')];
  const classPath = paths(isTest ? 'run.test.classpath' : 'run.classpath');
  const complete = classPath.every(
    (entry) =>
      outputFolders.includes(entry) ||
      fs.existsSync(entry) ||
      (!entry.includes('${') && /[\\/]dist[\\/]/.test(entry) && fs.existsSync(path.join(entry, '../..'))),
  );
  return complete ? { target: isTest ? 'compile-test' : 'compile', classPath, outputFolders } : undefined;
}

/** For a build file of the user's own: the target with a `javac` task, and that task's `destdir`. */
function handWrittenPlan(root: string): AntPlan | undefined {
  const script = (readBuildFile(path.join(root, 'build.xml')) ?? '').replace(/<!--[^]*?-->/g, '');
  const attribute = (tag: string | undefined, name: string): string | undefined => new RegExp(`\\s${name}\\s*=\\s*(["'])(.*?)\\1`).exec(tag ?? '')?.[2];
  const properties = new Map([['basedir', root]]);
  for (const [tag] of script.matchAll(/<property\s[^>]*>/g)) {
    const [name, value, file] = [attribute(tag, 'name'), attribute(tag, 'value') ?? attribute(tag, 'location'), attribute(tag, 'file')];
    if (file) readProperties(root, [expand(file, properties)], properties);
    if (name && value !== undefined && !properties.has(name)) properties.set(name, value);
  }
  const task = /<javac\s[^>]*>/.exec(script);
  const folder = expand(attribute(task?.[0], 'destdir') ?? '${}', properties);
  // Unless it is told otherwise, Ant compiles with no debug information at all.
  if (!task || folder.includes('${') || !/^(true|on|yes)$/i.test(expand(attribute(task[0], 'debug') ?? '', properties))) return undefined;
  const outputFolders = [path.resolve(root, folder)];
  return {
    target: attribute(
      script
        .slice(0, task.index)
        .match(/<target\s[^>]*>/g)
        ?.at(-1),
      'name',
    ),
    outputFolders,
    classPath: [...outputFolders, ...librariesBelow(root)],
  };
}

/** Such projects often come from a machine with an IDE that had Ant and libraries built in. Where Ant cannot do the job here, javac does. */
export async function buildAnt(request: BuildRequest, root: string): Promise<BuildResult> {
  const withJavac = (reason: string): Promise<BuildResult> => {
    request.onOutput?.(`${reason}, so javac builds the project, with the JAR files in its folder.\n`);
    return buildFolder(request, root);
  };
  const isNetBeans = fs.existsSync(path.join(root, 'nbproject/project.properties'));
  const [ant, plan] = [findTool('ant', undefined, root), isNetBeans ? netBeansPlan(root, request.file) : handWrittenPlan(root)];
  if (!ant) return withJavac('Ant is not on the PATH');
  if (!plan)
    return withJavac(
      isNetBeans ? 'The project names libraries that are not on this machine' : 'build.xml has no javac task with debug="true" and a destdir',
    );
  const { ok, output } = await runTool([...ant, '-noinput', '-Djavac.debug=true', ...(plan.target ? [plan.target] : [])], root, request);
  const problems = parseProblems(output, root);
  if (!ok && !problems.some(({ severity }) => severity === 'error')) return withJavac('Ant failed before it compiled anything');
  return { ok, problems, log: logOf(output), classPath: plan.classPath, outputFolders: plan.outputFolders, sourceRoots: [rootOf(request.file)] };
}
