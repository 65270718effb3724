import fs from 'node:fs';
import { type Command, JSON_OPTION } from '@shared/cli/command';
import { findFiles } from '@shared/cli/files';
import { Report } from '@shared/cli/report';
import { type DecodedText, isKnownEncoding } from '@shared/text/encoding';
import { LineIndex } from '@shared/text/lines';
import { UserError } from '@shared/text/problems';
import { companionOf } from '../model/project/companions';
import { Workspace } from '../model/project/workspace';
import { isGenerated } from '../model/recover/code/generated-code';
import { ASSUMED_ENCODING, LACKS_MARKERS, readJavaFile, type RecoveredFile, recoverFile, summaryOf } from '../model/recover/form-file';

function tell(report: Report, file: string, { text, encoding }: DecodedText, recovered: RecoveredFile): void {
  const { formFile, components, customCode, differences, lacksMarkers } = recovered;
  const lines = new LineIndex(text);
  const placed = differences.map(({ offset, found, expected }) => ({ ...lines.placeOf(offset), found, expected }));
  const state = lacksMarkers ? 'no-markers' : placed.length > 0 ? 'differs' : 'in-step';
  report.entry({ file, form: formFile, state, components, customCode: customCode.map((offset) => lines.placeOf(offset).line), differences: placed });
  report.line(`Wrote ${formFile}: ${summaryOf(recovered)}`);
  if (encoding.guessed) report.warning(file, undefined, `The file is not UTF-8, and was read as ${ASSUMED_ENCODING}. If its texts come out wrong, delete the form and give --encoding.`);
  if (lacksMarkers) report.finding(file, undefined, LACKS_MARKERS);
  for (const place of placed) report.finding(file, place, 'The form cannot generate the code exactly as it stands here. "beanery form check" shows the difference.');
}

export const recover: Command = {
  name: 'form recover',
  summary: 'Rebuild a lost .form from the code that it generated. The Java stays as it is, and no .form is overwritten',
  operands: ['PATH…'],
  options: { encoding: { value: 'NAME', help: "the Java's encoding, where it is not UTF-8 and the project does not name it" }, ...JSON_OPTION },
  example: 'form recover src/shop/OrderFrame.java',
  run({ operands, option, flag }) {
    const encoding = option('encoding');
    if (encoding !== undefined && !isKnownEncoding(encoding)) throw new UserError(`"${encoding}" is not an encoding that Beanery knows. Give one such as windows-1251 or GBK.`);
    const [report, workspace, files] = [new Report(flag('json')), new Workspace(), findFiles(operands, ['.java'])];
    let tried = 0;
    for (const [index, { file, named, error }] of files.entries()) {
      report.progress(`${index + 1}/${files.length} ${file}`);
      try {
        if (error) throw new Error(error);
        // A folder stands for the classes that have lost their form.
        const java = named || !fs.existsSync(companionOf(file, '.form')) ? readJavaFile(file, workspace, encoding) : undefined;
        if (!java || (!named && !isGenerated(java.text))) continue;
        tell(report, file, java, recoverFile(file, java, workspace));
      } catch (cause) {
        report.failure(file, cause);
      }
      tried++;
    }
    if (tried === 0) process.stderr.write(`No class in ${operands.join(', ')} has generated code and no form.\n`);
    return report.finish();
  },
};
