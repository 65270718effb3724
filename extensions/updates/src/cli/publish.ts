import { type Command, JSON_OPTION } from '@shared/cli/command';
import { Report } from '@shared/cli/report';
import { counted } from '@shared/text/wording';
import { publish } from '../model/catalog/publish';
import { catalogUrlOf, defaultNameOf, plainHttpWarning } from '../model/location';
import { labelOf, UNIVERSAL } from '../model/module';
import { registrationVsix } from '../model/registration';
import { writeInto } from '../model/vsix/write';

const catalog: Command = {
  name: 'updates catalog',
  summary: 'Write DIR/updates.xml for the VSIX files below DIR',
  operands: ['DIR'],
  options: { 'base-url': { value: 'URL', help: 'where the files will be, if not beside the catalog' }, ...JSON_OPTION },
  example: 'updates catalog /srv/www/extensions',
  async run({ operands: [folder = ''], option, flag }) {
    const report = new Report(flag('json'));
    try {
      const { found, failures, catalog: file } = await publish(folder, option('base-url'), (each) => report.progress(each));
      for (const { file: vsix, release } of found) {
        const { id, version, platform, size, sha256, distribution } = release;
        report.entry({ file: vsix, id, version, platform, size, sha256, distribution });
        report.line(`${labelOf(release)}${platform === UNIVERSAL ? '' : ` (${platform})`}`);
      }
      for (const failure of failures) report.failure(failure.file, failure.error);
      const warning = plainHttpWarning(option('base-url') ?? '');
      if (warning) report.warning(file, undefined, warning);
      report.line(`${file} lists ${counted(found.length, 'file')}.`);
    } catch (error) {
      report.failure(folder, error);
    }
    return report.finish();
  },
};

const registration: Command = {
  name: 'updates registration',
  summary: 'Write the small VSIX that registers a centre',
  operands: ['CENTRE'],
  options: {
    name: { value: 'NAME', help: "the centre's name; by default, its host or folder" },
    id: { value: 'PUBLISHER.NAME', help: "the extension's id; by default, centres.NAME" },
    'extension-version': { value: 'VERSION', help: "the extension's version; 1.0.0 by default" },
    out: { value: 'DIR', help: 'where to write; by default, here' },
    ...JSON_OPTION,
  },
  example: 'updates registration https://tools.example.com/extensions --name "Team Tools"',
  run({ operands: [location = ''], option, flag }) {
    const report = new Report(flag('json'));
    const url = catalogUrlOf(location, '.');
    const vsix = registrationVsix({ name: option('name') ?? defaultNameOf(url), url }, option('id'), option('extension-version'));
    const [file = ''] = writeInto(option('out') ?? '.', [vsix]);
    const warning = plainHttpWarning(url);
    if (warning) report.warning(file, undefined, warning);
    report.entry({ file, url });
    report.line(`Wrote ${file}`);
    return report.finish();
  },
};

export const publishCommands = [catalog, registration];
