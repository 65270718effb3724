import type { TextEdit } from '@shared/text/edits';
import type { Finding } from '../checks/finding';
import { reviewTags } from '../checks/signature-tags';
import type { Subject } from '../checks/subject';
import { applyDraft, correctSubject, draftFor, editableComment } from './correct';
import { isGenerated } from './placement';
import { insertInOrder } from './tags';

export interface QuickFix {
  title: string;
  edits: TextEdit[];
}

const ENTITIES: Record<string, string | undefined> = { '<': '&lt;', '&': '&amp;', '@': '&#64;' };
const CORRECTABLE = /^((missing|surplus|repeated)-(comment|param|return|throws)|empty-comment|unknown-(tag|reference)|malformed-tag)$/;

function addMissingTag(subject: Subject, { code, message }: Finding): QuickFix[] {
  const comment = editableComment(subject);
  const tag =
    comment &&
    reviewTags(subject, comment).missing.find(({ name, argument }) => code === `missing-${name}` && message.endsWith(` ${argument}`.trimEnd()));
  if (!tag) return [];
  const draft = draftFor(subject);
  insertInOrder(draft.tags, tag, subject);
  return [{ title: `Add @${tag.name} ${tag.argument}`.trim(), edits: applyDraft(subject, draft) }];
}

function escapeCharacter({ source }: Subject, { code, start, message }: Finding): QuickFix[] {
  const character = source.text[start] ?? '';
  const entity = ENTITIES[character];
  const fits = (code === 'html' || code === 'malformed-tag') && entity && message.includes(entity);
  return fits ? [{ title: `Write "${character}" as ${entity}`, edits: [{ start, end: start + 1, text: entity }] }] : [];
}

/** The best first. */
export function quickFixesFor(subject: Subject, finding: Finding, customTags: readonly string[]): QuickFix[] {
  const { code } = finding;
  const { comment, commentSpan, declaration } = subject;
  if (isGenerated(subject)) return [];
  if (code === 'misplaced-comment' && commentSpan && !comment?.markdown) {
    const stars = /^\/\*+(?!\/)/.exec(comment?.raw ?? '')?.[0].length ?? 0;
    return [{ title: 'Make it an ordinary comment', edits: [{ start: commentSpan.start, end: commentSpan.start + stars, text: '/*' }] }];
  }
  const title = comment ? 'Auto Correct this comment' : declaration.strayDocComment ? 'Move the comment before the declaration' : 'Add a Javadoc comment';
  const whole = CORRECTABLE.test(code) ? [{ title, edits: correctSubject(subject, { addComments: true, customTags }) }] : [];
  return [...escapeCharacter(subject, finding), ...whole, ...addMissingTag(subject, finding)].filter(({ edits }) => edits.length > 0);
}
