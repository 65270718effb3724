import { editBetween, type TextEdit } from '@shared/text/edits';
import { indentAt, lineEndAt, lineStartAt, nextLineAt } from '@shared/text/lines';
import type { Form } from '../form/form';
import { counterparts, type Hunk, hunksBetween } from './align';
import { fill } from './generate';
import type { GuardedBlock } from './guarded';
import { withoutInterfaces, withSupport } from './members';
import { CodeWriter, type GuardedSource } from './source';
import { type Statement, statementsOf } from './statements';

/** The change concerns code that is no longer as the form describes it. */
export class MergeConflict extends Error {
  constructor(statement: string, readonly offset: number) {
    super(`The Java no longer has the statement that this change concerns: ${statement.replace(/\s+/g, ' ').slice(0, 160)}`);
  }
}

interface Version {
  text: string;
  statements: Statement[];
}

/** What a statement does, apart from its values: `jLabel1 . setText`, or `jLabel1` for an assignment. */
const subjectOf = ({ key }: Statement): string => /^[^(=]*/.exec(key)?.[0] ?? key;

/** Carries the difference between two generated versions of a block over to the block that the file has. */
class BlockMerge {
  private readonly edits: TextEdit[] = [];
  /** For each generated statement, the file's own version of it. */
  private readonly own: (Statement | undefined)[];
  private readonly strays: Statement[];

  constructor(
    private readonly before: Version, private readonly after: Version, private readonly file: Version,
    private readonly block: GuardedBlock, private readonly lineEnd: string,
  ) {
    const drift = hunksBetween(before.statements, file.statements);
    this.own = counterparts(before.statements, drift).map((index) => (index === undefined ? undefined : file.statements[index]));
    const strays = new Set(drift.flatMap(({ newFrom, newTo }) => file.statements.slice(newFrom, newTo)));
    // A statement that was moved, or whose values were edited, is still that statement.
    for (const identity of [(each: Statement): string => each.key, subjectOf]) {
      // An identity that several have stands for none of them.
      const candidates = new Map<string, Statement | undefined>();
      for (const stray of strays) candidates.set(identity(stray), candidates.has(identity(stray)) ? undefined : stray);
      before.statements.forEach((statement, index) => {
        const only = this.own[index] ? undefined : candidates.get(identity(statement));
        if (only && strays.delete(only)) this.own[index] = only;
      });
    }
    this.strays = [...strays];
  }

  run(): TextEdit[] {
    for (const hunk of hunksBetween(this.before.statements, this.after.statements)) {
      const subjects = ({ statements }: Version, from: number, to: number): { key: string }[] => statements.slice(from, to).map((each) => ({ key: subjectOf(each) }));
      const old = subjects(this.before, hunk.from, hunk.to);
      const replaced = hunksBetween(old, subjects(this.after, hunk.newFrom, hunk.newTo));
      counterparts(old, replaced).forEach((index, oldIndex) => index !== undefined && this.change(hunk.from + oldIndex, hunk.newFrom + index));
      for (const { from, to, newFrom, newTo } of replaced) {
        this.replace({ from: hunk.from + from, to: hunk.from + to, newFrom: hunk.newFrom + newFrom, newTo: hunk.newFrom + newTo });
      }
    }
    return this.edits;
  }

  private conflict(index: number): MergeConflict {
    const { start = 0, end = 0 } = this.before.statements[index] ?? {};
    return new MergeConflict(this.before.text.slice(start, end), (this.own[index] ?? this.own.findLast((each, at) => each && at < index) ?? this.block).start);
  }

  /** Changes only the words that differ, so the statement keeps its layout and what was edited elsewhere in it. */
  private change(index: number, newIndex: number): void {
    const [old, wanted, own] = [this.before.statements[index], this.after.statements[newIndex], this.own[index]];
    if (!old || !wanted || !own) throw this.conflict(index);
    if (own.key === wanted.key) return;
    const ownWords = counterparts(old.words, hunksBetween(old.words, own.words));
    const hunks = hunksBetween(old.words, wanted.words);
    const isReshaped = hunks.some(({ from, to, newFrom, newTo }) => to - from !== newTo - newFrom);
    if (isReshaped && own.key === old.key && this.sameLayout(old, own)) {
      this.edits.push({ start: own.start, end: own.end, text: this.reindented(wanted.start, wanted.end, own.start) });
    } else {
      for (const { from, to, newFrom, newTo } of hunks) {
        // With its neighbours, so that nothing edited by hand is cut through.
        const run = ownWords.slice(Math.max(0, from - 1), to + 1);
        if (!run.every((at, step) => at !== undefined && at === (run[0] ?? 0) + step)) throw this.conflict(index);
        const ownWord = (at: number): { start: number; end: number } | undefined => own.words[ownWords[at] ?? -1];
        const isSwap = to > from && newTo > newFrom;
        const [start, end] = isSwap ? [ownWord(from)?.start, ownWord(to - 1)?.end] : [ownWord(from - 1)?.end, ownWord(to)?.start];
        const [newStart, newEnd] = isSwap ? [wanted.words[newFrom]?.start, wanted.words[newTo - 1]?.end] : [wanted.words[newFrom - 1]?.end, wanted.words[newTo]?.start];
        this.edits.push({ start: start ?? own.start, end: end ?? own.end, text: this.reindented(newStart ?? wanted.start, newEnd ?? wanted.end, own.start, wanted.start) });
      }
    }
    if (old.comment?.text === wanted.comment?.text || own.comment?.text !== old.comment?.text) return;
    const endsLine = own.comment !== undefined || this.file.text.slice(own.end, lineEndAt(this.file.text, own.end)).trim() === '';
    if (endsLine) this.edits.push({ start: own.end, end: own.comment?.end ?? own.end, text: wanted.comment ? ` ${wanted.comment.text}` : '' });
  }

  private sameLayout(old: Statement, own: Statement): boolean {
    const shape = ({ text }: Statement): string => text.split(/\r\n?|\n/).map((line) => line.trim()).join('\n');
    return shape(old) === shape(own);
  }

  /** A part of the new code, with its later lines moved from the indentation at `from` to that at `to` in the file. */
  private reindented(start: number, end: number, to: number, from = start): string {
    const [generated, own] = [indentAt(this.after.text, from), indentAt(this.file.text, to)];
    return this.after.text.slice(start, end).split('\n')
      .map((line, index) => (index > 0 && line.startsWith(generated) && line !== '' ? own + line.slice(generated.length) : line)).join(this.lineEnd);
  }

  private replace(hunk: Hunk): void {
    const { text } = this.file;
    const removed: TextEdit[] = [];
    for (let index = hunk.from; index < hunk.to; index++) {
      const [old, own] = [this.before.statements[index], this.own[index]];
      if (own && own.key !== old?.key) throw this.conflict(index);
      if (!own) continue;
      const end = own.comment && !own.comment.text.includes('GEN-') ? own.comment.end : own.end;
      const alone = text.slice(lineStartAt(text, own.start), own.start).trim() === '' && text.slice(end, lineEndAt(text, end)).trim() === '';
      removed.push(alone ? { start: lineStartAt(text, own.start), end: nextLineAt(text, end), text: '' } : { start: own.start, end, text: '' });
    }
    const added = this.after.statements.slice(hunk.newFrom, hunk.newTo);
    // Setting by form what the Java already sets by hand would leave two statements that disagree.
    const rival = this.strays.find((stray) => added.some((each) => /^\w+ \. set\w+ $/.test(subjectOf(each)) && subjectOf(each) === subjectOf(stray)));
    if (rival) throw Object.assign(new MergeConflict('', rival.start), { message: `The Java already has a statement of its own for this: ${text.slice(rival.start, rival.end)}` });
    if (added.length > 0) this.insert(hunk, removed);
    else this.edits.push(...removed, ...this.dropSpareBlank(hunk, removed));
  }

  private blankBefore({ text, statements }: Version, index: number): boolean {
    const [previous, next] = [statements[index - 1], statements[index]];
    return previous !== undefined && next !== undefined && /\n[ \t\r]*\n/.test(text.slice(previous.end, next.start));
  }

  /** Removing a whole paragraph takes one of the blank lines around it along. */
  private dropSpareBlank({ from, to, newFrom }: Hunk, removed: TextEdit[]): TextEdit[] {
    const spare = Number(this.blankBefore(this.before, from)) + Number(this.blankBefore(this.before, to)) > Number(this.blankBefore(this.after, newFrom));
    const { text } = this.file;
    const gaps = removed.slice(1).map(({ start }, index) => ({ start: removed[index]?.end ?? start, end: start, text: '' }))
      .filter(({ start, end }) => start < end && text.slice(start, end).trim() === '');
    const [first, last] = [removed[0], removed.at(-1)];
    if (!spare || !first || !last) return gaps;
    const lines = [{ start: lineStartAt(text, Math.max(0, first.start - this.lineEnd.length)), end: first.start }, { start: last.end, end: nextLineAt(text, last.end) }];
    const blank = lines.find(({ start, end }) => /^[ \t]*[\r\n]+$/.test(text.slice(start, end)));
    return blank ? [...gaps, { ...blank, text: '' }] : gaps;
  }

  private insert({ from, to, newFrom, newTo }: Hunk, removed: TextEdit[]): void {
    const { text } = this.file;
    const [first, last] = [this.after.statements[newFrom] as Statement, this.after.statements[newTo - 1] as Statement];
    const [previous, next] = [this.own[from - 1], this.own[to]];
    const [blankAbove, blankBelow] = [this.blankBefore(this.after, newFrom), this.blankBefore(this.after, newTo)];
    const [hadAbove, hadBelow] = [this.blankBefore(this.before, from), to > from && this.blankBefore(this.before, to)];
    // New statements stay with the paragraph that they belong to.
    const joinsNext = next !== undefined && (!previous || (blankAbove && hadAbove));
    const anchor = this.own.slice(from, to).find(Boolean) ?? (joinsNext ? next : previous ?? this.own.findLast((each, index) => each && index < from));
    if (!anchor && this.file.statements.length + this.before.statements.length > 0) throw this.conflict(from);
    const isAbove = anchor !== undefined && (removed.length > 0 || anchor === next);
    const isBracket = anchor !== undefined && /^\}|\{$/.test(anchor.key);
    const indentation = anchor && !isBracket ? indentAt(text, anchor.start) : indentAt(this.after.text, first.start);
    const generated = indentAt(this.after.text, first.start);
    const lines = this.after.text.slice(lineStartAt(this.after.text, first.start), lineEndAt(this.after.text, last.end)).split('\n')
      .map((line) => (line !== '' && line.startsWith(generated) ? indentation + line.slice(generated.length) : line));
    const keepsAbove = removed.length > 0 ? hadAbove : isAbove && hadAbove;
    const keepsBelow = removed.length > 0 ? hadBelow : !isAbove && hadAbove;
    const paragraph = [...(blankAbove && !keepsAbove ? [''] : []), ...lines, ...(blankBelow && !keepsBelow ? [''] : [])].map((line) => line + this.lineEnd).join('');
    this.edits.push(this.insertion(anchor, isAbove, paragraph), ...removed);
  }

  /** On lines of their own where the anchor has its line to itself, else by breaking that line. */
  private insertion(anchor: Statement | undefined, isAbove: boolean, paragraph: string): TextEdit {
    const { text } = this.file;
    const at = (offset: number, inserted: string): TextEdit => ({ start: offset, end: offset, text: inserted });
    if (!anchor) return at(this.block.inner.end, paragraph);
    const [start, end] = [lineStartAt(text, anchor.start), anchor.comment?.end ?? anchor.end];
    if (isAbove && text.slice(start, anchor.start).trim() === '') return at(start, paragraph);
    if (!isAbove && text.slice(end, lineEndAt(text, end)).trim() === '') return at(nextLineAt(text, end), paragraph);
    return at(isAbove ? anchor.start : end, this.lineEnd + paragraph + indentAt(text, anchor.start));
  }
}

/**
 * The edits that bring the Java from `before` to `after`, touching only the statements that differ between the two.
 * Throws a `MergeConflict` where one of those has been changed by hand.
 */
export function mergeChange(before: Form, after: Form, source: GuardedSource, renamedHandlers: readonly string[] = []): TextEdit[] {
  const writer = new CodeWriter(after, source);
  const [old, wanted] = [writer.write(before), writer.write(after)];
  const version = (text: string): Version => ({ text, statements: statementsOf(text) });
  const edits = (['init', 'variables'] as const).filter((name) => old[name] !== wanted[name]).flatMap((name) => {
    const block = source.blocks[name];
    const [was, becomes] = [old, wanted].map((code) => fill(source.text, block, code[name], writer.style.lineEnd).text) as [string, string];
    // A block that nobody has touched simply becomes the new one.
    if (source.text.slice(block.inner.start, block.inner.end) === was) {
      const { start, end, text } = editBetween(was, becomes);
      return [{ start: block.inner.start + start, end: block.inner.start + end, text }];
    }
    const file = { text: source.text, statements: statementsOf(source.text, block) };
    return new BlockMerge(version(old[name]), version(wanted[name]), file, block, writer.style.lineEnd).run();
  });
  const handlers = wanted.plan.handlers.filter(({ name }) => !renamedHandlers.includes(name) && !old.plan.handlers.some((known) => known.name === name));
  edits.push(...withoutInterfaces(old.plan.interfaces.filter((name) => !wanted.plan.interfaces.includes(name)), source));
  return withSupport(edits, { handlers, interfaces: wanted.plan.interfaces.filter((name) => !old.plan.interfaces.includes(name)) }, source, writer);
}

/** The edits that change just those statements of the Java which are not as the form describes. */
export function reconcile(form: Form, source: GuardedSource): TextEdit[] {
  const writer = new CodeWriter(form, source);
  const wanted = writer.write(form);
  const edits = (['init', 'variables'] as const).flatMap((name) => {
    const block = source.blocks[name];
    const file = { text: source.text, statements: statementsOf(source.text, block) };
    return new BlockMerge(file, { text: wanted[name], statements: statementsOf(wanted[name]) }, file, block, writer.style.lineEnd).run();
  });
  return withSupport(edits, wanted.plan, source, writer);
}
