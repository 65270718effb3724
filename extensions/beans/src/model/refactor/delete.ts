import type { Declaration } from '@shared/java/source/declarations';
import type { JavaSources } from '@shared/java/sources';
import type { Span } from '@shared/text/edits';
import { lineEndAt, lineStartAt, nextLineAt } from '@shared/text/lines';
import { UserError } from '@shared/text/problems';
import type { BeanClass } from '../bean-class';
import type { Change } from '../code/change';
import { guardedSpans, overlaps } from '../code/guards';
import { beanInfoChange } from './companions';
import { editableParts, type Pattern } from './parts';
import { findReferences, listOf, placeText, unsurePlaces } from './references';

const withComment = ({ docComments, start, end }: Declaration): Span => ({ start: docComments.at(-1)?.start ?? start, end });

/** Whole lines where the members stand alone on theirs, and one of the blank lines around each run of them. */
function removals(text: string, members: Declaration[]): Span[] {
  const runs: Span[] = [];
  for (const { start, end } of members.map(withComment).sort((a, b) => a.start - b.start)) {
    const isAlone = text.slice(lineStartAt(text, start), start).trim() === '' && /^\s*(\/\/.*)?$/.test(text.slice(end, lineEndAt(text, end)));
    const span = isAlone ? { start: lineStartAt(text, start), end: nextLineAt(text, end) } : { start, end };
    const last = runs.at(-1);
    if (last && text.slice(last.end, span.start).trim() === '') last.end = span.end;
    else runs.push(span);
  }
  return runs.map(({ start, end }) => {
    const before = lineStartAt(text, start - (text.startsWith('\r\n', start - 2) ? 2 : 1));
    const [previous, next] = [text.slice(before, start).trim(), text.slice(end, lineEndAt(text, end)).trim()];
    if (start !== lineStartAt(text, start) || end !== lineStartAt(text, end)) return { start, end };
    if (previous === '' && (next === '' || next === '}')) return { start: before, end };
    return previous.endsWith('{') && next === '' ? { start, end: nextLineAt(text, end) } : { start, end };
  });
}

/** Removes a pattern's methods, and those of its fields and helpers that nothing else uses. The notes name the code that will break. */
export function deletePattern(sources: JavaSources, bean: BeanClass, pattern: Pattern): Change {
  const { methods, helpers, fields, constants } = editableParts(bean, pattern);
  const { path: file, text } = bean.source;
  const guards = guardedSpans(text);
  const isGuarded = (member: Declaration): boolean => guards.some((guard) => overlaps(guard, member));
  if (methods.some(isGuarded)) throw new UserError('The pattern stands in a guarded block, which another editor writes.');
  const namesOf = (...lists: Declaration[][]): string[] => lists.flat().map(({ name }) => name);
  const found = findReferences(sources, bean, { methods: namesOf(methods, helpers), fields: namesOf(fields, constants) });
  const gone = [...methods];
  const usesOf = (member: Declaration): string[] => found.flatMap(({ source, references }) => references
    .filter((each) => each.name === member.name && (each.kind === 'field') === (member.kind === 'field'))
    .filter((each) => source !== bean.source || ![...gone, member].some((other) => overlaps(withComment(other), each)))
    .filter((each) => source !== bean.source || !bean.declaration.members.some(({ nameSpan }) => nameSpan.start === each.start))
    .map(({ start }) => placeText(source, start)));

  for (const member of [...helpers, ...fields, ...constants]) {
    // The variables of `int a, b;` share their text.
    const isShared = bean.declaration.members.some((other) => other !== member && other.start === member.start);
    if (!isShared && !isGuarded(member) && usesOf(member).length === 0) gone.push(member);
  }
  const info = beanInfoChange(sources, bean, pattern, namesOf(methods));
  const users = [...new Set([...methods.flatMap(usesOf), ...unsurePlaces(found, bean)])];
  return {
    changed: [
      { file, text, edits: removals(text, gone).map((span) => ({ ...span, text: '' })) }, ...info.changed.filter(({ edits }) => edits.length > 0),
    ],
    notes: [...users.length > 0 ? [`Code still uses it, and may no longer compile: ${listOf(users)}.`] : [], ...info.notes],
  };
}
