import { tokenize } from '@shared/java/tokens';
import type { Span } from '@shared/text/edits';
import { lineEndAt, lineStartAt } from '@shared/text/lines';

export interface Marker extends Span {
  kind: string;
  name: string;
}

/** The comments that mark generated code. A formatter may have put a space after the slashes. */
export function markersIn(text: string): Marker[] {
  return (text.includes('GEN-') ? tokenize(text) : []).flatMap(({ kind: tokenKind, text: comment, start }) => {
    const marker = tokenKind === 'comment' && /\/\/ ?GEN-(BEGIN|END|FIRST|HEADEREND|LAST):([\w$]+)/.exec(comment);
    return marker ? { kind: marker[1] ?? '', name: marker[2] ?? '', start: start + marker.index, end: start + marker.index + marker[0].length } : [];
  });
}

/** From each opening marker's line to its closing marker's. */
export function guardedSpans(text: string): Span[] {
  const open = new Map<string, number>();
  return markersIn(text).flatMap(({ kind, name, start, end }) => {
    if (kind === 'BEGIN' || kind === 'FIRST') open.set(name, lineStartAt(text, start));
    return kind === 'END' || kind === 'LAST' ? { start: open.get(name) ?? lineStartAt(text, start), end: lineEndAt(text, end) } : [];
  });
}

export const overlaps = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;
