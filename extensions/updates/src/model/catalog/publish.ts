import fs from 'node:fs';
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { hasCredentials, webUrl, withoutCredentials } from '@shared/net/address';
import { hasMoreTagsThan } from '@shared/text/count-tags';
import { writeFiles } from '@shared/text/files';
import { messageOf, UserError } from '@shared/text/problems';
import { counted } from '@shared/text/wording';
import { LIMITS } from '../limits';
import { CATALOG_NAME } from '../location';
import { labelOf, type Release } from '../module';
import { readVsix } from '../vsix/read';
import { catalogText } from './write';

export interface Scan {
  found: { file: string; release: Release }[];
  failures: { file: string; error: unknown }[];
}

/** Hidden files are left out: macOS writes a `._NAME.vsix` beside each file on a shared folder. */
function vsixFilesBelow(folder: string): string[] {
  return fs.readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1)).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
    return entry.isDirectory() ? vsixFilesBelow(file) : /\.vsix$/i.test(entry.name) ? [file] : [];
  });
}

/** Reads every VSIX below a folder. One that is faulty, or that gives a version a second content, stops no other. */
export async function scanFolder(folder: string, onFile?: (file: string) => void): Promise<Scan> {
  const scan: Scan = { found: [], failures: [] };
  const seen = new Map<string, Scan['found'][number]>();
  let files: string[];
  try {
    files = vsixFilesBelow(folder);
  } catch (error) {
    throw new UserError(messageOf(error), folder);
  }
  for (const file of files) {
    onFile?.(file);
    // An editor stays responsive between two large files.
    await setImmediate();
    try {
      const { release } = readVsix(file);
      const key = `${labelOf(release)} ${release.platform}`;
      const twin = seen.get(key);
      if (twin && twin.release.sha256 !== release.sha256) {
        throw new UserError(`${twin.file} is also ${labelOf(release)}, with another content. Remove one, or raise its version.`, file);
      }
      if (!twin) seen.set(key, { file, release });
    } catch (error) {
      scan.failures.push({ file, error });
    }
  }
  return { ...scan, found: [...seen.values()] };
}

/** What goes before each file's path in the catalog. */
export function distributionPrefix(baseUrl = ''): string {
  if (baseUrl === '') return '';
  const url = webUrl(baseUrl);
  if (!url || url.search || url.hash || hasCredentials(url)) {
    throw new UserError(`"${withoutCredentials(baseUrl)}" is not the https or http address of a folder, without a query or password.`);
  }
  return url.href.replace(/\/?$/, '/');
}

const withoutTimestamp = (text: string): string => text.replace(/ timestamp="[^"]*"/, '');

/** Writes the folder's `updates.xml`, unless it would say the same as before. */
export async function publish(folder: string, baseUrl?: string, onFile?: (file: string) => void): Promise<Scan & { catalog: string }> {
  const prefix = distributionPrefix(baseUrl);
  const { found, failures } = await scanFolder(folder, onFile);
  const catalog = path.join(folder, CATALOG_NAME);
  const previous = fs.existsSync(catalog) ? fs.readFileSync(catalog, 'utf8') : undefined;
  if (found.length + failures.length === 0 && previous === undefined) {
    throw new UserError('There are no VSIX files in this folder. Copy some into it.', folder);
  }
  const published = found.map(({ file, release }) => ({
    file,
    release: {
      ...release,
      distribution: prefix + path.relative(folder, file).split(path.sep).map(encodeURIComponent).join('/'),
      released: release.released ?? fs.statSync(file).mtime.toISOString().slice(0, 10),
    },
  }));
  const text = catalogText(published.map(({ release }) => release), new Date());
  // The catalog that is there still serves, and this one would be refused by every reader.
  if (Buffer.byteLength(text) > LIMITS.catalogBytes || hasMoreTagsThan(LIMITS.tags, text)) {
    throw new UserError(`A catalog of ${counted(found.length, 'file')} would be too large to read. Move old versions out of the folder.`, catalog);
  }
  if (withoutTimestamp(text) !== withoutTimestamp(previous ?? '')) writeFiles([{ file: catalog, bytes: Buffer.from(text) }]);
  return { found: published, failures, catalog };
}
