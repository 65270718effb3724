import { unicodeEscapes } from '@shared/java/source-text';
import type { Span } from '@shared/text/edits';
import { forbiddenInXml } from '@shared/text/xml-edits';
import { customCodeOf, type Line } from './code/generated-code';
import type { RankedPiece, Stop } from './order';
import type { Part, Piece } from './part';

/** A line that has no meaning in the form, or the comments before one that has. */
interface Leftover extends Span {
  line?: Line;
}

/** What XML cannot hold can stand in Java as an escape. */
export const storableCode = (code: string): string => code.replace(/[^ -~]/gu, (character) => (forbiddenInXml(character) ? unicodeEscapes(character) : character));

const joined = (before: unknown, code: string): string => (typeof before === 'string' ? `${before}\n` : '') + storableCode(code);

export function addCustomCode({ aux }: Part, slot: string, code: string): void {
  aux.set(`JavaCodeGenerator_${slot}`, joined(aux.get(`JavaCodeGenerator_${slot}`), code));
}

/** Settles which pieces go into the form, and puts every other line where the generator will write it again. */
export class Placement {
  private readonly essential = new Set<number>();

  /** `pieces` are all that were read, and `kept` those of them that stand in order. */
  constructor(private readonly java: string, private readonly lines: Line[], private readonly stops: Stop[], pieces: Piece[], private kept: RankedPiece[]) {
    for (const { from, to, adopt } of pieces) for (let at = from; at < to && !adopt; at++) this.essential.add(at);
  }

  /** Returns the lines that stay custom code. */
  settle(): Line[] {
    this.makeRoom();
    for (const piece of this.kept) piece.adopt?.();
    return [...this.kept, undefined].flatMap((next, index) => {
      const previous = this.kept[index - 1];
      const leftovers = this.leftoversBetween(previous, next);
      if (leftovers.length > 0) this.place(leftovers, previous, next);
      return leftovers.flatMap(({ line }) => line ?? []);
    });
  }

  /** There is no place for custom code between two listeners or after `pack()`, so the pieces beside such code become custom code too. */
  private makeRoom(): void {
    const settled: RankedPiece[] = [];
    const lacksRoom = (next: RankedPiece | undefined): boolean => {
      const previous = settled.at(-1);
      return !previous?.property && !next?.property && this.slotsBetween(previous, next).length === 0 && this.leftoversBetween(previous, next).some(({ line }) => line);
    };
    for (const next of [...this.kept, undefined]) {
      if (next?.adopt && lacksRoom(next)) continue;
      while (settled.at(-1)?.adopt && lacksRoom(next)) settled.pop();
      if (next) settled.push(next);
    }
    this.kept = settled;
  }

  private leftoversBetween(previous: Piece | undefined, next: Piece | undefined): Leftover[] {
    const [from, to] = [previous?.to ?? 0, next?.from ?? this.lines.length];
    return this.lines.slice(from, to + 1).flatMap((line, index): Leftover[] => {
      if (from + index === to || this.essential.has(from + index)) return line.remarks ? [line.remarks] : [];
      return [{ line, start: line.remarks?.start ?? line.start, end: line.comment?.end ?? line.end }];
    });
  }

  private slotsBetween(previous: RankedPiece | undefined, next: RankedPiece | undefined): Stop[] {
    return this.stops.slice((previous?.rank ?? -1) + 1, next?.rank).filter(({ slot }) => slot);
  }

  private place(leftovers: Leftover[], previous: RankedPiece | undefined, next: RankedPiece | undefined): void {
    const between = this.slotsBetween(previous, next);
    const beside = previous?.property ?? next?.property;
    if (between.length === 0 && beside?.attributes) {
      const side = previous?.property ? 'postCode' : 'preCode';
      beside.attributes[side] = joined(beside.attributes[side], this.codeOf(leftovers));
      return;
    }
    const nearest = this.stops.slice(previous?.rank ?? 0).find(({ slot }) => slot) ?? this.stops.findLast(({ slot }) => slot);
    const slots = between.length > 0 ? between : nearest ? [nearest] : [];
    const groups = new Map<Stop | undefined, Leftover[]>();
    let at = 0;
    for (const leftover of leftovers) {
      // Code goes with the component that it is about, and so moves and is deleted with that. A block stays whole.
      const { depth = 1, words = [], key = '' } = leftover.line ?? {};
      const subject = depth === 0 && !/^(\}|else|catch|finally)/.test(key) ? words.find((word) => slots.some(({ part }) => part.name === word.key))?.key : undefined;
      const own = (isAfter: boolean): number => slots.findIndex(({ part, slot }, index) => index >= at && part.name === subject && slot?.endsWith(isAfter ? 'Post' : 'Pre'));
      at = [own(true), own(false), at].find((index) => index >= 0) ?? at;
      groups.set(slots[at], [...(groups.get(slots[at]) ?? []), leftover]);
    }
    for (const [stop, group] of groups) if (stop?.slot) addCustomCode(stop.part, stop.slot, this.codeOf(group));
  }

  /** Leftovers that follow each other keep their layout. */
  private codeOf(leftovers: Leftover[]): string {
    const spans: Span[] = [];
    for (const { start, end } of leftovers) {
      const last = spans.at(-1);
      if (last && this.java.slice(last.end, start).trim() === '') last.end = end;
      else spans.push({ start, end });
    }
    return spans.map((span) => customCodeOf(this.java, span)).join('\n');
  }
}
