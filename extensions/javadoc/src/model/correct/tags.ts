import { parameterNames, reviewTags } from '../checks/signature-tags';
import type { Subject } from '../checks/subject';
import { type Draft, draftOf, type DraftTag, EMPTY_DRAFT } from '../comment/draft';
import type { DocComment } from '../comment/parse';
import { BLOCK_TAGS, isThrowsTag } from '../comment/tag-names';
import { followExceptions, followParameters, type ReviewedTag, startsWithProse } from './renames';

const familyOf = ({ name }: DraftTag): string => (isThrowsTag(name) ? 'throws' : name);

/** Inserts after the last tag that should come before it, so the order that the author chose stays. */
export function insertInOrder(tags: DraftTag[], added: DraftTag, { declaration }: Subject): void {
  const names = [...parameterNames(declaration), ...declaration.throws];
  const family = (tag: DraftTag): number => BLOCK_TAGS.indexOf(familyOf(tag));
  const compare = (tag: DraftTag): number => family(tag) - family(added) || names.indexOf(tag.argument) - names.indexOf(added.argument);
  const isSignatureTag = (tag: DraftTag): boolean => ['param', 'return', 'throws'].includes(familyOf(tag));
  const after = tags.findLastIndex((tag) => isSignatureTag(tag) && compare(tag) <= 0);
  const before = [tags.findIndex(isSignatureTag), tags.findIndex((tag) => family(tag) >= 0 && compare(tag) > 0), tags.length].find((index) => index >= 0);
  tags.splice(after >= 0 ? after + 1 : before ?? 0, 0, added);
}

/** An HTML comment keeps the words in the source, and off the published page where they would mislead. */
const noteOf = ({ name, argument, text }: DraftTag): string =>
  `<!-- was @${name}${argument && ` ${argument}`}: ${text.replaceAll('-->', '--&gt;').replaceAll('\n', '\n     ')} -->`;

const wordsOf = (text: string): string => text.replace(/\s+/g, ' ');

/** The comment with its `@param`, `@return` and `@throws` tags in step with the declaration. */
export function withCorrectTags(subject: Subject, comment: DocComment | undefined): Draft {
  const { description, tags: written } = comment ? draftOf(comment) : EMPTY_DRAFT;
  const { faults, missing } = reviewTags(subject, comment);
  const reviewed = written.map((tag, index): ReviewedTag => ({ tag, fault: comment?.tags[index] && faults.get(comment.tags[index]) }));
  followParameters(reviewed, subject);
  followExceptions(reviewed, missing.filter(({ name }) => name === 'throws').map(({ argument }) => argument), subject);

  const tags: DraftTag[] = [];
  const notes: string[] = [];
  const twinOf = (tag: DraftTag): DraftTag | undefined => tags.find((each) => familyOf(each) === familyOf(tag) && each.argument === tag.argument);
  for (const { tag, fault } of reviewed) {
    const twin = fault === 'repeated' ? twinOf(tag) : undefined;
    const hasText = tag.text !== '' || startsWithProse(tag);
    // An exception that is not found may only lack its import, and a tag without a name is for its author to complete.
    if (!fault || (hasText && (fault === 'not-found' || fault === 'nameless'))) tags.push({ ...tag });
    else if (twin && !wordsOf(twin.text).includes(wordsOf(tag.text))) twin.text = twin.text === '' ? tag.text : `${twin.text}\n${tag.text}`;
    else if (!twin && hasText) notes.push(noteOf(tag));
  }
  const usesException = tags.some(({ name }) => name === 'exception') && !tags.some(({ name }) => name === 'throws');
  for (const tag of missing) if (!twinOf(tag)) insertInOrder(tags, tag.name === 'throws' && usesException ? { ...tag, name: 'exception' } : tag, subject);
  return { description: [description, ...notes].filter(Boolean).join('\n'), tags };
}
