import { type Command, JSON_OPTION } from '@shared/cli/command';
import { Report } from '@shared/cli/report';
import { LineIndex } from '@shared/text/lines';
import { type Difference, driftOf } from '../model/java/drift';
import { Workspace } from '../model/project/workspace';
import { eachForm } from './each-form';

/** The lines of both sides, without those that they share at either end. */
function differenceLines({ found, expected }: Difference): string[] {
  const [ours, theirs] = [found, expected].map((statements) => statements.flatMap((each) => each.split(/\r\n?|\n/)).map((line) => line.trim())) as [string[], string[]];
  while (ours.length > 0 && ours[0] === theirs[0]) [ours, theirs].forEach((lines) => lines.shift());
  while (ours.length > 0 && ours.at(-1) === theirs.at(-1)) [ours, theirs].forEach((lines) => lines.pop());
  return [...ours.map((line) => `  - ${line}`), ...theirs.map((line) => `  + ${line}`)];
}

export const check: Command = {
  name: 'form check',
  summary: 'Say whether each .java has the code that its .form describes, and show the difference',
  operands: ['PATH…'],
  options: JSON_OPTION,
  example: 'form check src',
  async run({ operands, flag }) {
    const report = new Report(flag('json'));
    await eachForm(operands, new Workspace(), report, { state: 'unreadable' }, ({ pair }, file) => {
      const { form, javaProblem, texts: { javaFile, javaText } } = pair;
      if (javaProblem && javaText !== undefined) {
        report.entry({ file, state: 'no-markers', message: javaProblem.reason });
        return report.finding(javaFile, javaProblem.place, javaProblem.reason);
      }
      const differences = pair.explaining(() => driftOf(form, pair.guardedJava));
      const lines = differences.length > 0 ? new LineIndex(pair.java.text) : undefined;
      const placed = differences.map((difference) => ({ ...difference, place: lines?.placeOf(difference.offset) }));
      report.entry({ file, state: lines ? 'differs' : 'in-step', differences: lines && placed.map(({ place, found, expected }) => ({ ...place, found, expected })) });
      for (const difference of placed) {
        report.finding(javaFile, difference.place, ['The Java (-) differs from what the form describes (+).', ...differenceLines(difference)].join('\n'));
      }
    });
    return report.finish();
  },
};
