import path from 'node:path';
import v8 from 'node:v8';
import { type Command, type Invocation, JSON_OPTION } from '@shared/cli/command';
import { findFiles } from '@shared/cli/files';
import { Report } from '@shared/cli/report';
import { expandClassPath } from '@shared/java/class-path';
import { findJdk } from '@shared/java/jdk';
import { allDeclarations } from '@shared/java/source/declarations';
import { loadJavaParser } from '@shared/java/source/parser';
import { isKnownEncoding } from '@shared/text/encoding';
import { placeOf } from '@shared/text/lines';
import { messageOf, UserError } from '@shared/text/problems';
import { describeClass, eventSetSummary, propertySummary } from '../model/patterns/describe';
import { obstaclesOf } from '../model/patterns/obstacles';
import { BeanSources, classesOf, type Source } from '../model/sources';

async function openSources(invocation: Invocation): Promise<BeanSources> {
  const [encoding, home] = [invocation.option('encoding'), invocation.option('jdk')];
  if (encoding && !isKnownEncoding(encoding)) throw new UserError(`There is no encoding "${encoding}". Name one such as UTF-8 or windows-1252.`);
  let jdkHome: string | undefined;
  try {
    jdkHome = findJdk({ home }).home;
  } catch (error) {
    if (home) throw error;
    process.stderr.write(`warning: ${messageOf(error)} Until then, less is known of types and of what is inherited.\n`);
  }
  const classPath = expandClassPath(invocation.optionValues('classpath').flatMap((value) => value.split(path.delimiter)), '.');
  return new BeanSources(await loadJavaParser(), { jdkHome, classPath, encoding });
}

function describeSource(source: Source, report: Report, invocation: Invocation): void {
  const { path: file, text, java: { problems: [problem] } } = source;
  const classes = classesOf(source);
  const syntaxError = problem && { ...placeOf(text, problem.offset), message: problem.message };
  if (syntaxError && classes.length === 0) throw new UserError(`${syntaxError.message} No class could be read.`, file, placeOf(text, problem.offset));
  if (syntaxError) report.finding(file, syntaxError, `${syntaxError.message} Some patterns may be missing.`);
  for (const bean of classes) {
    const { kind, parameters } = bean.declaration;
    const [{ properties, eventSets }, obstacles] = [describeClass(bean), obstaclesOf(bean)];
    const components = kind === 'record' ? parameters.map(({ name, type }) => ({ name, type })) : undefined;
    const problems = obstacles.map(({ code, severity, message }) => ({ code, severity, message }));
    report.entry({ file, class: bean.shape.name, kind, properties, eventSets, components, problems, syntaxError });
    if (!invocation.flag('json')) {
      report.line([
        `${bean.shape.name} (${file})`,
        ...components?.map(({ name, type }) => `component ${name}: ${type}`) ?? [],
        ...properties.map((property) => `property ${property.name}: ${propertySummary(property)}`),
        ...eventSets.map((set) => `event set ${set.name}: ${eventSetSummary(set)}`),
        ...invocation.flag('check') ? [] : problems.map(({ severity, message }) => `${severity === 'error' ? 'no bean' : 'note'}: ${message}`),
      ].join('\n  '));
    }
    if (invocation.flag('check')) for (const { at, message } of obstacles) report.finding(file, placeOf(text, at.nameSpan.start), message);
  }
}

export const describeCommand: Command = {
  name: 'bean describe',
  summary: 'List the properties and event sets of each class, from its source',
  operands: ['PATH…'],
  options: {
    check: { help: 'count what keeps a class from being a bean as a finding' },
    classpath: { value: 'CP', help: 'libraries besides those that the project keeps' },
    jdk: { value: 'DIR', help: 'the JDK whose classes are inherited from' },
    encoding: { value: 'NAME', help: 'the encoding of the sources, where their project names none' },
    ...JSON_OPTION,
  },
  example: 'bean describe src/main/java --json',
  async run(invocation) {
    // In a run this short, inlining costs the optimising compiler more time than it wins.
    v8.setFlagsFromString('--no-turbo-inlining');
    const report = new Report(invocation.flag('json'));
    const sources = await openSources(invocation);
    const files = findFiles(invocation.operands, ['.java']);
    if (files.length === 0) report.warning(invocation.operands.join(', '), undefined, 'There are no .java files here.');
    for (const { file, error } of files) {
      report.progress(file);
      try {
        if (error ?? !/\.java$/i.test(file)) throw new UserError(error ?? 'This is no .java file.');
        const source = sources.read(file);
        const foreign = allDeclarations(source.java.declarations).find(({ name }) => /\P{ASCII}/u.test(name));
        if (foreign && sources.decode(file).encoding.guessed) {
          report.warning(file, placeOf(source.text, foreign.nameSpan.start),
            'The file is not UTF-8, so it was read as Latin-1. Give --encoding if this name is wrong.');
        }
        describeSource(source, report, invocation);
      } catch (failure) {
        report.failure(file, failure);
      }
    }
    return report.finish();
  },
};
