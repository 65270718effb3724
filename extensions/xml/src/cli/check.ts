import { type Command, type ExitCode, type Invocation, JSON_OPTION } from '@shared/cli/command';
import { Report } from '@shared/cli/report';
import { readBytes } from '@shared/text/files';
import { messageOf, UserError } from '@shared/text/problems';
import { check, type CheckResult } from '../model/check/check';
import type { Finding } from '../model/check/findings';
import { withDownloads } from '../model/input/downloads';
import { displayName, uriOf } from '../model/input/paths';
import { decodeXml, encodingConflict, isPlainUtf8 } from '../model/input/source';
import { LIMITS } from '../model/limits';
import { accessFor, CATALOG_OPTION, forEachFile, shownPath, VALIDATED_ENDINGS, XML_ENDINGS } from './inputs';

async function findingsOf(file: string, level: 'well-formed' | 'valid', invocation: Invocation, report: Report): Promise<Finding[]> {
  const bytes = readBytes(file, LIMITS.fileBytes);
  const encodingFault = (message: string, place = { line: 1, column: 1 }): Finding => ({ ...place, end: place, message, severity: 'error' });
  let decoded;
  try {
    decoded = isPlainUtf8(bytes) ? undefined : decodeXml(bytes, file);
  } catch (error) {
    if (error instanceof UserError && error.place) return [encodingFault(error.reason, error.place)];
    throw error;
  }
  const schema = invocation.option('schema');
  const access = accessFor(invocation, file, schema ?? file);
  // For a DTD, being well-formed says little.
  const attempt = (): Promise<CheckResult> =>
    check({
      uri: uriOf(file), content: decoded?.text ?? bytes, level: /\.dtd$/i.test(file) ? 'valid' : level, access, schema: schema && uriOf(schema),
    });
  const { findings } = await withDownloads(
    attempt, () => invocation.flag('fetch'), access.cacheFolder, (error) => report.warning(file, undefined, messageOf(error)),
  );
  const conflict = decoded && encodingConflict(decoded);
  return conflict ? [encodingFault(conflict), ...findings] : findings;
}

async function run(invocation: Invocation, level: 'well-formed' | 'valid'): Promise<ExitCode> {
  const report = new Report(invocation.flag('json'));
  accessFor(invocation);
  await forEachFile(invocation.operands, level === 'valid' ? VALIDATED_ENDINGS : XML_ENDINGS, report, async (file) => {
    const listed = { error: [] as object[], warning: [] as object[] };
    for (const { line, column, message: own, severity, origin } of await findingsOf(file, level, invocation, report)) {
      const message = origin ? `In ${shownPath(displayName(origin.uri))}:${origin.line}:${origin.column}: ${own}` : own;
      listed[severity].push({ line, column, message });
      if (severity === 'error') report.finding(file, { line, column }, message);
      else if (!invocation.flag('json')) report.warning(file, { line, column }, message);
    }
    report.entry({ file, ok: listed.error.length === 0, problems: listed.error, warnings: listed.warning });
  }, { ok: false, problems: [] });
  return report.finish();
}

const OPTIONS = { ...CATALOG_OPTION, fetch: { help: 'download remote DTDs and schemas that are not in the cache yet' }, ...JSON_OPTION };

export const checkCommands: Command[] = [
  {
    name: 'xml check', summary: 'Test that documents are well-formed, and check DTDs', operands: ['PATH…'], options: OPTIONS,
    example: 'xml check src/main/resources', run: (invocation) => run(invocation, 'well-formed'),
  },
  {
    name: 'xml validate', summary: 'Validate documents against the DTD or XSD that they name', operands: ['PATH…'],
    options: { schema: { value: 'FILE', help: 'validate against this XSD instead' }, ...OPTIONS },
    example: 'xml validate inventory.xml --catalog catalog.xml', run: (invocation) => run(invocation, 'valid'),
  },
];
