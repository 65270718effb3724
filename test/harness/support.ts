import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** API suites are bundled elsewhere, so their runner is told where the checkout is. */
export const ROOT = process.env.BEANERY_ROOT ?? path.resolve(__dirname, '../..');
export const BIN = path.join(ROOT, 'out/beanery.js');
export const fixture = (...parts) => path.join(ROOT, 'test/fixtures', ...parts);

const scratchFolders = [];
process.once('exit', () => scratchFolders.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 })));

/** A folder that is removed when the run ends, filled with a copy of a folder or with `{path: content}`. */
export function scratch(content = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(process.env.BEANERY_SCRATCH ?? os.tmpdir(), 'beanery-')));
  scratchFolders.push(folder);
  if (typeof content === 'string') {
    fs.cpSync(content, folder, { recursive: true });
    return folder;
  }
  for (const [name, bytes] of Object.entries(content)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), bytes);
  }
  return folder;
}

/** Runs the built command. */
export function beanery(args, options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], { encoding: 'utf8', maxBuffer: 1 << 28, ...options });
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}

/** Waits until `probe` gives something truthy without throwing, and returns that. */
export async function eventually(what, probe, timeout = 60_000) {
  const deadline = Date.now() + timeout;
  for (;;) {
    let cause;
    try {
      const result = await probe();
      if (result) return result;
    } catch (error) {
      cause = error;
    }
    if (Date.now() > deadline) throw new Error(`Still waiting for ${what}${cause ? `: ${cause.message}` : ''}`, { cause });
    await sleep(50);
  }
}

/** The files below a folder of the checkout whose names end in `ending`. */
export function filesBelow(folder, ending) {
  const base = path.join(ROOT, folder);
  return fs.existsSync(base) ? fs.readdirSync(base, { recursive: true }).filter((name) => name.endsWith(ending)).sort().map((name) => path.join(base, name)) : [];
}
