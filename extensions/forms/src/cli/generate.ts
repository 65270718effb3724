import { type Command, JSON_OPTION } from '@shared/cli/command';
import { Report } from '@shared/cli/report';
import { regenerate } from '../model/java/generate';
import { Workspace } from '../model/project/workspace';
import { eachForm } from './each-form';

export const generate: Command = {
  name: 'form generate',
  summary: 'Write the guarded blocks of each .java anew from its .form',
  operands: ['PATH…'],
  options: JSON_OPTION,
  example: 'form generate src/shop/OrderFrame.form',
  async run({ operands, flag }) {
    const report = new Report(flag('json'));
    await eachForm(operands, new Workspace(), report, { changed: false }, (stored, file) => {
      const { pair } = stored;
      const changed = stored.write(new Map([[pair.texts.javaFile, pair.explaining(() => regenerate(pair.form, pair.guardedJava))]]));
      report.entry({ file, changed });
      if (changed) report.line(`Wrote ${pair.texts.javaFile}`);
    });
    return report.finish();
  },
};
