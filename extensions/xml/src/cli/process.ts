import fs from 'node:fs';
import path from 'node:path';
import { type Command, Exit, JSON_OPTION } from '@shared/cli/command';
import { Report } from '@shared/cli/report';
import { applyEdits } from '@shared/text/edits';
import { encodeText } from '@shared/text/encoding';
import { writeFiles } from '@shared/text/files';
import { UserError } from '@shared/text/problems';
import { indentUnit } from '../model/edit/layout';
import { Resources } from '../model/input/resources';
import { displayName, isSameFile, uriOf } from '../model/input/paths';
import { readSource, readXml } from '../model/input/source';
import { JOBS } from '../model/jobs/jobs';
import { Lane } from '../model/jobs/lane';
import { resultBytes } from '../model/xslt/serialize';
import { linkedStyleSheet } from '../model/xslt/linked';
import { accessFor, asGiven, CATALOG_OPTION, DOCUMENT_ENDINGS, forEachFile, pairsOf, XML_ENDINGS } from './inputs';

const xpath: Command = {
  name: 'xml xpath', summary: 'Evaluate an XPath 1.0 expression', operands: ['EXPRESSION', 'PATH…'],
  options: {
    ns: { value: 'PREFIX=URI', help: "declare a prefix; the document's own are known, and _ is its default namespace" },
    values: { help: 'print the values alone, without their places' }, ...CATALOG_OPTION, ...JSON_OPTION,
  },
  example: `xml xpath "//part[@stock < 5]/name" inventory.xml`,
  async run(invocation) {
    const [expression = '', ...paths] = invocation.operands;
    const namespaces = pairsOf(invocation, 'ns');
    const report = new Report(invocation.flag('json'));
    await forEachFile(paths, DOCUMENT_ENDINGS, report, async (file) => {
      const result = await JOBS.xpath({ source: readSource(file), access: accessFor(invocation, file), expression, namespaces });
      if (result.type !== 'nodes') {
        report.entry({ file, type: result.type, value: result.value });
        return report.line(invocation.flag('values') || (paths.length === 1 && paths[0] === file) ? result.value : `${file}: ${result.value}`);
      }
      report.entry({
        file, type: 'nodes', nodes: result.matches.map(({ line, column, type, path: where, value }) => ({ line, column, type, path: where, value })),
      });
      if (result.hint) report.warning(file, undefined, result.hint);
      for (const { line, column, value } of result.matches) {
        report.line(invocation.flag('values') ? value : `${file}:${line}:${column}: ${value.replace(/\s+/g, ' ').trim()}`);
      }
    });
    return report.finish();
  },
};

const xslt: Command = {
  name: 'xml xslt', summary: 'Transform a document with XSLT 1.0, by default with the style sheet that it names', operands: ['FILE', '[STYLESHEET]'],
  options: {
    out: { value: 'FILE', help: 'write the result here' },
    param: { value: 'NAME=VALUE', help: 'set a parameter to a string; may be repeated' }, ...CATALOG_OPTION, ...JSON_OPTION,
  },
  example: 'xml xslt inventory.xml report.xsl --param title=Stock --out report.html',
  async run(invocation) {
    // The style sheet may come first, as it does for other processors.
    const operands = /\.xslt?$/i.test(invocation.operands[0] ?? '') && !/\.xslt?$/i.test(invocation.operands[1] ?? '.xsl')
      ? invocation.operands.toReversed()
      : invocation.operands;
    const [[file = '', named], out] = [operands, invocation.option('out')];
    const [access, parameters] = [accessFor(invocation, ...operands), pairsOf(invocation, 'param')];
    const requireOther = (input: string): void => {
      if (out !== undefined && isSameFile(input, out)) throw new UserError('The result would replace its own input.', out);
    };
    operands.forEach(requireOther);
    const [report, lane] = [new Report(invocation.flag('json')), new Lane()];
    try {
      const source = readSource(file);
      const systemId = linkedStyleSheet(source.text);
      if (named === undefined && systemId === undefined) throw new UserError('The document names no style sheet. Give one after it.');
      const sheet = named === undefined ? new Resources(access).load({ systemId }, source.uri) : readSource(named);
      requireOther(displayName(sheet.uri));
      const result = await lane.run('xslt', { source, sheet, access, parameters });
      for (const message of invocation.flag('json') ? [] : result.messages) process.stderr.write(`${message}\n`);
      report.entry({ file, ...result });
      if (out !== undefined) {
        fs.mkdirSync(path.dirname(out), { recursive: true });
        writeFiles([{ file: out, bytes: resultBytes(result) }]);
      } else if (!invocation.flag('json')) process.stdout.write(resultBytes(result));
    } catch (error) {
      report.failure(file, asGiven(error, file));
    } finally {
      lane.dispose();
    }
    return report.finish();
  },
};

const format: Command = {
  name: 'xml format', summary: 'Indent documents in place, without changing their meaning', operands: ['PATH…'],
  options: {
    indent: { value: 'N|tab', help: 'spaces for each level; by default, what the document uses' },
    check: { help: 'write nothing, and list the files that would change' }, ...CATALOG_OPTION, ...JSON_OPTION,
  },
  example: 'xml format src/main/resources --check',
  async run(invocation) {
    const wanted = invocation.option('indent');
    if (wanted !== undefined && !/^(tab|\d)$/.test(wanted)) throw new UserError(`--indent must be a number up to 9 or "tab", not "${wanted}".`);
    const report = new Report(invocation.flag('json'));
    await forEachFile(invocation.operands, XML_ENDINGS, report, (file) => {
      const { text, encoding } = readXml(file);
      const indent = wanted === undefined ? indentUnit(text) : wanted === 'tab' ? '\t' : ' '.repeat(Number(wanted));
      const edits = JOBS.format({ source: { uri: uriOf(file), text }, access: accessFor(invocation, file), indent });
      if (edits.length > 0 && invocation.flag('check')) report.finding(file, undefined, 'The file is not formatted.');
      else if (edits.length > 0) {
        writeFiles([{ file, bytes: encodeText(applyEdits(text, edits), encoding) }]);
        report.line(`Formatted ${file}`);
      }
      report.entry({ file, changed: edits.length > 0 });
    });
    return report.finish();
  },
};

const resolve: Command = {
  name: 'xml resolve', summary: 'Say where catalogs lead a public id, a system id or a URI', operands: ['ID'],
  options: { ...CATALOG_OPTION, ...JSON_OPTION },
  example: 'xml resolve "-//Example//DTD Parts 1.0//EN" --catalog catalog.xml',
  run(invocation) {
    const [id = ''] = invocation.operands;
    const [resources, report] = [new Resources(accessFor(invocation)), new Report(invocation.flag('json'))];
    const uri = resources.resolve({ systemId: id }) ?? resources.resolve({ publicId: id });
    if (resources.catalogFaults[0]) throw new UserError(resources.catalogFaults[0]);
    report.entry({ id, uri: uri ?? null });
    report.line(uri ?? `No catalog knows "${id}".`);
    report.finish();
    return uri === undefined ? Exit.findings : Exit.clean;
  },
};

export const processCommands = [xpath, xslt, format, resolve];
