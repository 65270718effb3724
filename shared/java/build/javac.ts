import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { readText } from '../../text/files';
import { placeOf } from '../../text/lines';
import { jdkTool } from '../jdk';
import { JAVA_LIMITS } from '../source/limits';
import { type BuildProblem, parseProblems } from './problems';
import { argumentFileLine, logOf, runTool, type ToolOptions } from './tools';

export interface Compilation extends ToolOptions {
  files: string[];
  /** Roots to take further sources from, as they are needed. */
  sourcePath: string[];
  classPath: string[];
  outputFolder: string;
  /** Of the files that have no byte-order mark and are not UTF-8. */
  encoding?: string;
  /** The Java version to compile for, where that is not the JDK's own. */
  version?: number;
}

const QUICK_ENGLISH_JVM = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-Duser.language=en', '-Dfile.encoding=UTF-8', '-Dstderr.encoding=UTF-8'];

/** javac takes one encoding for all files and no byte-order mark, so it gets a UTF-8 copy of each file that is anything else. */
function asUtf8(file: string, declared: string | undefined, copy: string, warnings: BuildProblem[]): string {
  let read = readText(file, JAVA_LIMITS.source);
  if (read.encoding.name === 'utf-8' && !read.encoding.bom) return file;
  if (read.encoding.guessed) read = readText(file, JAVA_LIMITS.source, declared);
  if (read.encoding.guessed) {
    read = readText(file, JAVA_LIMITS.source, 'windows-1252');
    const message = 'The file is not UTF-8, so it was read as windows-1252. If that is wrong, save it as UTF-8 or name its encoding.';
    warnings.push({ file, ...placeOf(read.text, read.text.search(/\P{ASCII}/u)), severity: 'warning', message });
  }
  fs.mkdirSync(path.dirname(copy), { recursive: true });
  fs.writeFileSync(copy, read.text);
  return copy;
}

/** Compiles with full debug information. */
export async function compileJava(compilation: Compilation): Promise<{ ok: boolean; problems: BuildProblem[]; log: string }> {
  const { jdk, files, sourcePath, classPath, outputFolder, encoding, version } = compilation;
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'beanery-javac-'));
  try {
    const warnings: BuildProblem[] = [];
    const originals = new Map(files.map((file, at) => [asUtf8(file, encoding, path.join(scratch, String(at), path.basename(file)), warnings), file]));
    const level = version !== undefined && version < (jdk.version ?? 0) ? String(Math.max(version, 8)) : undefined;
    const isModule = files.some((file) => path.basename(file) === 'module-info.java');
    const args = [
      '-g', '-parameters', '-encoding', 'UTF-8', '-Xlint:-options', '-d', outputFolder, ...(level ? ['-source', level, '-target', level] : []),
      isModule ? '--module-path' : '-classpath', (classPath.length > 0 ? classPath : [scratch]).join(path.delimiter),
      ...(isModule ? [] : ['-sourcepath', (sourcePath.length > 0 ? sourcePath : [scratch]).join(path.delimiter)]),
      ...originals.keys(),
    ];
    const argumentFile = path.join(scratch, 'arguments');
    fs.mkdirSync(outputFolder, { recursive: true });
    fs.writeFileSync(argumentFile, args.map(argumentFileLine).join('\n'));
    const command = [jdkTool(jdk, 'javac'), ...QUICK_ENGLISH_JVM.map((each) => `-J${each}`), `@${argumentFile}`];
    const { ok, output } = await runTool(command, scratch, { jdk, signal: compilation.signal });
    const problems = parseProblems(output, scratch).map((each) => ({ ...each, file: originals.get(each.file) ?? each.file }));
    return { ok, log: logOf(output), problems: [...problems, ...warnings] };
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}
