import fs from 'node:fs';
import path from 'node:path';
import { type Command, JSON_OPTION } from '@shared/cli/command';
import { Report } from '@shared/cli/report';
import type { JvmHelper } from '@shared/java/helper/process';
import { writeFiles } from '@shared/text/files';
import { LineIndex } from '@shared/text/lines';
import { UserError } from '@shared/text/problems';
import type { FormPair } from '../model/pair';
import { Painter } from '../model/picture/painter';
import type { Picture } from '../model/picture/picture';
import { classNameOf } from '../model/project/companions';
import { Workspace } from '../model/project/workspace';
import { eachForm } from './each-form';
import { classPathOf, helperFor, JVM_OPTIONS } from './jvm';

/** A form below a folder that was given keeps its path from there. Names that still clash are numbered. */
function pictureFile(file: string, operands: string[], out: string, taken: Set<string>): string {
  const below = operands.map((folder) => path.relative(folder, file)).find((relative) => relative !== '' && !relative.startsWith('..'));
  const stem = path.join(out, path.dirname(below ?? ''), classNameOf(file));
  let name = `${stem}.png`;
  for (let number = 2; taken.has(name.toLowerCase()); number++) name = `${stem}-${number}.png`;
  taken.add(name.toLowerCase());
  return name;
}

function reportWarnings(report: Report, { form, texts }: FormPair, { components, warnings }: Picture): void {
  const all = [...components.flatMap(({ name, cause }) => (cause ? [{ component: name, message: `It is drawn as a placeholder. ${cause}` }] : [])), ...warnings];
  const lines = all.length > 0 ? new LineIndex(form.text) : undefined;
  for (const { component, message } of all) report.warning(texts.formFile, lines?.placeOf(form.components.get(component)?.element.start ?? 0), `${component}: ${message}`);
}

export const render: Command = {
  name: 'form render',
  summary: 'Draw each form to a PNG, with real Swing',
  operands: ['PATH…'],
  options: {
    out: { value: 'DIR', required: true, help: 'the folder for the pictures' },
    ...JVM_OPTIONS,
    scale: { value: 'N', help: 'pixels in the PNG for each pixel of the form; 1 by default' },
    'look-and-feel': { value: 'NAME', help: "Metal (the default), Nimbus, a class, or auto for the one that the form's class installs" },
    ...JSON_OPTION,
  },
  example: 'form render src --out pictures --classpath build/classes',
  async run(invocation) {
    const { operands, option, flag } = invocation;
    const scale = Number(option('scale') ?? 1);
    if (!(scale >= 0.1 && scale <= 8)) throw new UserError(`--scale must be a number from 0.1 to 8, not "${option('scale')}".`);
    const [report, classPath, taken] = [new Report(flag('json')), classPathOf(invocation), new Set<string>()];
    let helper: JvmHelper | undefined;
    let painter: Painter | Error;
    try {
      helper = helperFor(invocation);
      helper.start();
      painter = new Painter(helper);
    } catch (error) {
      painter = error as Error;
    }
    await eachForm(operands, new Workspace(classPath), report, {}, async ({ pair }, file) => {
      if (painter instanceof Error) throw painter;
      const drawn = await painter.draw(pair, { classPath, scale, lookAndFeel: option('look-and-feel') });
      const picture = pictureFile(file, operands, option('out') ?? '', taken);
      fs.mkdirSync(path.dirname(picture), { recursive: true });
      writeFiles([{ file: picture, bytes: Buffer.from(drawn.png.buffer, drawn.png.byteOffset, drawn.png.length) }]);
      const components = drawn.components.map(({ name, x, y, width, height, cause, shown }) => ({ name, x, y, width, height, placeholder: cause !== undefined, visible: Boolean(shown) }));
      report.entry({ file, picture, width: drawn.width, height: drawn.height, components, warnings: drawn.warnings });
      report.line(picture);
      if (!flag('json')) reportWarnings(report, pair, drawn);
    });
    helper?.dispose();
    return report.finish();
  },
};
