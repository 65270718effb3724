import { performance } from 'node:perf_hooks';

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
