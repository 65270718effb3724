import fs from 'node:fs';
import path from 'node:path';
import { findProgram } from '@shared/cli/programs';
import { buildProgram } from '@shared/java/build/build';
import { cacheFolderFor } from '@shared/java/build/cache';
import type { BuildProblem } from '@shared/java/build/problems';
import { argumentFileLine, type BuildResult, isFolder } from '@shared/java/build/tools';
import { findJdk, type Jdk, jdkAt, jdkTool } from '@shared/java/jdk';
import { findProject } from '@shared/java/project';
import { readText, writeFiles } from '@shared/text/files';
import { formatProblem, UserError } from '@shared/text/problems';
import { counted } from '@shared/text/wording';
import { LIMITS } from '../limits';
import { findClassFile, findMainClasses, FIRST_WITH_INSTANCE_MAINS, type MainClass } from '../sources/main-classes';
import type { CommonSettings, LaunchSettings } from './configuration';

/** A program that is ready to start. */
export interface Program {
  java: string;
  jdk: Jdk;
  /** With `module/` before it, if it is in a named module. */
  mainClass: string;
  classPath: string[];
  modulePath: string[];
  build: BuildResult | undefined;
}

export interface BuildListener {
  signal: AbortSignal;
  onOutput: (text: string) => void;
  onProblems: (problems: BuildProblem[], blocking: boolean) => void;
  withProgress: <T>(title: string, work: Promise<T>) => Promise<T>;
}

export class CompileErrors extends UserError {}

/** What Microsoft's debugger takes to mean "the project's own". */
const AUTOMATIC = /^\$(Auto|Runtime|Test)$/;
const FIRST_LISTING_VIRTUAL_THREADS = 21;

export function chosenJava({ javaExec, javaHome }: Pick<CommonSettings, 'javaExec' | 'javaHome'>, minimumVersion?: number): { java: string; jdk: Jdk } {
  if (javaExec === undefined) {
    const jdk = findJdk({ home: javaHome, minimumVersion });
    return { jdk, java: jdkTool(jdk, 'java') };
  }
  const java = findProgram(javaExec);
  if (!java) throw new UserError(`"javaExec" names ${javaExec}, which does not exist. Give the path of a JDK's bin/java.`);
  return { java, jdk: jdkAt(path.dirname(path.dirname(fs.realpathSync(java)))) };
}

/** The JDK that runs the program, or another where that is only a runtime. */
export function compilerFor(jdk: Jdk): Jdk {
  return fs.existsSync(jdkTool(jdk, 'javac')) ? jdk : findJdk({ tool: 'javac', minimumVersion: jdk.version });
}

/** Unless the user has chosen, the JDK that builds also runs: an older runtime on the PATH could not load its classes. */
function javaForBuild(settings: LaunchSettings, minimumVersion?: number): { java: string; jdk: Jdk } {
  const javaHome = settings.javaExec ? undefined : settings.javaHome ?? findJdk({ tool: 'javac', minimumVersion }).home;
  return chosenJava({ ...settings, javaHome }, minimumVersion);
}

