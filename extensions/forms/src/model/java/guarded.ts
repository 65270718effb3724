import type { Span } from '@shared/text/edits';
import { lineStartAt, nextLineAt } from '@shared/text/lines';
import type { Problem } from '@shared/text/problems';

/** A guarded block. Its span covers both marker lines, which may also hold code. */
export interface GuardedBlock extends Span {
  /** The whole lines between the markers. */
  inner: Span;
}

export interface GuardedBlocks {
  init: GuardedBlock;
  variables: GuardedBlock;
}

const RESTORE = 'Repair the markers, or restore them from version control.';

// A formatter may have put a space after the slashes.
const MARKER = /\/\/ ?GEN-(BEGIN|END):(initComponents|variables)\b/g;

function findBlock(java: string, markers: RegExpExecArray[], name: string): GuardedBlock | Problem {
  const [begin, end, extra] = markers.filter((marker) => marker[2] === name);
  if (!begin) return { offset: 0, message: `The markers //GEN-BEGIN:${name} and //GEN-END:${name} are missing. ${RESTORE}` };
  if (begin[1] !== 'BEGIN') return { offset: begin.index, message: `//GEN-END:${name} has no //GEN-BEGIN:${name} before it. ${RESTORE}` };
  const inner = { start: nextLineAt(java, begin.index), end: lineStartAt(java, end?.index ?? 0) };
  if (end?.[1] !== 'END' || inner.end < inner.start) return { offset: begin.index, message: `//GEN-BEGIN:${name} has no //GEN-END:${name} on a later line. ${RESTORE}` };
  if (extra) return { offset: extra.index, message: `The ${name} markers stand twice. Remove the block that is not the form's.` };
  return { start: lineStartAt(java, begin.index), end: nextLineAt(java, end.index), inner };
}

export function findGuardedBlocks(java: string): GuardedBlocks | Problem {
  const markers = [...java.matchAll(MARKER)];
  const [init, variables] = [findBlock(java, markers, 'initComponents'), findBlock(java, markers, 'variables')];
  if ('message' in init) return init;
  if ('message' in variables) return variables;
  if (init.start < variables.end && variables.start < init.end) return { offset: variables.start, message: `The two guarded blocks overlap. ${RESTORE}` };
  return { init, variables };
}
