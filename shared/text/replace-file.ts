import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { messageOf, UserError } from './problems';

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

/**
 * Replaces a file whole or not at all, following links and keeping its mode and, for root, its owner. It makes missing folders.
 * write-file-atomic would not do: it takes a write that a filling disk cut short for a complete one.
 */
export function replaceFile(file: string, content: string | Buffer): void {
  onDisk(file, () => {
    const old = fs.statSync(file, { throwIfNoEntry: false });
    const target = old ? fs.realpathSync(file) : file;
    const draft = `${target}.${randomBytes(4).toString('hex')}.new`;
    fs.mkdirSync(path.dirname(target), { recursive: true });
    try {
      fs.writeFileSync(draft, content, { flush: true, flag: 'wx', mode: old?.mode });
      if (old && process.getuid?.() === 0) fs.chownSync(draft, old.uid, old.gid);
      if (old) fs.chmodSync(draft, old.mode);
      rename(draft, target);
    } finally {
      fs.rmSync(draft, { force: true });
    }
  });
}
