import type { TextEdit } from '@shared/text/edits';
import { nextLineAt } from '@shared/text/lines';
import { escapeRegExp } from '@shared/text/patterns';
import type { BuildPlan } from '../plan/plan';
import type { CodeWriter, GuardedSource } from './source';

/** Empty methods for the handlers that the class lacks, after the last handler. Existing ones are never touched. */
function handlerStubs(handlers: BuildPlan['handlers'], { text, outline, blocks }: GuardedSource, writer: CodeWriter): TextEdit[] {
  const missing = handlers.filter(({ name }) => !new RegExp(`\\bvoid\\s+${escapeRegExp(name)}\\s*\\(`).test(outline.code));
  if (missing.length === 0) return [];
  const stubs = missing.map(({ name, signature }) => {
    const lines = writer.format(`private void ${name}${signature} {\n// TODO add your handling code here:\n}`).trimEnd().split('\n');
    const opening = lines.findIndex((line) => line.endsWith('{'));
    return `\n${lines.map((line, index) => (index === opening ? `${line}//GEN-FIRST:event_${name}` : line)).join('\n')}//GEN-LAST:event_${name}\n`;
  });
  const lastHandler = [...text.matchAll(/\/\/ ?GEN-LAST:event_/g)].at(-1);
  const at = Math.max(blocks.init.end, lastHandler ? nextLineAt(text, lastHandler.index) : 0);
  return [{ start: at, end: at, text: stubs.join('').replaceAll('\n', writer.style.lineEnd) }];
}

function missingInterfaces(interfaces: string[], { outline: { header, code } }: GuardedSource, writer: CodeWriter): TextEdit[] {
  const declared = header ? code.slice(header.start, header.end) : '';
  const missing = interfaces.filter((name) => !new RegExp(`\\b${escapeRegExp(name.replace(/^.*\./, ''))}\\b`).test(declared));
  if (!header || missing.length === 0) return [];
  return [{ start: header.end, end: header.end, text: `${/\bimplements\b/.test(declared) ? ',' : ' implements'} ${writer.importer.shorten(missing.join(', '))}` }];
}

/** What an edit writes, with the rest of any word that it starts or ends inside. */
const wholeWordsOf = (java: string, { start, end, text }: TextEdit): string =>
  `${/\w*$/.exec(java.slice(Math.max(0, start - 80), start))?.[0]}${text}${/^\w*/.exec(java.slice(end, end + 80))?.[0]}`;

/** Adds to `blockEdits` what the generated code needs outside its blocks: handlers, interfaces and imports. */
export function withSupport(blockEdits: TextEdit[], needs: Pick<BuildPlan, 'handlers' | 'interfaces'>, source: GuardedSource, writer: CodeWriter): TextEdit[] {
  const edits = [...blockEdits, ...handlerStubs(needs.handlers, source, writer), ...missingInterfaces(needs.interfaces, source, writer)];
  return [...writer.importer.importEdits(source.text, writer.style.lineEnd, edits.map((edit) => wholeWordsOf(source.text, edit)).join('\n')), ...edits];
}

/** Takes listener interfaces out of the class's header, once the guarded code no longer has their methods. */
export function withoutInterfaces(interfaces: readonly string[], { text, outline: { header, code } }: GuardedSource): TextEdit[] {
  const clause = header && interfaces.length > 0 ? /(\s+implements\s+)([^]*)$/.exec(code.slice(header.start, header.end)) : null;
  if (!header || !clause) return [];
  const simple = (name: string): string => name.trim().replace(/^.*\./, '');
  const start = header.start + clause.index;
  const kept = text.slice(header.end - (clause[2] ?? '').length, header.end).split(',').filter((name) => !interfaces.map(simple).includes(simple(name)));
  return [{ start, end: header.end, text: kept.length > 0 ? clause[1] + kept.join(',').trim() : '' }];
}
