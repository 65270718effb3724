import type { Command } from '@shared/cli/command';
import { Report } from '@shared/cli/report';
import { applyEdits } from '@shared/text/edits';
import { encodeText } from '@shared/text/encoding';
import { writeFiles } from '@shared/text/files';
import { counted } from '@shared/text/wording';
import { correctSource } from '../model/correct/correct';
import { forEachSource, SOURCE_OPTIONS, sourceOptionsOf } from './sources';

export const fixCommand: Command = {
  name: 'javadoc fix',
  summary: 'Bring the tags of Javadoc comments in step with the code, and start the missing comments',
  operands: ['PATH…'],
  options: {
    ...SOURCE_OPTIONS,
    'existing-only': { help: 'add no skeleton where there is no comment' },
    'dry-run': { help: 'write nothing, and exit with 1 if a file would change' },
  },
  example: 'javadoc fix src --access public --existing-only',
  async run(invocation) {
    const options = { ...sourceOptionsOf(invocation), addComments: !invocation.flag('existing-only') };
    const report = new Report(invocation.flag('json'));
    await forEachSource(invocation, report, (read, sources) => {
      // It may have been read long ago, as another file's supertype, and a correction must start from the bytes that it replaces.
      const { text, encoding } = sources.decode(read.path);
      const source = text === read.text ? read : sources.read(read.path, text);
      const corrections = correctSource(source, options);
      const comments = counted(corrections.length, 'comment');
      if (corrections.length > 0 && invocation.flag('dry-run')) report.finding(source.path, undefined, `${comments} to correct`);
      else if (corrections.length > 0) {
        writeFiles([{ file: source.path, bytes: encodeText(applyEdits(source.text, corrections.flatMap(({ edits }) => edits)), encoding) }]);
        report.line(`${source.path}: ${comments} corrected`);
      }
      report.entry({ file: source.path, changed: corrections.length > 0, comments: corrections.length });
    });
    return report.finish();
  },
};
