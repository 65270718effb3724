import fs from 'node:fs';
import { type DecodedText, decodeText } from './encoding';
import { messageOf, UserError } from './problems';
import { replaceFile } from './replace-file';

const MIB = 1024 * 1024;

/** Reads a whole file, and refuses one past `limit` bytes before reading it. */
export function readBytes(file: string, limit: number): Buffer {
  try {
    const stats = fs.statSync(file);
    if (stats.size > limit) throw new Error(`The file has ${(stats.size / MIB).toFixed(1)} MiB, and the limit is ${limit / MIB} MiB.`);
    return fs.readFileSync(file);
  } catch (error) {
    throw new UserError(messageOf(error), file);
  }
}

/** `declared` names the encoding that the file or its project states, if any. */
export function readText(file: string, limit: number, declared?: string | ((bytes: Buffer) => string | undefined)): DecodedText {
  const bytes = readBytes(file, limit);
  return decodeText(bytes, typeof declared === 'function' ? declared(bytes) : declared);
}

/** Also true for root when no write bit is set: the owner meant the file to stay as it is. */
export function isReadOnly(file: string): boolean {
  if (!fs.existsSync(file)) return false;
  try {
    fs.accessSync(file, fs.constants.W_OK);
    return (fs.statSync(file).mode & 0o222) === 0;
  } catch {
    return true;
  }
}

export const READ_ONLY = 'The file is read-only. Make it writable and try again.';

/**
 * Replaces each file atomically, keeping its mode and following links. None is touched if one is read-only,
 * and when a write fails, the files before it get their old bytes back.
 */
export function writeFiles(files: readonly { file: string; bytes: Buffer }[]): void {
  const locked = files.find(({ file }) => isReadOnly(file));
  if (locked) throw new UserError(READ_ONLY, locked.file);
  const undo: (() => void)[] = [];
  for (const [index, { file, bytes }] of files.entries()) {
    try {
      const previous = index < files.length - 1 && fs.existsSync(file) ? fs.readFileSync(file) : undefined;
      replaceFile(file, bytes);
      undo.push(() => (previous ? replaceFile(file, previous) : fs.rmSync(file)));
    } catch (error) {
      for (const restore of undo) restore();
      throw error instanceof UserError ? error : new UserError(messageOf(error), file);
    }
  }
}
