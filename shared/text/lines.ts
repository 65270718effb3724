import type { Place } from './problems';

export type LineEnd = '\n' | '\r\n' | '\r';

/** The line end in use at `offset`: the next one, or else the text's first. */
export function lineEndOf(text: string, offset = 0): LineEnd {
  const pattern = /\r\n?|\n/g;
  pattern.lastIndex = offset;
  return ((pattern.exec(text) ?? pattern.exec(text))?.[0] ?? '\n') as LineEnd;
}

export function lineStartAt(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
  return start;
}

/** Where the line's text ends, before its line end. */
export function lineEndAt(text: string, offset: number): number {
  let end = offset;
  while (end < text.length && text[end] !== '\n' && text[end] !== '\r') end++;
  return end;
}

export function nextLineAt(text: string, offset: number): number {
  const end = lineEndAt(text, offset);
  return Math.min(text.length, end + (text.startsWith('\r\n', end) ? 2 : 1));
}

/** The white space that starts the line of `offset`. */
export function indentAt(text: string, offset: number): string {
  const pattern = /[ \t]*/y;
  pattern.lastIndex = lineStartAt(text, offset);
  return pattern.exec(text)?.[0] ?? '';
}

/** Turns offsets into places and back. */
export class LineIndex {
  private readonly starts = [0];

  constructor(text: string) {
    for (const lineEnd = /\r\n?|\n/g; lineEnd.test(text);) this.starts.push(lineEnd.lastIndex);
  }

  placeOf(offset: number): Place {
    let [low, high] = [0, this.starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (this.starts[low] ?? 0) + 1 };
  }

  offsetOf({ line, column }: Place): number {
    return (this.starts[Math.min(line, this.starts.length) - 1] ?? 0) + column - 1;
  }
}

export const placeOf = (text: string, offset: number): Place => new LineIndex(text).placeOf(offset);
