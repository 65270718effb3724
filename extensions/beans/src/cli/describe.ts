import { type Command, type Invocation, JSON_OPTION } from '@shared/cli/command';
import { Report } from '@shared/cli/report';
import { jdkHomeOrNone } from '@shared/java/jdk';
import { forEachJavaFile, JAVA_OPTIONS } from '@shared/java/source-command';
import { allDeclarations } from '@shared/java/source/declarations';
import type { Source } from '@shared/java/sources';
import { once } from '@shared/java/types/lazy';
import { LineIndex, placeOf } from '@shared/text/lines';
import { UserError } from '@shared/text/problems';
import { classesOf } from '../model/bean-class';
import { describeClass, eventSetSummary, propertySummary } from '../model/patterns/describe';
import { obstaclesOf } from '../model/patterns/obstacles';
import { readTolerantly } from '../model/repair';

function describeSource(source: Source, report: Report, invocation: Invocation): void {
  const { path: file, text, java: { problems: [problem] } } = source;
  const [classes, lines] = [classesOf(source), once(() => new LineIndex(text))];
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
    if (invocation.flag('check')) for (const { at, message } of obstacles) report.finding(file, lines().placeOf(at.nameSpan.start), message);
  }
}

export const describeCommand: Command = {
  name: 'bean describe',
  summary: 'List the properties and event sets of each class, from its source',
  operands: ['PATH…'],
  options: {
    check: { help: 'count what keeps a class from being a bean as a finding' },
    ...JAVA_OPTIONS,
    ...JSON_OPTION,
  },
  example: 'bean describe src/main/java --json',
  async run(invocation) {
    const report = new Report(invocation.flag('json'));
    await forEachJavaFile(invocation, report, { jdkHome: jdkHomeOrNone(invocation.option('jdk')), parse: readTolerantly }, (file, sources) => {
      const source = sources.readInPassing(file);
      const foreign = source.encoding?.guessed && allDeclarations(source.java.declarations).find(({ name }) => /\P{ASCII}/u.test(name));
      if (foreign) {
        report.warning(file, placeOf(source.text, foreign.nameSpan.start),
          'The file is not UTF-8, so it was read as Latin-1. Give --encoding if this name is wrong.');
      }
      describeSource(source, report, invocation);
    });
    return report.finish();
  },
};
