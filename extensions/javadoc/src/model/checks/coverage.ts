import type { Access } from '@shared/java/source/declarations';
import type { CommentState, FileSurvey } from './survey';

export type Counts = Record<CommentState, number>;

/** The elements of the chosen access levels by package and state, sorted by package. */
export function coverageOf(files: Iterable<FileSurvey>, levels: ReadonlySet<Access>): [packageName: string, counts: Counts][] {
  const packages = new Map<string, Counts>();
  for (const { packageName, rows } of files) {
    for (const { access, state } of rows) {
      if (!levels.has(access)) continue;
      const counts = packages.get(packageName) ?? { correct: 0, faulty: 0, missing: 0 };
      counts[state]++;
      packages.set(packageName, counts);
    }
  }
  return [...packages].sort(([a], [b]) => (a < b ? -1 : 1));
}

export const totalOf = (all: readonly Counts[]): Counts => all.reduce(
  (sum, { correct, faulty, missing }) => ({ correct: sum.correct + correct, faulty: sum.faulty + faulty, missing: sum.missing + missing }),
  { correct: 0, faulty: 0, missing: 0 },
);

/** Rounded down, so that 100 means all. */
export const percentCorrect = ({ correct, faulty, missing }: Counts): number => Math.floor((100 * correct) / (correct + faulty + missing || 1));
