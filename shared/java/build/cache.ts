import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { writeFiles } from '../../text/files';

const FORMAT = 1;
const digest = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 20);

/** A folder for one thing's derived files, outside the user's project. It is safe to delete. */
export function cacheFolderFor(kind: string, identity: string): string {
  const base = process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || path.join(os.homedir(), '.cache');
  return path.join(base, 'beanery', `${kind}-v${FORMAT}`, digest(identity));
}

/** Changes when any of the files does. */
export function stampOf(files: string[]): string {
  return digest(files.map((file) => {
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    return `${file} ${stats?.size} ${stats?.mtimeMs}`;
  }).join('\n'));
}

/** The last successful result for `identity`, while the stamps of its inputs and outputs are what they were then. */
export async function unlessUpToDate<T extends { ok: boolean }>(
  identity: string, inputs: string, outputs: (result: T) => string, build: () => Promise<T>,
): Promise<T> {
  const file = path.join(cacheFolderFor('builds', identity), 'result.json');
  try {
    const last = JSON.parse(fs.readFileSync(file, 'utf8')) as { stamp: string; result: T };
    if (last.stamp === inputs + outputs(last.result)) return last.result;
  } catch {
    // There is no usable record, so build.
  }
  const result = await build();
  fs.mkdirSync(path.dirname(file), { recursive: true });
  if (result.ok) writeFiles([{ file, bytes: Buffer.from(JSON.stringify({ stamp: inputs + outputs(result), result })) }]);
  return result;
}

/** Changes when a class in one of the folders does, or when another entry goes missing. */
export function classPathStamp(classPath: string[]): string {
  return stampOf(classPath.flatMap((entry) => (fs.statSync(entry, { throwIfNoEntry: false })?.isDirectory()
    ? fs.readdirSync(entry, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.class')).map((name) => path.join(entry, name))
    : [entry])));
}
