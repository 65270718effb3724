import type { Source } from '@shared/java/sources';
import { applyEdits, type TextEdit } from '@shared/text/edits';
import { type CheckOptions, chosenSubjects, needsComment } from '../checks/check';
import { isPackageInfo, type Subject } from '../checks/subject';
import { type Draft, draftOf, EMPTY_DRAFT } from '../comment/draft';
import { inlineTagsOf } from '../comment/markup';
import { type DocComment, hasGluedException, parseComment, passagesOf } from '../comment/parse';
import { isKnownTag, tagMeantBy } from '../comment/tag-names';
import { type Layout, writeComment } from '../comment/write';
import { insertComment, isGenerated, isRuler, layoutFor, removeComment, replaceComment } from './placement';
import { withCorrectTags } from './tags';

export interface CorrectOptions extends Pick<CheckOptions, 'access' | 'customTags'> {
  /** Whether a declaration without a comment gets a skeleton. */
  addComments: boolean;
}

export interface Correction {
  subject: Subject;
  edits: TextEdit[];
}

const ROUNDS = 3;

function withTagsRespelt(comment: DocComment, customTags: readonly string[]): DocComment {
  const respell = (name: string, kind: 'block' | 'inline', start: number): TextEdit[] => {
    const meant = isKnownTag(name, kind, customTags) ? undefined : tagMeantBy(name, kind);
    const isGlued = /[^\s}]/.test(comment.masked[start + name.length] ?? '');
    return meant ? [{ start, end: start + name.length, text: isGlued ? `${meant} ` : meant }] : [];
  };
  const edits = [
    ...comment.tags.flatMap(({ name, start }) => respell(name, 'block', start + 1)),
    ...comment.tags.filter(hasGluedException).map(({ headEnd }) => ({ start: headEnd, end: headEnd, text: ' ' })),
    ...passagesOf(comment).flatMap(({ markup }) => inlineTagsOf(markup)).flatMap(({ name, start }) => respell(name, 'inline', start + 2)),
  ];
  return edits.length === 0 ? comment : parseComment(applyEdits(comment.raw, edits));
}

/**
 * Corrects until nothing changes. Where that does not end, as when an open `{@code` swallows each added tag,
 * the comment is beyond Auto Correct and stays as it is.
 */
function correctedComment(subject: Subject, original: DocComment, layout: Layout, customTags: readonly string[]): string {
  let comment = original;
  for (let round = 0; round < ROUNDS; round++) {
    comment = withTagsRespelt(comment, customTags);
    const draft = withCorrectTags(subject, comment);
    if (JSON.stringify(draft) === JSON.stringify(draftOf(comment))) return comment.raw;
    comment = parseComment(writeComment(draft, comment, layout));
    if (comment.tags.length !== draft.tags.length) break;
  }
  return original.raw;
}

/** The edits that mend one comment. They touch no code. */
export function correctSubject(subject: Subject, { addComments, customTags }: Omit<CorrectOptions, 'access'>): TextEdit[] {
  const { source, declaration, comment, commentSpan } = subject;
  if (isGenerated(subject) || (declaration.kind === 'package' && !isPackageInfo(source))) return [];
  const layout = layoutFor(subject);
  if (comment && commentSpan && !isRuler(comment.raw)) {
    return replaceComment(source.text, commentSpan, correctedComment(subject, comment, layout, customTags));
  }
  const stray = declaration.strayDocComment;
  if (stray) {
    const moved = parseComment(source.text.slice(stray.start, stray.end));
    return moved.markdown ? [] : [insertComment(subject, correctedComment(subject, moved, layout, customTags)), removeComment(source.text, stray)];
  }
  // A skeleton under a ruler would hide a real comment above that from JDK 22 and earlier.
  const hidesComment = declaration.docComments.some(({ start }) => source.text.startsWith('/**', start));
  if (!addComments || !needsComment(subject) || hidesComment) return [];
  const skeleton = withCorrectTags(subject, undefined);
  return comment && skeleton.tags.length === 0 ? [] : [insertComment(subject, writeComment(skeleton, undefined, layout))];
}

export function correctSource(source: Source, options: CorrectOptions): Correction[] {
  const seen = new Set<number>();
  return chosenSubjects(source, options.access).flatMap((subject) => {
    const edits = seen.has(subject.declaration.start) ? [] : correctSubject(subject, options);
    seen.add(subject.declaration.start);
    return edits.length === 0 ? [] : { subject, edits };
  });
}

/** The comment that the Auto Comment editor works on. A ruler is none. */
export const editableComment = ({ comment }: Subject): DocComment | undefined => (comment && !isRuler(comment.raw) ? comment : undefined);

export function draftFor(subject: Subject): Draft {
  const comment = editableComment(subject);
  return comment ? draftOf(comment) : EMPTY_DRAFT;
}

/** The edits that give a declaration the comment that someone drafted. An empty draft removes it. */
export function applyDraft(subject: Subject, typed: Draft, canHold?: (text: string) => boolean): TextEdit[] {
  const trim = (text: string): string => text.replace(/^[ \t\r\n]+|(?<![ \t\r\n])[ \t\r\n]+$/g, '');
  const oneWord = (text: string): string => text.replace(/\s+/g, '');
  const draft = {
    description: trim(typed.description),
    tags: typed.tags.map(({ name, argument, text }) => ({ name: oneWord(name), argument: oneWord(argument), text: trim(text) })),
  };
  const [old, span] = [editableComment(subject), subject.commentSpan];
  if (JSON.stringify(draft) === JSON.stringify(draftFor(subject))) return [];
  if (old && span && draft.description === '' && draft.tags.length === 0) return [removeComment(subject.source.text, span)];
  const comment = writeComment(draft, old, { ...layoutFor(subject), canHold });
  return old && span ? replaceComment(subject.source.text, span, comment) : [insertComment(subject, comment)];
}
