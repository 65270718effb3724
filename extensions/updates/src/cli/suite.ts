import fs from 'node:fs';
import path from 'node:path';
import { type Command, Exit, JSON_OPTION } from '@shared/cli/command';
import { Report } from '@shared/cli/report';
import { buildSuite } from '../model/suite/build';
import { readSuite } from '../model/suite/definition';
import { packFolder } from '../model/suite/module-folder';
import { createFromTemplate } from '../model/suite/templates';
import { writeInto } from '../model/vsix/write';

/** The VSIX files that come with the `beanery` command, by id. */
function bundledModules(): Map<string, string> {
  const folder = path.join(__dirname, '../../../dist');
  const names = fs.existsSync(folder) ? fs.readdirSync(folder).filter((name) => name.endsWith('.vsix')) : [];
  // A checkout may still hold the files of an earlier version.
  names.sort(new Intl.Collator('en', { numeric: true }).compare);
  return new Map(names.map((name) => [`beanery.${name.replace(/-\d.*/, '')}`, path.join(folder, name)]));
}

const build: Command = {
  name: 'suite build',
  summary: "Build a suite's pack, its centre and its ZIP with launchers",
  operands: ['FILE_OR_DIR'],
  options: { out: { value: 'DIR', help: 'where to write; by default, dist beside the suite file' }, ...JSON_OPTION },
  example: 'suite build morning-paper/suite.json',
  async run({ operands: [location = ''], option, flag }) {
    const report = new Report(flag('json'));
    try {
      const suite = readSuite(location);
      const out = option('out') ?? path.join(path.dirname(suite.file), 'dist');
      const { warnings, ...built } = await buildSuite(suite, { out, runtime: __dirname, bundled: bundledModules() });
      for (const warning of warnings) report.warning(suite.file, undefined, warning);
      report.entry({ file: suite.file, ...built });
      for (const { id, version } of built.modules) report.line(`${id} ${version}`);
      for (const file of [built.vsix, built.centre, built.zip]) report.line(`Wrote ${file}`);
    } catch (error) {
      report.failure(location, error);
    }
    return report.finish();
  },
};

const pack: Command = {
  name: 'suite pack-module',
  summary: 'Pack the folder of a module that needs no build step into a VSIX',
  operands: ['DIR…'],
  options: { out: { value: 'DIR', help: 'where to write; by default, here' }, ...JSON_OPTION },
  example: 'suite pack-module reports --out /srv/www/extensions',
  run({ operands, option, flag }) {
    const report = new Report(flag('json'));
    for (const file of operands) {
      try {
        const [vsix] = writeInto(option('out') ?? '.', [packFolder(file)]);
        report.entry({ file, vsix });
        report.line(`Wrote ${vsix}`);
      } catch (error) {
        report.failure(file, error);
      }
    }
    return report.finish();
  },
};

const template = (kind: 'module' | 'suite', name: string, summary: string): Command => ({
  name,
  summary,
  operands: ['DIR'],
  options: {
    publisher: { value: 'NAME', help: 'the first part of its id; "example" by default' },
    title: { value: 'TEXT', help: "by default, the folder's name" },
  },
  example: `${name} reports --publisher acme`,
  run({ operands: [folder = ''], option }) {
    const file = createFromTemplate(kind, { folder, publisher: option('publisher') ?? 'example', title: option('title') }, __dirname);
    process.stdout.write(`Wrote a new ${kind}. Start with ${file}\n`);
    return Exit.clean;
  },
});

export const suiteCommands = [
  build,
  template('suite', 'suite new', 'Start a suite with one module in DIR'),
  template('module', 'suite new-module', 'Start a module in DIR'),
  pack,
];
