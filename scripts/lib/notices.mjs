import fs from 'node:fs';
import path from 'node:path';
import { readJson, root } from './project.mjs';

/** The licence of every npm package that one of `files` (paths from the root) comes from. */
export function thirdPartyNotices(files) {
  const packages = new Set(files.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^./][^/]*/.exec(file.replaceAll('\\', '/'))?.[0] ?? []));
  const notices = [...packages].sort().map((place) => {
    const folder = path.resolve(root, place);
    const { name, version, license, author } = readJson(path.join(folder, 'package.json'));
    const texts = fs.readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
      .map((file) => fs.readFileSync(path.join(folder, file), 'utf8').trim());
    return [`${name} ${version} (${license})`, ...(texts.length > 0 ? texts : [`By ${author?.name ?? author ?? 'its authors'}.`])].join('\n\n');
  });
  return `${['This extension includes the following software.', ...notices].join(`\n\n${'-'.repeat(78)}\n\n`)}\n`;
}
