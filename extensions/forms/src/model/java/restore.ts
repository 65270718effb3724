import { diffLines } from 'diff';
import { applyEdits, editBetween, type TextEdit } from '@shared/text/edits';
import type { Form } from '../form/form';
import { LIMITS } from '../limits';
import { type Difference, driftOf } from './drift';
import { MergeConflict, mergeChange, reconcile } from './merge';
import { type GuardedSource, readJava } from './source';

const MOST_CONFLICTS = 30;

/** Edits that touch only the lines which differ. */
export function lineEdits(before: string, after: string): TextEdit[] {
  let at = 0;
  const parts = diffLines(before, after, { maxEditLength: LIMITS.differences });
  return parts?.flatMap(({ added, removed, value }) => {
    const start = at;
    if (!added) at += value.length;
    return added || removed ? [{ start, end: at, text: added ? value : '' }] : [];
  }) ?? [editBetween(before, after)];
}

/** The edits that undo one difference between the Java and its form, and leave the others. */
export function restoring(form: Form, source: GuardedSource, { offset, end }: Difference): TextEdit[] {
  const { text, blocks } = source;
  const isNear = (edit: TextEdit): boolean => (edit.end < offset ? text.slice(edit.end, offset) : text.slice(end, Math.max(end, edit.start))).replace(/\/\/.*/g, '').trim() === '';
  const isImport = (edit: TextEdit): boolean => edit.end <= Math.min(blocks.init.start, blocks.variables.start) && edit.text.includes('import ');
  const all = reconcile(form, source);
  const near = all.filter(isNear);
  const isNeeded = ({ text: line }: TextEdit): boolean => near.some((edit) => edit.text.includes(/(\w+);/.exec(line)?.[1] ?? line));
  return [...all.filter((edit) => isImport(edit) && isNeeded(edit)), ...near];
}

/** Like `mergeChange`, but where that meets a hand edit, the form's code takes its place. Hand edits elsewhere stay. */
export function mergeOverruling(before: Form, after: Form, source: GuardedSource, renamedHandlers: readonly string[]): TextEdit[] {
  let java = source;
  for (let conflicts = 0; conflicts < MOST_CONFLICTS; conflicts++) {
    try {
      return lineEdits(source.text, applyEdits(java.text, mergeChange(before, after, java, renamedHandlers)));
    } catch (error) {
      if (!(error instanceof MergeConflict)) throw error;
      const distance = ({ offset, end }: Difference): number => Math.max(0, offset - error.offset, error.offset - end);
      const [nearest] = driftOf(before, java).sort((a, b) => distance(a) - distance(b));
      if (!nearest) break;
      java = readJava(applyEdits(java.text, restoring(before, java, nearest)), java.surroundings) as GuardedSource;
    }
  }
  return reconcile(after, source);
}
