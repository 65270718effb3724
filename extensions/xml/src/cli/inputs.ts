import fs from 'node:fs';
import path from 'node:path';
import type { Invocation, OptionSpec } from '@shared/cli/command';
import { findFiles } from '@shared/cli/files';
import type { Report } from '@shared/cli/report';
import { UserError } from '@shared/text/problems';
import { defaultCacheFolder } from '../model/input/downloads';
import type { Access } from '../model/input/resources';

export const CATALOG_OPTION: Record<string, OptionSpec> = {
  catalog: { value: 'FILE', help: 'resolve ids through this OASIS catalog; may be repeated' },
};

export const DOCUMENT_ENDINGS = ['.xml'];
export const VALIDATED_ENDINGS = [...DOCUMENT_ENDINGS, '.xsd', '.dtd'];
export const XML_ENDINGS = [...VALIDATED_ENDINGS, '.xsl', '.xslt', '.xhtml', '.svg', '.wsdl'];

/** The working folder, and the folder of each file that the user named. */
export function accessFor({ optionValues }: Invocation, ...files: string[]): Access {
  const catalogs = optionValues('catalog');
  const missing = catalogs.find((catalog) => !fs.existsSync(catalog));
  if (missing !== undefined) throw new UserError('There is no such catalog. Check the path.', missing);
  return {
    folders: [process.cwd(), ...files.map((file) => path.dirname(path.resolve(file)))],
    catalogs: catalogs.map((catalog) => path.resolve(catalog)),
    cacheFolder: defaultCacheFolder(),
  };
}

/** The values of an option such as `--param NAME=VALUE`. */
export const pairsOf = ({ optionValues }: Invocation, option: string): Record<string, string> => Object.fromEntries(optionValues(option).map((pair) => {
  const equals = pair.indexOf('=');
  if (equals < 1) throw new UserError(`--${option} needs the form NAME=VALUE, not "${pair}".`);
  return [pair.slice(0, equals), pair.slice(equals + 1)];
}));

export function choiceOf<Choice extends string>({ option }: Invocation, name: string, choices: readonly Choice[]): Choice | undefined {
  const given = option(name);
  const choice = choices.find((each) => each === given?.toLowerCase());
  if (given !== undefined && !choice) throw new UserError(`--${name} must be ${choices.join(' or ')}, not "${given}".`);
  return choice;
}

export const shownPath = (file: string): string =>
  (path.isAbsolute(file) && !path.relative('', file).startsWith('..') ? path.relative('', file) : file);

/** The model names files by their absolute paths. Output names them as the user did. */
export const asGiven = (error: unknown, file: string): unknown => (error instanceof UserError && error.file
  ? new UserError(error.reason, path.resolve(error.file) === path.resolve(file) ? file : shownPath(error.file), error.place) : error);

/** One bad file never stops the others. */
export async function forEachFile(
  paths: string[], endings: string[], report: Report, handle: (file: string) => void | Promise<void>, failureFields: object = {},
): Promise<void> {
  for (const { file, error } of findFiles(paths, endings)) {
    report.progress(file);
    try {
      if (error) throw new UserError(error);
      await handle(file);
    } catch (failure) {
      report.failure(file, asGiven(failure, file), failureFields);
    }
  }
}
