import type AdmZip from 'adm-zip';
import { readBytes } from '../text/files';
import { messageOf, UserError } from '../text/problems';

/** A JAR or ZIP, held in memory, so the file itself stays free to be replaced. */
export interface JarFile {
  /** Of its files, with slashes. */
  names: string[];
  has(name: string): boolean;
  /** Undefined where there is no such entry. Throws on one that is damaged or has more than `limit` bytes. */
  read(name: string, limit: number): Buffer | undefined;
}

// Loaded on first use: many runs open no archive.
// eslint-disable-next-line @typescript-eslint/no-require-imports
const archiveOf = (bytes: Buffer): AdmZip => new (require('adm-zip') as typeof AdmZip)(bytes, { noSort: true });

export function openJarFile(file: string, limit: number): JarFile {
  const bytes = readBytes(file, limit);
  const attempt = <Result>(what: string, action: () => Result): Result => {
    try {
      return action();
    } catch (error) {
      throw new UserError(`${what} (${messageOf(error).replace(/^ADM-ZIP: /, '')}).`, file);
    }
  };
  const listed = attempt('This is no JAR or ZIP archive, or a damaged one', () => archiveOf(bytes).getEntries());
  const entries = new Map(
    listed.filter((entry) => !entry.isDirectory).map((entry) => [entry.entryName.replaceAll('\\', '/').replace(/^\.?\//, ''), entry]),
  );
  return {
    names: [...entries.keys()],
    has: (name) => entries.has(name),
    read(name, entryLimit) {
      const entry = entries.get(name);
      if (entry && entry.header.size > entryLimit) throw new UserError(`${name} is larger than the limit of ${entryLimit / 2 ** 20} MiB.`, file);
      return entry && attempt(`${name} is damaged in the archive`, () => entry.getData());
    },
  };
}
