// What `check` and `fix` share: their options, and going through the files.
import path from 'node:path';
import v8 from 'node:v8';
import { type Invocation, JSON_OPTION, type OptionSpec } from '@shared/cli/command';
import { findFiles } from '@shared/cli/files';
import type { Report } from '@shared/cli/report';
import { expandClassPath } from '@shared/java/class-path';
import { type Access, ACCESS_LEVELS } from '@shared/java/source/declarations';
import { loadJavaParser } from '@shared/java/source/parser';
import { type Encoding, isKnownEncoding } from '@shared/text/encoding';
import { placeOf } from '@shared/text/lines';
import { UserError } from '@shared/text/problems';
import { DEFAULT_CHECK_OPTIONS } from '../model/checks/check';
import type { Source } from '../model/checks/subject';
import { JavaSources, jdkHomeOrNone } from '../model/project/sources';

export const SOURCE_OPTIONS: Record<string, OptionSpec> = {
  access: { value: 'LEVEL', help: 'the narrowest access to look at: public, protected (the default), package or private' },
  tag: { value: 'NAME', help: 'a custom tag to accept; may be repeated' },
  classpath: { value: 'CP', help: 'libraries besides those that the project names' },
  jdk: { value: 'DIR', help: 'the JDK whose classes are inherited from' },
  encoding: { value: 'NAME', help: 'the encoding of the sources, where their project names none' },
  ...JSON_OPTION,
};

export function oneOf<Value extends string>(option: string, given: string, values: readonly Value[]): Value {
  const value = values.find((each) => each === given.toLowerCase());
  if (!value) throw new UserError(`--${option} cannot be "${given}". Choose from ${values.join(', ')}.`);
  return value;
}

export const listOption = (invocation: Invocation, name: string): string[] => invocation.optionValues(name).flatMap((value) => value.split(','));

export const sourceOptionsOf = (invocation: Invocation): { access: Access; customTags: string[] } => ({
  access: oneOf('access', invocation.option('access') ?? DEFAULT_CHECK_OPTIONS.access, ACCESS_LEVELS),
  customTags: listOption(invocation, 'tag').map((name) => name.replace(/^@/, '')),
});

/** A file that fails is reported, and the others go on. */
export async function forEachSource(invocation: Invocation, report: Report, action: (source: Source, encoding: Encoding) => void): Promise<void> {
  // In a run of a few seconds, inlining costs the optimising compiler a quarter of all processor time and wins none of it back.
  v8.setFlagsFromString('--no-turbo-inlining');
  const encoding = invocation.option('encoding');
  if (encoding && !isKnownEncoding(encoding)) throw new UserError(`There is no encoding "${encoding}". Name one such as UTF-8 or windows-1252.`);
  const jdkHome = jdkHomeOrNone(invocation.option('jdk'));
  if (!jdkHome) {
    process.stderr.write('warning: No JDK was found, so less is known of inherited methods and of exceptions. Set JAVA_HOME, or give --jdk.\n');
  }
  const classPath = expandClassPath(invocation.optionValues('classpath').flatMap((value) => value.split(path.delimiter)), '.');
  const sources = new JavaSources(await loadJavaParser(), { jdkHome, classPath, encoding });
  const files = findFiles(invocation.operands, ['.java']);
  if (files.length === 0) report.warning(invocation.operands.join(', '), undefined, 'There are no .java files here.');
  for (const [index, { file, error }] of files.entries()) {
    report.progress(`${index + 1}/${files.length} ${file}`);
    try {
      if (error) throw new UserError(error);
      if (!/\.java$/i.test(file)) throw new UserError('This is no .java file.');
      const decoded = sources.decode(file);
      const source = sources.read(file, decoded.text);
      const [problem] = source.java.problems;
      if (problem) report.warning(file, placeOf(source.text, problem.offset), `${problem.message} Declarations that this puts in doubt are passed over.`);
      action(source, decoded.encoding);
    } catch (failure) {
      report.failure(file, failure);
    }
  }
}
