import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { findProgram } from '../../cli/programs';
import { messageOf, UserError } from '../../text/problems';
import type { Jdk } from '../jdk';
import type { BuildProblem } from './problems';

export interface ToolOptions {
  jdk: Jdk;
  signal?: AbortSignal;
  onOutput?: (text: string) => void;
}

export interface BuildRequest extends ToolOptions {
  /** The source file that is to be run. It decides the project, and the module within it. */
  file: string;
  /** The folder that the user has open. */
  workspace: string;
  /** Of sources whose project names none. */
  encoding?: string;
  /** How the user can do without the build tool, for the message that it is missing. */
  otherwise?: string;
}

export const BY_LAUNCH_FILE = 'give "classPaths" in launch.json';

export interface BuildResult {
  ok: boolean;
  problems: BuildProblem[];
  /** The end of the tool's output, for a failure that is not the compiler's. */
  log: string;
  classPath: string[];
  sourceRoots: string[];
  /** The entries of the class path that the build wrote. */
  outputFolders: string[];
}

const KEPT_OUTPUT = 8 * 1024 * 1024;

export const logOf = (output: string): string => output.trim().split(/\r?\n/).slice(-15).join('\n');
export const isFolder = (file: string): boolean => fs.statSync(file, { throwIfNoEntry: false })?.isDirectory() ?? false;

/** `folder`, then each one above it. */
export function* foldersUpFrom(folder: string): Generator<string> {
  yield folder;
  if (path.dirname(folder) !== folder) yield* foldersUpFrom(path.dirname(folder));
}

/** Without a locale, a JVM on Linux cannot name a file or take an argument that is not ASCII. */
export function withUnicodeLocale(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const locale = env.LC_ALL || env.LC_CTYPE || env.LANG || 'C';
  return process.platform === 'linux' && /^(C|POSIX)$/.test(locale) ? { ...env, [env.LC_ALL ? 'LC_ALL' : 'LC_CTYPE']: 'C.UTF-8' } : env;
}

/** One argument as a line of a Java `@file`. */
export const argumentFileLine = (argument: string): string => `"${argument.replace(/[\\"]/g, '\\$&').replaceAll('\n', '\\n')}"`;

/** The project's wrapper script, or else the tool on the PATH: as a program with its first arguments. */
export function findTool(name: string, wrapper: string | undefined, folder: string): string[] | undefined {
  const endings = process.platform === 'win32' ? ['.cmd', '.bat'] : [''];
  const script =
    wrapper &&
    [...foldersUpFrom(folder)].flatMap((each) => endings.map((ending) => path.join(each, wrapper + ending))).find((each) => fs.existsSync(each));
  // A wrapper that came in a ZIP file has lost its right to run.
  if (script) return process.platform === 'win32' || (fs.statSync(script).mode & 0o100) !== 0 ? [script] : ['sh', script];
  const program = endings.map((ending) => findProgram(name + ending)).find(Boolean);
  return program ? [program] : undefined;
}

/** Windows runs a batch file only through its shell, so each word is quoted for that, and once more for the file's own reading. */
function forWindowsShell(command: string[]): string[] {
  const escape = (text: string): string => text.replace(/[()[\]%!^"`<>&|;, *?]/g, '^$&');
  const [program = '', ...args] = command;
  return [process.env.ComSpec ?? 'cmd.exe', '/d', '/s', '/c', `"${[escape(program), ...args.map((each) => escape(`"${each}"`))].join(' ')}"`];
}

/** Runs a tool to its end, with that JDK. */
export function runTool(command: string[], cwd: string, { jdk, signal, onOutput }: ToolOptions): Promise<{ ok: boolean; output: string }> {
  const batch = /\.(cmd|bat)$/i.test(command[0] ?? '');
  const [program = '', ...args] = batch ? forWindowsShell(command) : command;
  return new Promise((resolve, reject) => {
    const env = withUnicodeLocale({ ...process.env, JAVA_HOME: jdk.home });
    const child = spawn(program, args, { cwd, env, signal, stdio: ['ignore', 'pipe', 'pipe'], windowsHide: true, windowsVerbatimArguments: batch });
    let output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text: string) => {
        output = (output.length > 2 * KEPT_OUTPUT ? output.slice(-KEPT_OUTPUT) : output) + text;
        onOutput?.(text);
      });
    }
    child.on('error', (error) =>
      reject(new UserError(signal?.aborted ? 'The build was cancelled.' : `${command[0]} could not be started: ${messageOf(error)}`)),
    );
    child.on('close', (code) => resolve({ ok: code === 0, output }));
  });
}
