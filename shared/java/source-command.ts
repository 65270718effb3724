// What the commands that go through Java sources share.
import path from 'node:path';
import type { Invocation, OptionSpec } from '../cli/command';
import { findFiles } from '../cli/files';
import type { Report } from '../cli/report';
import { tuneForShortRun } from '../cli/short-run';
import { isKnownEncoding } from '../text/encoding';
import { UserError } from '../text/problems';
import { expandClassPath } from './class-path';
import { loadJavaParser } from './source/parser';
import { JavaSources, type SourceOptions } from './sources';

export const JAVA_OPTIONS: Record<string, OptionSpec> = {
  classpath: { value: 'CP', help: 'libraries besides those that the project names or keeps' },
  jdk: { value: 'DIR', help: 'the JDK whose classes are inherited from' },
  encoding: { value: 'NAME', help: "the encoding of the sources, in place of their project's" },
};

/** Goes through the operands' Java files. One that fails is reported, and the others go on. */
export async function forEachJavaFile(
  invocation: Invocation, report: Report, options: Pick<SourceOptions, 'jdkHome' | 'parse'>, action: (file: string, sources: JavaSources) => void,
): Promise<void> {
  tuneForShortRun();
  const encoding = invocation.option('encoding');
  if (encoding && !isKnownEncoding(encoding)) throw new UserError(`There is no encoding "${encoding}". Name one such as UTF-8 or windows-1252.`);
  if (!options.jdkHome) process.stderr.write('warning: No JDK was found, so less is known of types and of what is inherited. Set JAVA_HOME, or give --jdk.\n');
  const classPath = expandClassPath(invocation.optionValues('classpath').flatMap((value) => value.split(path.delimiter)), '.');
  const sources = new JavaSources(await loadJavaParser(), { ...options, classPath, encoding });
  const files = findFiles(invocation.operands, ['.java']);
  if (files.length === 0) report.warning(invocation.operands.join(', '), undefined, 'There are no .java files here.');
  for (const [index, { file, error }] of files.entries()) {
    report.progress(`${index + 1}/${files.length} ${file}`);
    try {
      if (error ?? !/\.java$/i.test(file)) throw new UserError(error ?? 'This is no .java file.');
      action(file, sources);
    } catch (failure) {
      report.failure(file, failure);
    }
  }
}
