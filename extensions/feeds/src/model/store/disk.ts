import fs from 'node:fs';
import path from 'node:path';
import { messageOf, UserError } from '@shared/text/problems';

const RENAME_ATTEMPTS = 20;

/** Gives a file system error its file and a plain cause. */
export function onDisk<T>(file: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw error instanceof UserError ? error : new UserError(messageOf(error), file);
  }
}

/** Windows refuses to replace a file in the moment that another process reads it. */
function rename(from: string, to: string, attempt = 1): void {
  try {
    fs.renameSync(from, to);
  } catch (error) {
    if (process.platform !== 'win32' || attempt === RENAME_ATTEMPTS) throw error;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    rename(from, to, attempt + 1);
  }
}

/** Replaces a file whole or not at all. write-file-atomic would not do: it takes a write that a filling disk cut short for a complete one. */
export function replaceFile(file: string, content: string | Buffer): void {
  const draft = `${file}.${process.pid}.new`;
  onDisk(file, () => {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    try {
      fs.writeFileSync(draft, content, { flush: true });
      rename(draft, file);
    } finally {
      fs.rmSync(draft, { force: true });
    }
  });
}
