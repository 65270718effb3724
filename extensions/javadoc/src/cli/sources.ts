// What `check` and `fix` share: their options, and going through the files.
import { type Invocation, JSON_OPTION, type OptionSpec } from '@shared/cli/command';
import type { Report } from '@shared/cli/report';
import { jdkHomeOrNone } from '@shared/java/jdk';
import { forEachJavaFile, JAVA_OPTIONS } from '@shared/java/source-command';
import { type Access, ACCESS_LEVELS } from '@shared/java/source/declarations';
import type { JavaSources, Source } from '@shared/java/sources';
import { placeOf } from '@shared/text/lines';
import { UserError } from '@shared/text/problems';
import { DEFAULT_CHECK_OPTIONS } from '../model/checks/check';

export const SOURCE_OPTIONS: Record<string, OptionSpec> = {
  access: { value: 'LEVEL', help: 'the narrowest access to look at: public, protected (the default), package or private' },
  tag: { value: 'NAME', help: 'a custom tag to accept; may be repeated' },
  ...JAVA_OPTIONS,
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

export function forEachSource(invocation: Invocation, report: Report, action: (source: Source, sources: JavaSources) => void): Promise<void> {
  // A reference to a class that the newest JDK lacks is surely wrong.
  return forEachJavaFile(invocation, report, { jdkHome: jdkHomeOrNone(invocation.option('jdk'), 'newest') }, (file, sources) => {
    const source = sources.read(file);
    const [problem] = source.java.problems;
    if (problem) report.warning(file, placeOf(source.text, problem.offset), `${problem.message} Declarations that this puts in doubt are passed over.`);
    action(source, sources);
  });
}
