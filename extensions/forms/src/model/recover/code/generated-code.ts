import { tokenize } from '@shared/java/tokens';
import type { Span } from '@shared/text/edits';
import { indentAt, lineStartAt, nextLineAt } from '@shared/text/lines';
import type { GuardedBlock } from '../../java/guarded';
import { closingBrace } from '../../java/methods';
import { copyOf, type GuardedSource, hasBlocks, type JavaSource } from '../../java/source';
import { type Statement, statementsOf } from '../../java/statements';
import { type Assignment, type Call, parseStatement } from './syntax';

/** A statement of the generated code, or the line that opens or closes a block in it. */
export interface Line extends Pick<Statement, 'start' | 'end' | 'key' | 'words' | 'comment'> {
  /** How many blocks, such as an `if`, stand around it. */
  depth: number;
  /** The user's comments between the line before and this one. */
  remarks: Span | undefined;
  assignment?: Assignment;
  call?: Call;
}

export interface GeneratedCode {
  /** Where the markers are missing, its blocks are where they would stand. */
  source: GuardedSource;
  hasMarkers: boolean;
  /** The body of `initComponents`. */
  lines: Line[];
  /** What follows that method in its block: the code that dispatches events. */
  members: string;
  /** The variables block. */
  fields: Line[];
  /** The class's other fields, of which some may be components that were moved out of that block. */
  strayFields: Assignment[];
}

const METHOD = /\bvoid\s+initComponents\s*\(\s*\)[^{};]*\{/g;
const OWN_COMMENT = /^\/\/ ?(NOI18N|GEN-|<\/?editor-fold|(End of v|V)ariables declaration)/;

export const isGenerated = (java: string): boolean => /\/\/ ?GEN-BEGIN:initComponents|<editor-fold[^\n]*Generated Code/.test(java);

/** The statements, each with its depth and the comments before it. An `@Override` is part of its line. */
export function linesIn(java: string, span: Span = { start: 0, end: java.length }): Line[] {
  let depth = 0;
  let previousEnd = span.start;
  return statementsOf(java, span).map(({ key, words, comment, end, start: codeStart }) => {
    const before = tokenize(java, { start: previousEnd, end: codeStart });
    const start = before.find(({ kind }) => kind !== 'comment')?.start ?? codeStart;
    const [first, ...more] = before.filter((token) => token.start < start && !OWN_COMMENT.test(token.text));
    if (key === '}') depth--;
    const line = { start, end, key, words, comment, depth, remarks: first && { start: first.start, end: (more.at(-1) ?? first).end }, ...parseStatement(java, { start, end }) };
    if (key.endsWith('{')) depth++;
    previousEnd = comment?.end ?? end;
    return line;
  });
}

/** Code that was copied out of NetBeans' editor has its comments but not the markers, which that editor hides. */
function unmarkedBlocks(java: string, header: number, end: number): GuardedSource['blocks'] {
  const block = (first: number, last: number): GuardedBlock =>
    ({ start: lineStartAt(java, first), end: nextLineAt(java, last), inner: { start: nextLineAt(java, first), end: lineStartAt(java, last) } });
  const above = lineStartAt(java, Math.max(0, lineStartAt(java, header) - 2));
  const isFolded = java.slice(above, header).includes('<editor-fold');
  const foldEnd = isFolded ? java.indexOf('</editor-fold>', end) : -1;
  const [first, last] = [/\/\/ ?Variables declaration/, /\/\/ ?End of variables declaration/].map((comment) => java.search(comment)) as [number, number];
  const none = { start: java.length, end: java.length };
  return { init: block(isFolded ? above : header, Math.max(end, foldEnd)), variables: first >= 0 && last > first ? block(first, last) : { ...none, inner: none } };
}

/** Finds and splits the code that a form once generated. Undefined where the class has none. */
export function readGeneratedCode(java: JavaSource): GeneratedCode | undefined {
  const { text, outline: { code, header: classHeader } } = java;
  const within = hasBlocks(java) ? java.blocks.init : { start: 0, end: text.length };
  const header = [...code.matchAll(METHOD)].find(({ index }) => index >= within.start && index < within.end);
  const start = header ? header.index + header[0].length : 0;
  const end = header && closingBrace(code, start - 1);
  if (!header || end === undefined || end > within.end) return undefined;
  const source = hasBlocks(java) ? java : { ...copyOf(java), blocks: unmarkedBlocks(text, header.index, end) };
  const { init, variables } = source.blocks;
  const outside = [{ start: classHeader?.end ?? 0, end: header.index }, { start: end + 1, end: text.length }];
  const strayFields = outside.flatMap((span, index) => linesIn(text, span).filter((line) => line.depth === 1 - index && (line.start < variables.start || line.start >= variables.end)))
    .flatMap(({ assignment }) => (assignment?.type ? [assignment] : []));
  return {
    source, strayFields, hasMarkers: hasBlocks(java), lines: linesIn(text, { start, end }), members: text.slice(end + 1, init.end), fields: linesIn(text, variables.inner),
  };
}

/** A stretch of the Java as a form stores custom code: without the indentation that it has there. */
export function customCodeOf(java: string, { start, end }: Span): string {
  const indent = indentAt(java, start);
  return java.slice(start, end).split(/\r\n?|\n/).map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line.trimStart())).join('\n');
}
