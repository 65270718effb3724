import type { Command } from '@shared/cli/command';
import { Report } from '@shared/cli/report';
import { LineIndex } from '@shared/text/lines';
import { checkSource } from '../model/checks/check';
import { FINDING_CODES } from '../model/checks/finding';
import { qualifiedNameOf } from '../model/checks/subject';
import { forEachSource, listOption, oneOf, SOURCE_OPTIONS, sourceOptionsOf } from './sources';

export const checkCommand: Command = {
  name: 'javadoc check',
  summary: 'Find missing and wrong Javadoc comments, without compiling',
  operands: ['PATH…'],
  options: { ...SOURCE_OPTIONS, ignore: { value: 'CODE', help: 'a kind of finding to leave out, such as default-constructor; may be repeated' } },
  example: 'javadoc check src --access package',
  async run(invocation) {
    const options = { ...sourceOptionsOf(invocation), ignore: listOption(invocation, 'ignore').map((code) => oneOf('ignore', code, FINDING_CODES)) };
    const report = new Report(invocation.flag('json'));
    await forEachSource(invocation, report, (source) => {
      const found = checkSource(source, options).flatMap(({ subject, findings }) => findings.map((finding) => ({ subject, finding })));
      if (found.length === 0) return;
      const lines = new LineIndex(source.text);
      for (const { subject, finding: { start, code, message } } of found.sort((a, b) => a.finding.start - b.finding.start)) {
        const place = lines.placeOf(start);
        const element = qualifiedNameOf(subject.declaration, source.java.packageName);
        report.entry({ file: source.path, ...place, element, problem: message, code });
        report.finding(source.path, place, `${message} (${element})`);
      }
    });
    return report.finish();
  },
};
