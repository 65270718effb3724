// Where the compiled classes of a bean are, and which class a saved bean is of.
import fs from 'node:fs';
import path from 'node:path';
import { buildProgram } from '@shared/java/build/build';
import { filesBelow, rootOf } from '@shared/java/build/folder';
import type { BuildRequest } from '@shared/java/build/tools';
import { builtClassPath } from '@shared/java/class-path';
import { findProject } from '@shared/java/project';
import { declaredXmlEncoding, decodeText } from '@shared/text/encoding';
import { readBytes } from '@shared/text/files';
import { formatProblem, messageOf, UserError } from '@shared/text/problems';
import { LIMITS } from '../limits';

const changedAt = (file: string): number => fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? -1;

export const keptClassPath = (file: string, workspace: string): string[] => builtClassPath(findProject(path.dirname(file)) ?? { root: workspace });

/** What the project has built already, if that holds the file's class and none that is older than its source. */
export function currentClassPath(file: string, workspace: string): string[] | undefined {
  const [root, classPath] = [rootOf(file), keptClassPath(file, workspace)];
  const classOf = (source: string): string => path.relative(root, source).replace(/\.java$/i, '.class');
  const output = classPath.find((entry) => fs.existsSync(path.join(entry, classOf(file))));
  const isStale = (source: string): boolean => {
    const compiledAt = changedAt(path.join(output ?? '', classOf(source)));
    return changedAt(source) > (compiledAt < 0 ? changedAt(path.join(output ?? '', classOf(file))) : compiledAt);
  };
  return output === undefined || filesBelow(root, '.java').some(isStale) ? undefined : [...classPath, root];
}

/** Runs the project's build, or `javac` where it has none. */
export async function freshClassPath(request: BuildRequest): Promise<string[]> {
  const prefix = `${path.basename(request.file)} is not compiled, and building it failed.`;
  const result = await buildProgram(request).catch((error: unknown) => {
    throw new UserError(`${prefix} ${messageOf(error)}`);
  });
  if (result.ok) return result.classPath;
  const errors = result.problems.filter(({ severity }) => severity === 'error').slice(0, 5);
  throw new UserError(
    [prefix, ...errors.length > 0 ? errors.map((each) => formatProblem(path.basename(each.file), each, each.message)) : [result.log]].join('\n'));
}

/** The class of the first object in a `.ser` or XMLEncoder file. Nothing is run to tell. Throws for any other file. */
export function savedClassName(file: string): string | undefined {
  const bytes = readBytes(file, LIMITS.savedBean);
  if (bytes.toString('hex', 0, 2) === 'aced') {
    const isObject = bytes.length > 8 && bytes.toString('hex', 4, 6) === '7372';
    return isObject ? bytes.toString('utf8', 8, 8 + bytes.readUInt16BE(6)) : undefined;
  }
  const { text } = decodeText(bytes, declaredXmlEncoding(bytes));
  if (!/<java[\s>]/.test(text)) throw new UserError('This is neither a serialized object nor XML that XMLEncoder wrote.', file);
  return /<object\s[^>]*?class\s*=\s*["']([^"']+)/.exec(text)?.[1];
}
