import { tokenize } from '@shared/java/tokens';
import { applyEdits, type Span, type TextEdit } from '@shared/text/edits';
import { indentAt, lineEndAt, lineEndOf, lineStartAt, nextLineAt } from '@shared/text/lines';
import { escapeRegExp } from '@shared/text/patterns';
import { UserError } from '@shared/text/problems';
import type { Form } from '../form/form';
import { closingBrace, findMethod } from './methods';
import { lineEdits } from './restore';
import { type JavaSource, readJava } from './source';

const MARKER = /[ \t]*\/\/[ \t]*GEN-(?:BEGIN|END|FIRST|LAST|HEADEREND):(initComponents|variables|event_[^\s/]+)/g;
const [DECLARATIONS, END_OF_DECLARATIONS] = ['// Variables declaration - do not modify', '// End of variables declaration'];

const handlersIn = (form: Form): string[] => [...new Set([...form.components.values()].flatMap(({ events }) => events.flatMap(({ handlers }) => handlers)))];

/** The Java without the markers of this form. One that a formatter has put on a line of its own takes that line along. */
function withoutMarkers(text: string, handlers: readonly string[]): string {
  const edits = tokenize(text).filter(({ kind, text: comment }) => kind === 'comment' && comment.startsWith('//')).flatMap(({ start, end }) => {
    const comment = text.slice(start, end);
    const rest = comment.replace(MARKER, (all, name: string) => (name.startsWith('event_') && !handlers.includes(name.slice('event_'.length)) ? all : ''));
    if (rest === comment) return [];
    const before = text.slice(lineStartAt(text, start), start);
    if (rest.trim() !== '') return [{ start, end, text: rest }];
    return [before.trim() === '' ? { start: lineStartAt(text, start), end: nextLineAt(text, end), text: '' } : { start: start - (before.length - before.trimEnd().length), end, text: '' }];
  });
  return applyEdits(text, edits);
}

function atLineEnd(text: string, offset: number, marker: string): TextEdit {
  const end = lineEndAt(text, offset);
  return { start: lineStartAt(text, offset) + text.slice(lineStartAt(text, offset), end).trimEnd().length, end, text: `//GEN-${marker}` };
}

function markInit(java: JavaSource): TextEdit[] {
  const { text, outline: { code } } = java;
  const method = findMethod(java, 'initComponents', false);
  if (!method) throw new UserError('The class has no initComponents method to mark. Restore it from version control, or add an empty one and try again.');
  const header = method.start + code.slice(method.start).search(/(private\s+)?void\s+initComponents/);
  const fold = text.lastIndexOf('<editor-fold', header);
  const isFolded = fold >= 0 && code.slice(fold, header).replace(/@\w+(\([^)]*\))?/g, '').trim() === '' && !text.slice(fold, header).includes('</editor-fold>');
  const unfold = isFolded ? text.indexOf('</editor-fold>', method.end) : -1;
  // Code that dispatches events follows the method inside the fold.
  const isOwn = unfold >= 0 && (code.slice(method.end, unfold).trim() === '' || text.slice(method.end, unfold).includes('// Code for dispatching events'));
  const [first, last] = [isFolded ? fold : header, isOwn ? unfold : method.end];
  if (lineStartAt(text, first) === lineStartAt(text, last)) throw new UserError('initComponents stands on one line. Put its closing brace on a line of its own, and try again.');
  return [atLineEnd(text, first, 'BEGIN:initComponents'), atLineEnd(text, last, 'END:initComponents')];
}

/** The fields of the components, if they stand together. */
function fieldsOf({ outline: { code } }: JavaSource, form: Form): Span | undefined {
  const fields = [...form.components.values()].filter(({ role }) => role !== 'root').flatMap(({ name, className }) => {
    const type = escapeRegExp(className.replace(/^.*[.$]/, ''));
    const match = [...code.matchAll(new RegExp(String.raw`\b${type}(?:<[^;=()]*>)?\s+${escapeRegExp(name)}\s*;`, 'g'))].at(-1);
    return match ? [{ start: lineStartAt(code, match.index), end: match.index + match[0].length }] : [];
  }).sort((a, b) => a.start - b.start);
  const isApart = fields.some(({ start }, index) => index > 0 && code.slice(fields[index - 1]?.end, start).trim() !== '');
  if (isApart) throw new UserError('The components\' fields stand among other code. Move them together, and try again.');
  return fields[0] && { start: fields[0].start, end: fields.at(-1)?.end ?? 0 };
}

function markVariables(java: JavaSource, form: Form): TextEdit[] {
  const { text, outline: { code, header } } = java;
  const [opening, closing] = [/\/\/\s*Variables declaration/.exec(text)?.index, /\/\/\s*End of variables declaration/.exec(text)?.index];
  if (opening !== undefined && closing !== undefined && opening < closing) return [atLineEnd(text, opening, 'BEGIN:variables'), atLineEnd(text, closing, 'END:variables')];
  const [fields, classEnd] = [fieldsOf(java, form), header && closingBrace(code, code.indexOf('{', header.end))];
  if (!fields && classEnd === undefined) throw new UserError('The end of the class was not found. Mend its braces, and try again.');
  const [start, end] = fields ? [fields.start, nextLineAt(text, fields.end)] : [lineStartAt(text, classEnd ?? 0), lineStartAt(text, classEnd ?? 0)];
  const line = (at: number, comment: string): TextEdit => ({ start: at, end: at, text: (fields ? indentAt(text, fields.end) : '    ') + comment + lineEndOf(text, start) });
  const stale = [opening, closing].flatMap((at) => (at !== undefined && code.slice(lineStartAt(text, at), at).trim() === '' ? [{ start: lineStartAt(text, at), end: nextLineAt(text, at), text: '' }] : []));
  return [line(start, `${DECLARATIONS}//GEN-BEGIN:variables`), line(end, `${END_OF_DECLARATIONS}//GEN-END:variables`), ...stale];
}

function markHandler(java: JavaSource, name: string): TextEdit[] {
  const { text } = java;
  const method = findMethod(java, name, true);
  if (!method || lineStartAt(text, method.body.start) === lineStartAt(text, method.end)) return [];
  const isBraceAlone = lineStartAt(text, method.body.start) > method.start && text.slice(lineStartAt(text, method.body.start), method.body.start).trim() === '{';
  const opening = isBraceAlone
    ? [atLineEnd(text, text.lastIndexOf(name, method.body.start), `FIRST:event_${name}`), atLineEnd(text, method.body.start, `HEADEREND:event_${name}`)]
    : [atLineEnd(text, method.body.start, `FIRST:event_${name}`)];
  return [...opening, atLineEnd(text, method.end, `LAST:event_${name}`)];
}

/** The edits that put the form's markers where NetBeans has them, found from the code itself. They change comments only. */
export function repairMarkers(form: Form, source: JavaSource): TextEdit[] {
  const handlers = handlersIn(form);
  const bare = readJava(withoutMarkers(source.text, handlers), source.surroundings);
  const repaired = applyEdits(bare.text, [...markInit(bare), ...markVariables(bare, form), ...handlers.flatMap((name) => markHandler(bare, name))]);
  return lineEdits(source.text, repaired);
}

/** The first marker that a formatter has given a space. Beanery reads those, and NetBeans does not. */
export const respacedMarker = (text: string): number | undefined => /\/\/[ \t]+GEN-(BEGIN|END|FIRST|LAST):/.exec(text)?.index;
