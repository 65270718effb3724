import { findFiles } from '@shared/cli/files';
import type { Report } from '@shared/cli/report';
import { tuneForShortRun } from '@shared/cli/short-run';
import { loadPair, type StoredPair } from '../model/project/stored-pair';
import type { Workspace } from '../model/project/workspace';

/** Runs `action` on every form that `paths` stand for. One that fails is reported with `failed` in its entry, and stops no other. */
export async function eachForm(
  paths: string[], workspace: Workspace, report: Report, failed: object, action: (stored: StoredPair, file: string) => void | Promise<void>,
): Promise<void> {
  const files = findFiles(paths, ['.form']);
  // A single form only gets slower by it.
  if (files.length > 1) tuneForShortRun();
  if (files.length === 0) process.stderr.write(`There are no .form files in ${paths.join(', ')}.\n`);
  for (const [index, { file, error }] of files.entries()) {
    report.progress(`${index + 1}/${files.length} ${file}`);
    try {
      if (error) throw new Error(error);
      await action(loadPair(file, workspace), file);
    } catch (cause) {
      report.failure(file, cause, failed);
    }
  }
}
