import fs from 'node:fs';
import { type Command, JSON_OPTION } from '@shared/cli/command';
import { Report } from '@shared/cli/report';
import { messageOf, UserError } from '@shared/text/problems';
import { printable } from '@shared/text/wording';
import { currentPlatform, OLDEST_VSCODE, PLATFORMS } from '../model/editor';
import { download, inTemporaryFolder } from '../model/install/download';
import { catalogUrlOf, displayOf } from '../model/location';
import { checkedVersion, dependencyFrom, labelOf, type Offer, UNIVERSAL } from '../model/module';
import { planInstall, requestFor } from '../model/plan/plan';
import { Stock } from '../model/plan/stock';
import { readSources } from '../model/sources';

/** What the centres offer, each with its catalog as `file`. One that fails is reported, and stops no other. */
async function offersOf(locations: string[], report: Report): Promise<{ file: string; offer: Offer }[]> {
  const sources = await readSources(locations.map((location) => catalogUrlOf(location, '.')));
  return sources.flatMap(({ url, offers, warnings, error }) => {
    const file = displayOf(url);
    if (error !== undefined) report.failure(file, error);
    for (const { place, message } of warnings) {
      if (!place) report.warning(file, place, message);
      else {
        report.finding(file, place, printable(message));
        report.entry({ file, error: message, ...place });
      }
    }
    return offers.map((offer) => ({ file, offer }));
  });
}

const list: Command = {
  name: 'updates list',
  summary: 'List what centres offer',
  operands: ['CENTRE…'],
  options: JSON_OPTION,
  example: 'updates list https://tools.example.com/extensions',
  async run({ operands, flag }) {
    const report = new Report(flag('json'));
    for (const { file, offer } of await offersOf(operands, report)) {
      const { id, version, platform, name, category, summary, engine, size, sha256, dependencies, members, provides, requires } = offer;
      report.entry({ file, id, version, platform, name, category, summary, engine, size, sha256, dependencies, members, provides, requires });
      report.line(printable(`${labelOf(offer)}${platform === UNIVERSAL ? '' : ` (${platform})`}  ${name}`));
    }
    return report.finish();
  },
};

const plan: Command = {
  name: 'updates plan',
  summary: 'Show what installing extensions into an empty VS Code takes, in order',
  operands: ['ID[@RANGE]…'],
  options: {
    centre: { value: 'CENTRE', help: 'an address or a folder; may be repeated', required: true },
    vscode: { value: 'VERSION', help: `the version of VS Code; ${OLDEST_VSCODE} by default` },
    platform: { value: 'TARGET', help: "such as win32-x64; by default, this machine's" },
    ...JSON_OPTION,
  },
  example: 'updates plan acme.reports --centre ./extensions',
  async run({ operands, option, optionValues, flag }) {
    const report = new Report(flag('json'));
    const editor = { version: checkedVersion(option('vscode') ?? OLDEST_VSCODE), platform: option('platform') ?? currentPlatform() };
    if (option('platform') && !PLATFORMS.includes(editor.platform)) throw new UserError(`--platform must be one of ${PLATFORMS.join(', ')}.`);
    const requests = operands.map((operand) => requestFor(dependencyFrom(operand)));
    const offers = await offersOf(optionValues('centre'), report);
    const { steps, problems, notes } = planInstall(requests, new Stock(offers.map(({ offer }) => offer), [], editor));
    const file = option('centre') ?? '';
    for (const note of notes) report.warning(displayOf(file), undefined, printable(note));
    for (const problem of problems) {
      report.finding(displayOf(file), undefined, printable(problem));
      report.entry({ error: problem });
    }
    for (const { offer, reason } of steps) {
      report.entry({ id: offer.id, version: offer.version, platform: offer.platform, distribution: displayOf(offer.distribution), reason });
      report.line(printable(`${labelOf(offer)}${reason ? `  ${reason}` : ''}`));
    }
    return report.finish();
  },
};

const verify: Command = {
  name: 'updates verify',
  summary: 'Download every file of centres, and compare it with the catalog',
  operands: ['CENTRE…'],
  options: JSON_OPTION,
  example: 'updates verify https://tools.example.com/extensions',
  async run({ operands, flag }) {
    const report = new Report(flag('json'));
    const offers = await offersOf(operands, report);
    await inTemporaryFolder(async (folder) => {
      for (const { file, offer } of offers) {
        report.progress(labelOf(offer));
        const error = await download(offer, folder).then((copy) => void fs.rmSync(copy), messageOf);
        report.entry({ file, id: offer.id, version: offer.version, platform: offer.platform, ok: error === undefined, error });
        if (error === undefined) report.line(`${labelOf(offer)} matches the catalog.`);
        else report.finding(file, undefined, printable(error));
      }
    });
    return report.finish();
  },
};

export const inspectCommands = [list, plan, verify];
