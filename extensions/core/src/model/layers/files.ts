import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Layer, readLayer } from '@shared/platform/layers/read';
import { declaredXmlEncoding } from '@shared/text/encoding';
import { readText } from '@shared/text/files';
import { messageOf, UserError } from '@shared/text/problems';
import { LIMITS } from '../limits';

const causeOf = (error: unknown): string => (error instanceof UserError ? error.reason : messageOf(error));

/** An extension's texts as VS Code keeps them: `package.nls.pt-br.json` over `package.nls.pt.json` over `package.nls.json`. */
function readMessages(folder: string, language: string, problems: string[]): Map<string, string> {
  const parts = language.toLowerCase().split('-');
  const names = ['', ...parts.map((_, index) => `.${parts.slice(0, index + 1).join('-')}`)].map((suffix) => `package.nls${suffix}.json`);
  return new Map(names.filter((name) => fs.existsSync(path.join(folder, name))).flatMap((name) => {
    try {
      const texts = JSON.parse(readText(path.join(folder, name), LIMITS.layerBytes).text) as Record<string, string | { message: string }>;
      return Object.entries(texts).map(([id, text]) => [id, typeof text === 'string' ? text : text.message] as const);
    } catch (error) {
      problems.push(`${name}: ${causeOf(error)}`);
      return [];
    }
  }));
}

/** Never throws: what cannot be read is a problem. `texts` says where and in which language `bundlevalue` is looked up. */
export function readLayerFile(owner: string, file: string, texts?: { folder: string; language: string }): Layer {
  try {
    const { text, encoding } = readText(file, LIMITS.layerBytes, declaredXmlEncoding);
    if (encoding.guessed) throw new UserError('The file is not UTF-8. Save it as that, or name its encoding in its XML declaration.');
    const faults: string[] = [];
    const messages = texts && text.includes('bundlevalue') ? readMessages(texts.folder, texts.language, faults) : undefined;
    const { entries, problems } = readLayer({ owner, uri: pathToFileURL(file).href, text, messages });
    return { entries, problems: [...faults, ...problems] };
  } catch (error) {
    return { entries: [], problems: [causeOf(error)] };
  }
}
