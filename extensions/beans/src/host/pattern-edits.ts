// The edits that the nodes of the Bean Patterns view offer. Each finds its subject anew, since the file may have changed.
import * as vscode from 'vscode';
import { UserError } from '@shared/text/problems';
import { fixFor } from '../model/code/fixes';
import { obstaclesOf } from '../model/patterns/obstacles';
import { deletePattern } from '../model/refactor/delete';
import { type Pattern, patternNamed } from '../model/refactor/parts';
import { renamePattern } from '../model/refactor/rename';
import { applyChange } from './apply-change';
import type { ClassAddress, JavaFiles } from './java-files';

export interface PatternAddress extends ClassAddress {
  kind: Pattern['kind'];
  pattern: string;
}

export async function rename(files: JavaFiles, address: PatternAddress, name: string): Promise<void> {
  const bean = await files.findAnew(address);
  const change = renamePattern(await files.sources(), bean, patternNamed(bean, address.kind, address.pattern), name);
  await applyChange(files, change);
  for (const note of change.notes) void vscode.window.showWarningMessage(note);
}

/** Asks only where code would break, since the edit can be undone. */
export async function remove(files: JavaFiles, address: PatternAddress): Promise<void> {
  const bean = await files.findAnew(address);
  const change = deletePattern(await files.sources(), bean, patternNamed(bean, address.kind, address.pattern));
  const question = `Delete the ${address.kind.replace('-', ' ')} "${address.pattern}"?`;
  if (change.notes.length > 0
    && !(await vscode.window.showWarningMessage(question, { modal: true, detail: change.notes.join('\n') }, 'Delete'))) return;
  await applyChange(files, change);
}

export async function mend(files: JavaFiles, address: ClassAddress, message: string): Promise<void> {
  const bean = await files.findAnew(address);
  const obstacle = obstaclesOf(bean).find((each) => each.message === message);
  const fix = obstacle && fixFor(bean, obstacle);
  if (!fix) throw new UserError('The class has changed, and this fix no longer applies.');
  await applyChange(files, fix.change());
}
