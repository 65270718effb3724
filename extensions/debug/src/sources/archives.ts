import fs from 'node:fs';
import path from 'node:path';
import type StreamZip from 'node-stream-zip';
import { cacheFolderFor } from '@shared/java/build/cache';
import { writeFiles } from '@shared/text/files';
import { LIMITS } from '../limits';

export const isArchive = (file: string): boolean => /\.(jar|zip)$/i.test(file);

/** The source JAR of a library: beside it, as Maven keeps it, or in a sibling folder, as Gradle does. */
export function sourceJarOf(jar: string): string | undefined {
  const [folder, base] = [path.dirname(jar), path.basename(jar).replace(/\.jar$/i, '')];
  const siblings = /^[\da-f]{30,}$/.test(path.basename(folder)) ? fs.readdirSync(path.dirname(folder)).map((each) => path.join(folder, '..', each)) : [];
  return [folder, ...siblings]
    .flatMap((each) => ['-sources.jar', '-src.jar', '-src.zip'].map((ending) => path.join(each, base + ending)))
    .find((each) => fs.existsSync(each));
}

/**
 * Copies sources out to read-only files in the cache, so that every editor can show them and keep breakpoints in them.
 * It streams the archive, where `openJarFile` holds it whole: for the JDK's src.zip, that takes four times the memory and several
 * times as long, and the user is waiting for a call stack.
 */
export class SourceArchive {
  private opened: Promise<{ zip: StreamZip.StreamZipAsync; entries: Map<string, StreamZip.ZipEntry> }> | undefined;

  constructor(readonly file: string) {}

  /** `relative` is the path below the source root. An archive that cannot be read has no sources. */
  async extract(relative: string): Promise<string | undefined> {
    try {
      const { size, mtimeMs } = fs.statSync(this.file);
      const copy = path.join(cacheFolderFor('sources', `${this.file} ${size} ${mtimeMs}`), relative);
      if (fs.existsSync(copy)) return copy;
      const { zip, entries } = await (this.opened ??= this.open());
      const entry = entries.get(relative);
      if (!entry || entry.size > LIMITS.sourceBytes) return undefined;
      const bytes = await zip.entryData(entry);
      fs.mkdirSync(path.dirname(copy), { recursive: true });
      if (!fs.existsSync(copy)) writeFiles([{ file: copy, bytes }]);
      fs.chmodSync(copy, 0o444);
      return copy;
    } catch {
      return undefined;
    }
  }

  close(): void {
    this.opened?.then(({ zip }) => zip.close()).catch(() => undefined);
  }

  private async open(): NonNullable<typeof this.opened> {
    const zip = new (await import('node-stream-zip')).default.async({ file: this.file });
    const all = Object.values(await zip.entries());
    // The JDK's archive has a folder for each module, and some libraries keep their project's layout.
    const belowRoot = all.map((entry) => [entry.name.replace(/^(.*src\/main\/java|[^/]+)\//, ''), entry] as const);
    return { zip, entries: new Map([...belowRoot, ...all.map((entry) => [entry.name, entry] as const)]) };
  }
}
