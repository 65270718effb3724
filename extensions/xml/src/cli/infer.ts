import fs from 'node:fs';
import path from 'node:path';
import { type Command, type ExitCode, type Invocation, JSON_OPTION } from '@shared/cli/command';
import { Report } from '@shared/cli/report';
import { applyEdits } from '@shared/text/edits';
import { encodeText } from '@shared/text/encoding';
import { writeFiles } from '@shared/text/files';
import { UserError } from '@shared/text/problems';
import { attachDtd } from '../model/edit/attach';
import { drawRules } from '../model/infer/draw';
import { dtdExporter } from '../model/infer/export-dtd';
import { xsdExporter } from '../model/infer/export-xsd';
import { combine } from '../model/infer/read';
import { SIMPLIFIERS } from '../model/infer/simplify';
import { type Rules, runStages, type Stages } from '../model/infer/stages';
import { isSameFile, relativeReference } from '../model/input/paths';
import { readSource, readXml } from '../model/input/source';
import { JOBS } from '../model/jobs/jobs';
import { accessFor, asGiven, CATALOG_OPTION, choiceOf, DOCUMENT_ENDINGS, forEachFile } from './inputs';

const LAST_STAGES = { read: 'reader', simplify: 'simplifier' } as const;

function attached(file: string, dtd: string): { file: string; bytes: Buffer } {
  try {
    const { text, encoding } = readXml(file);
    return { file, bytes: encodeText(applyEdits(text, attachDtd(text, relativeReference(file, dtd))), encoding) };
  } catch (error) {
    throw error instanceof UserError ? asGiven(new UserError(error.reason, file, error.place), file) : error;
  }
}

async function run(invocation: Invocation): Promise<ExitCode> {
  const { flag, option } = invocation;
  const [format, out] = [choiceOf(invocation, 'to', ['dtd', 'xsd']), option('out')];
  const drawn = choiceOf(invocation, 'draw', ['read', 'simplify']);
  const simplify = SIMPLIFIERS[choiceOf(invocation, 'simplifier', ['ordered', 'any-order']) ?? 'ordered'];
  if (flag('attach') && (format !== 'dtd' || out === undefined || drawn)) throw new UserError('--attach needs --to dtd and --out FILE.');
  const exporter = format === 'dtd' ? dtdExporter : xsdExporter;
  const report = new Report(flag('json'));
  const read = new Map<string, Rules>();
  await forEachFile(invocation.operands, DOCUMENT_ENDINGS, report, async (file) => {
    read.set(file, await JOBS.observe({ source: readSource(file), access: accessFor(invocation, file), namespaces: exporter.namespaces }));
  });
  if (read.size === 0) {
    if (report.finish() === 0) throw new UserError('No .xml file was found. Name the documents to infer from.');
    return 2;
  }
  const stages: Stages = { reader: { read: () => combine([...read.values()]) }, simplifier: { simplify }, exporter };
  const options = { name: path.parse(out ?? 'schema').name, single: out === undefined };
  const { rules, files } = await runStages(
    stages, [], options, { signal: new AbortController().signal, progress: () => undefined }, drawn && LAST_STAGES[drawn],
  );
  const results = (drawn ? [{ name: '', text: drawRules(rules) }] : files)
    .map(({ name, text }, index) => ({ file: out === undefined || index === 0 ? out ?? '-' : path.join(path.dirname(out), name), text }));
  if (out !== undefined) {
    const taken = results.find(({ file }) =>
      fs.existsSync(file) && (!flag('force') || [...read.keys()].some((input) => isSameFile(input, file))));
    if (taken) throw new UserError('The file exists. Choose another name, or replace an earlier result with --force.', taken.file);
    const documents = flag('attach') ? [...read.keys()].map((file) => attached(file, out)) : [];
    fs.mkdirSync(path.dirname(out), { recursive: true });
    writeFiles([...results.map(({ file, text }) => ({ file, bytes: Buffer.from(text) })), ...documents]);
  }
  for (const { file, text } of results) {
    report.entry({ file, text });
    report.line(out === undefined ? text.trimEnd() : `Wrote ${file}`);
  }
  return report.finish();
}

export const inferCommand: Command = {
  name: 'xml infer', summary: 'Print a schema that all the documents satisfy', operands: ['FILE…'], run,
  options: {
    to: { value: 'dtd|xsd', required: true, help: 'the kind of schema' },
    out: { value: 'FILE', help: 'write it here; each further namespace gets a file beside it' },
    force: { help: 'replace a file that exists' },
    attach: { help: 'make the documents name the new DTD' },
    simplifier: { value: 'NAME', help: 'ordered (the default) or any-order' },
    draw: { value: 'read|simplify', help: 'give an SVG picture of the rules after that stage instead' },
    ...CATALOG_OPTION, ...JSON_OPTION,
  },
  example: 'xml infer orders --to xsd --out order.xsd',
};
