import fs from 'node:fs';
import { UserError } from '@shared/text/problems';
import { onDisk, replaceFile } from '@shared/text/replace-file';

export const STORE_VERSION = 1;

/** It can stand in a file's name. */
export const isPlainName = (value: unknown): boolean => typeof value === 'string' && /^\w+$/.test(value);
export const isOptionalText = (value: unknown): boolean => value === undefined || typeof value === 'string';
export const isOptionalTime = (value: unknown): boolean => value === undefined || (typeof value === 'number' && !Number.isNaN(new Date(value).getTime()));

class DamagedFile extends UserError {}

export function checkVersion(version: unknown, file: string): void {
  if (typeof version === 'number' && version > STORE_VERSION) {
    throw new UserError('A later version of Beanery Feeds wrote this. Update the extension.', file);
  }
}

/** A JSON file of the store, with its version. It is only ever replaced whole, so reading needs no lock. */
export class StoredFile<T extends object> {
  private seen: string | undefined;

  constructor(readonly file: string, private readonly isValid: (data: Partial<T>) => boolean) {}

  /** Whether another process has replaced it since it was last read or written here. */
  hasChanged(): boolean {
    return this.signature() !== this.seen;
  }

  /** Nothing where there is no such file. */
  read(): T | undefined {
    const signature = this.signature();
    const data = signature === '' ? undefined : this.parse(onDisk(this.file, () => fs.readFileSync(this.file, 'utf8')));
    this.seen = signature;
    return data;
  }

  /** For what the next refresh brings back: a damaged file counts as none. */
  readIfSound(): T | undefined {
    try {
      return this.read();
    } catch (error) {
      if (!(error instanceof DamagedFile)) throw error;
      this.seen = this.signature();
      return undefined;
    }
  }

  write(data: T, indent?: number): void {
    replaceFile(this.file, JSON.stringify({ version: STORE_VERSION, ...data }, undefined, indent));
    this.seen = this.signature();
  }

  private parse(text: string): T {
    try {
      const { version, ...data } = JSON.parse(text.trim()) as { version: unknown };
      checkVersion(version, this.file);
      if (this.isValid(data)) return data as T;
    } catch (error) {
      if (error instanceof UserError) throw error;
    }
    throw new DamagedFile('The file is damaged, and is left as it is. Mend it, or move it away to start anew.', this.file);
  }

  private signature(): string {
    const stats = onDisk(this.file, () => fs.statSync(this.file, { throwIfNoEntry: false }));
    return stats ? `${stats.ino} ${stats.mtimeMs} ${stats.size}` : '';
  }
}
