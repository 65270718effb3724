import path from 'node:path';
import { type Command, JSON_OPTION } from '@shared/cli/command';
import { Report } from '@shared/cli/report';
import type { GeneratorName } from '../model/generate/generators';
import { writeGenerated } from '../model/generate/stamp';
import { readSource } from '../model/input/source';
import { JOBS } from '../model/jobs/jobs';
import { accessFor, CATALOG_OPTION, forEachFile } from './inputs';

const JAVA_OPTIONS = {
  package: { value: 'NAME', help: 'the Java package, whose folders are made below --out' },
  name: { value: 'NAME', help: 'what the names of the classes start with; by default, the name of the DTD' },
};
const SAID = { created: 'Created', updated: 'Updated', unchanged: 'Up to date:', kept: 'Kept your version of' };

const command = (generator: GeneratorName, what: string, isJava = false): Command => ({
  name: `xml ${generator}`,
  summary: `Generate ${what} from a DTD, or from a document's DTD`,
  operands: ['PATH…'],
  options: {
    out: { value: 'DIR', help: 'where to write; by default, beside the DTD' }, ...(isJava && JAVA_OPTIONS), ...CATALOG_OPTION, ...JSON_OPTION,
  },
  example: `xml ${generator} inventory.dtd${isJava ? ' --out src/main/java --package com.example.parts' : ''}`,
  async run(invocation) {
    const { option } = invocation;
    const report = new Report(invocation.flag('json'));
    await forEachFile(invocation.operands, ['.dtd'], report, async (file) => {
      const target = { name: option('name'), packageName: option('package') };
      const files = await JOBS.generate({ source: readSource(file), access: accessFor(invocation, file), generator, target });
      const generated = writeGenerated(option('out') ?? path.dirname(file), files).map((outcome) => ({ file: outcome.file, state: outcome.state }));
      for (const outcome of generated) report.line(`${SAID[outcome.state]} ${outcome.file}`);
      report.entry({ file, generated });
    });
    return report.finish();
  },
});

export const generateCommands = [
  command('docs', 'XHTML documentation'), command('css', 'a CSS skeleton'),
  command('sax', 'a Java SAX handler, its stub and a parser', true), command('dom', 'a Java DOM scanner', true),
];
