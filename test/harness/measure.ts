import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { performance } from 'node:perf_hooks';
import { pathToFileURL } from 'node:url';
import { BIN, scratch } from './support';

const PEAK_MEMORY = pathToFileURL(path.join(__dirname, 'peak-memory.mjs')).href;

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export async function milliseconds(action) {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

/** Takes turns between two measurements, so that a busy machine slows both, and gives each one's median. */
export async function alternate(rounds, measureOurs, measureBaseline) {
  const [ours, baseline] = [[], []];
  for (let round = 0; round < rounds; round++) {
    ours.push(await measureOurs(round));
    baseline.push(await measureBaseline(round));
  }
  return { ours: median(ours), baseline: median(baseline) };
}

/** A Node process that is started with `env` leaves its peak memory for `mebibytes`, once it has ended. */
export function memoryProbe() {
  const file = path.join(scratch(), 'peak');
  return { env: { NODE_OPTIONS: `--import ${PEAK_MEMORY}`, BEANERY_PEAK_FILE: file }, mebibytes: () => Number(fs.readFileSync(file, 'utf8')) / 1024 };
}

/** The time of one run of `beanery`, which must end with no more than findings. */
export function timeOf(args, env = {}) {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, [BIN, ...args], { stdio: ['ignore', 'ignore', 'pipe'], env: { ...process.env, ...env } });
  if (status !== 0 && status !== 1) throw new Error(`beanery ${args.join(' ')} failed: ${stderr}`);
  return performance.now() - start;
}

/** Its time and its peak memory. A JVM that it starts is not counted in the memory. */
function costOf(args) {
  const probe = memoryProbe();
  return { milliseconds: timeOf(args, probe.env), mebibytes: probe.mebibytes() };
}

/** The rows for a command's time and memory on ten times the usual input. `usual` says what that is. */
export function tenTimes(name, usual, usualArgs, largeArgs) {
  const rounds = [1, 2, 3].map(() => [costOf(largeArgs), costOf(usualArgs)]);
  return [['milliseconds', 'ms', 'time'], ['mebibytes', 'MiB', 'memory']].map(([field, unit, what]) => {
    const [ours, baseline] = [0, 1].map((side) => median(rounds.map((round) => round[side][field])));
    return { name: `${name} at 10×, ${what}`, ours, baseline, unit, against: usual, atMost: 10 };
  });
}