function findMain({ mainClass, mainFile, projectRoot }: LaunchSettings, javaVersion: number | undefined): MainClass {
  const isFile = mainClass !== undefined && /\.java$/i.test(mainClass);
  const file = isFile ? path.resolve(projectRoot, mainClass) : mainFile;
  const name = isFile ? undefined : mainClass?.replace(/^.*\//, '');
  const all = findMainClasses(file ?? projectRoot, name ? undefined : javaVersion);
  const exact = all.filter(({ className }) => name === undefined || className.replaceAll('$', '.') === name.replaceAll('$', '.'));
  const [first, second] = exact.length > 0 ? exact : all.filter(({ className }) => className.endsWith(`.${name}`));
  const choices = [...new Set(all.map(({ className }) => className))].slice(0, 10).join(', ');
  if (first && (!second || file || name)) return first;
  if (first) throw new UserError(`There are several main classes: ${choices}. Set "mainClass" to one of them.`);
  // A class may inherit its main method, and a JavaFX application needs none.
  const declaring = name && findClassFile(projectRoot, name);
  if (declaring) return { file: declaring, className: name, line: 1, classic: true };
  const hint = choices ? `These have a main method: ${choices}.` : 'No class there has a main method.';
  if (name) throw new UserError(`The main class ${name} was not found in ${projectRoot}. ${hint}`);
  throw new UserError(
    `No main class was found in ${file ?? projectRoot}. Add a "public static void main(String[] args)" method, or set "mainClass" and "classPaths".`,
  );
}

function givenProgram(settings: LaunchSettings): Program {
  const { classPaths, modulePaths, mainClass: given } = settings;
  const java = chosenJava(settings);
  const mainClass = given !== undefined && !/\.java$/i.test(given) ? given : findMain(settings, java.jdk.version).className;
  const onlyFolders = modulePaths.length === 0 && classPaths.every((entry) => isFolder(entry) || (!fs.existsSync(entry) && !entry.endsWith('*')));
  if (onlyFolders && !classPaths.some((entry) => fs.existsSync(path.join(entry, `${mainClass.replaceAll('.', '/')}.class`)))) {
    throw new UserError(
      `The main class ${mainClass} was not found on the class path (${classPaths.join(', ')}). Check "mainClass" and "classPaths", and compile first.`,
    );
  }
  return { ...java, mainClass, classPath: classPaths, modulePath: modulePaths, build: undefined };
}

/** Builds, unless the settings give the class path. */
export async function prepareProgram(settings: LaunchSettings, listener: BuildListener): Promise<Program> {
  const { classPaths, modulePaths, projectRoot, cwd } = settings;
  if (!isFolder(cwd)) throw new UserError(`The working folder ${cwd} does not exist. Check "cwd".`);
  const given = [...classPaths, ...modulePaths];
  if (given.length > 0 && !given.some((entry) => AUTOMATIC.test(entry))) return givenProgram(settings);

  const main = findMain(settings, javaForBuild(settings).jdk.version);
  const java = javaForBuild(settings, main.classic ? findProject(path.dirname(main.file))?.sourceLevel : FIRST_WITH_INSTANCE_MAINS);
  const request = { ...listener, file: main.file, workspace: projectRoot, jdk: compilerFor(java.jdk), encoding: settings.encoding };
  const build = await listener.withProgress(`Building ${main.className}`, buildProgram(request));
  const errors = build.problems.filter(({ severity }) => severity === 'error');
  listener.onProblems(build.problems, !build.ok && errors.length > 0);
  if (!build.ok) {
    const [first] = errors;
    if (!first) throw new UserError(`The build failed:\n${build.log}`);
    const where = formatProblem(path.relative(projectRoot, first.file), first, first.message);
    throw new CompileErrors(`The build failed with ${counted(errors.length, 'error')}. ${where}`);
  }
  const expand = (entries: string[]): string[] => entries.flatMap((entry) => (AUTOMATIC.test(entry) ? build.classPath : [entry]))
    .filter((entry) => !entry.startsWith('!') && !entries.some((each) => each.startsWith('!') && path.relative(each.slice(1), entry) === ''));
  const modulePath = expand(modulePaths);
  const inModule = modulePaths.some((entry) => AUTOMATIC.test(entry)) && /^[\w.]+\//.exec(settings.mainClass ?? '')?.[0];
  const classPath = expand(classPaths.some((entry) => AUTOMATIC.test(entry)) || inModule ? classPaths : [...classPaths, '$Auto']);
  return { ...java, mainClass: (inModule || '') + main.className, classPath, modulePath, build };
}

function classPathArguments({ classPath, jdk }: Program): string[] {
  const args = classPath.length > 0 ? ['-cp', classPath.join(path.delimiter)] : [];
  const text = args.map(argumentFileLine).join('\n');
  // Java 8 has no argument files, and no Java expands a `*` in one.
  if (text.length < LIMITS.commandLineLength || (jdk.version ?? 8) < 9 || text.includes('*')) return args;
  const file = path.join(cacheFolderFor('class-paths', text), 'arguments');
  fs.mkdirSync(path.dirname(file), { recursive: true });
  writeFiles([{ file, bytes: Buffer.from(text) }]);
  return [`@${file}`];
}

/** With `debugPort`, the JVM calls the debugger there, and so never listens itself. */
export function commandLine(program: Program, { encoding, vmArgs, args }: LaunchSettings, debugPort: number | undefined): string[] {
  const { java, jdk, mainClass, modulePath } = program;
  const virtualThreads = (jdk.version ?? 0) >= FIRST_LISTING_VIRTUAL_THREADS ? ',includevirtualthreads=y' : '';
  return [
    java,
    ...(debugPort === undefined ? [] : [`-agentlib:jdwp=transport=dt_socket,server=n,suspend=y,address=127.0.0.1:${debugPort}${virtualThreads}`]),
    ...['file', 'stdin', 'stdout', 'stderr', 'sun.stdout', 'sun.stderr'].map((stream) => `-D${stream}.encoding=${encoding}`),
    ...vmArgs,
    ...classPathArguments(program),
    ...(modulePath.length > 0 ? ['--module-path', modulePath.join(path.delimiter)] : []),
    ...(mainClass.includes('/') ? ['--module'] : modulePath.length > 0 ? ['--add-modules', 'ALL-MODULE-PATH'] : []),
    mainClass,
    ...args,
  ];
}

/** What to change in the environment that the program inherits. `undefined` removes a variable. */
export async function environmentOf({ env, envFile, encoding }: LaunchSettings): Promise<NodeJS.ProcessEnv> {
  if (envFile === undefined) return env;
  const read = readText(envFile, LIMITS.envFileBytes, encoding);
  if (read.encoding.guessed) throw new UserError(`The file is not ${encoding}. Save it as UTF-8, or set "encoding" to what it is.`, envFile);
  return { ...(await import('dotenv')).parse(read.text), ...env };
}
