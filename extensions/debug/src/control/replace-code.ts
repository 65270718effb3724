import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { compileJava } from '@shared/java/build/javac';
import type { BuildProblem } from '@shared/java/build/problems';
import type { Jdk } from '@shared/java/jdk';
import { writeFiles } from '@shared/text/files';
import { formatProblem, messageOf, UserError } from '@shared/text/problems';
import { JdwpError } from '../jdwp/errors';
import { signatureOf } from '../mirrors/signatures';
import type { TypeMirror } from '../mirrors/type';
import type { Breakpoints } from './breakpoints';
import type { Debuggee } from './debuggee';

export interface Compiler {
  jdk: Jdk;
  classPath: string[];
  encoding?: string;
  /** Where the debugger's own build put the classes. New code goes there too, for classes that are not loaded yet. */
  outputFolders: string[];
  onProblems: (problems: BuildProblem[]) => void;
  signal: AbortSignal;
}

const JAVA_TO_CLASS_VERSION = 44;

/** Compiles a saved file and puts its classes in place of the running ones. Gives the names of those replaced. */
export async function replaceCode(debuggee: Debuggee, breakpoints: Breakpoints, file: string, compiler: Compiler): Promise<string[]> {
  const { vm, sources } = debuggee;
  const topLevel = sources.outline(file).types.flatMap(({ depth, binaryName }) => (depth === 0 && binaryName ? [binaryName] : []));
  const [running] = (await Promise.all(topLevel.map((name) => vm.loadedTypes(signatureOf(name))))).flat();
  const output = compiler.outputFolders.find((folder) =>
    topLevel.some((name) => fs.existsSync(path.join(folder, `${name.replaceAll('.', '/')}.class`))),
  );
  if ((!running && !output) || (running && (await sources.rivalOf(file, running)))) return [];

  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'beanery-replace-'));
  try {
    // Another target version would give the class other hidden members, which the JVM refuses.
    const version = running ? (await vm.jdwp.classFileVersion(running.id)) - JAVA_TO_CLASS_VERSION : vm.version;
    const { ok, problems, log } = await compileJava({ ...compiler, files: [file], outputFolder: folder, sourcePath: [], version });
    compiler.onProblems(problems);
    const error = problems.find(({ severity }) => severity === 'error');
    const cause = error ? formatProblem(path.basename(error.file), error, error.message) : log;
    if (!ok) throw new UserError(`The running code was not replaced, because the file does not compile. ${cause}`);

    const classes = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.class'))
      .map((name) => ({ name, bytes: fs.readFileSync(path.join(folder, name)) }));
    const loaded = (await Promise.all(classes.map(async ({ name, bytes }) =>
      (await vm.loadedTypes(`L${name.slice(0, -'.class'.length).replaceAll(path.sep, '/')};`)).map((type) => ({ type, bytes }))))).flat();
    await vm.jdwp.redefine(loaded.map(({ type, bytes }) => ({ type: type.id, bytes }))).catch((refusal: unknown) => {
      if (!(refusal instanceof JdwpError)) throw refusal;
      throw new UserError(
        `The JVM refused the new code of ${path.basename(file)}. ${messageOf(refusal)} Only method bodies can change while it runs: restart to use the change.`,
      );
    });
    if (output) writeFiles(classes.map(({ name, bytes }) => ({ file: path.join(output, name), bytes })));
    const types = loaded.map(({ type }) => type);
    for (const type of types) type.forget();
    await breakpoints.rebind(types);
    await reenterReplacedMethods(debuggee, types);
    return await Promise.all(types.map((type) => type.name()));
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

/** A method that is running keeps its old code, so a thread that has stopped in one starts it again. */
async function reenterReplacedMethods({ threads, stepper, say }: Debuggee, types: TypeMirror[]): Promise<void> {
  for (const halt of threads.halts().filter((each) => !each.call)) {
    const frames = await halt.exclusive(() => {
      halt.forgetFrames();
      return halt.frames();
    });
    const candidates = frames.filter(({ location }) => types.some(({ id }) => id === location.type));
    const places = await Promise.all(candidates.map((frame) => frame.place()));
    const [stale] = candidates.filter((_, at) => !places[at]?.method);
    if (!stale || (stale.depth === 0 && (await stepper.restart(stale).then(() => true, () => false)))) continue;
    say(
      `A changed method is still running in the thread "${await threads.of(halt.thread).name}". It keeps its old code until it is called again.`,
      'console',
    );
  }
}
