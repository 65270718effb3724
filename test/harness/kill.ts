import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { BIN, scratch } from './support';

const SWITCH = pathToFileURL(path.join(__dirname, 'kill-switch.mjs')).href;
const isDraft = (name) => /\.[\da-f]{8}\.new$/.test(name);

function contentOf(folder) {
  const names = fs.readdirSync(folder, { recursive: true }).filter((name) => !isDraft(name) && fs.statSync(path.join(folder, name)).isFile());
  return new Map(names.map((name) => [name, fs.readFileSync(path.join(folder, name), 'latin1').replaceAll(folder, '')]));
}

/**
 * Runs Node with `args` in copies of `content` (see `scratch`), killed at each of its writes in turn, and asserts that every
 * file is then its old or its new self. `afterKill` gets each folder that a kill left. `steady` masks what differs from run to run.
 */
export function killAtEachWrite(content, args, { afterKill = () => {}, steady = (text) => text, env = {} } = {}) {
  const run = (step) => {
    const folder = scratch(content);
    const options = { cwd: folder, encoding: 'utf8', env: { ...process.env, ...env, BEANERY_KILL_BELOW: folder, BEANERY_KILL_AT: String(step) } };
    return { folder, ...spawnSync(process.execPath, ['--import', SWITCH, ...args], options) };
  };
  const whole = run(0);
  assert.equal(whole.status, 0, whole.stderr);
  const [before, after] = [scratch(content), whole.folder].map(contentOf);
  for (let step = 1; ; step++) {
    const { folder, status } = run(step);
    if (status === 0) return assert.ok(step > 1, 'The program wrote nothing.');
    const left = contentOf(folder);
    for (const name of new Set([...before.keys(), ...left.keys()])) {
      const [old, now, finished] = [before, left, after].map((files) => files.has(name) ? steady(files.get(name)) : undefined);
      assert.ok(now === old || now === finished, `Killed at write ${step}, ${name} is neither its old nor its new self.`);
    }
    afterKill(folder);
  }
}

/** The same for a `beanery` command. */
export const killCommandAtEachWrite = (content, args, options) => killAtEachWrite(content, [BIN, ...args], options);
