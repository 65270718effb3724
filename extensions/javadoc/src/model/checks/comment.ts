import { isType } from '@shared/java/source/declarations';
import type { Span } from '@shared/text/edits';
import { inlineTagsOf } from '../comment/markup';
import { type BlockTag, type DocComment, hasGluedException, isEmpty, type Passage, passagesOf } from '../comment/parse';
import { isKnownTag, isThrowsTag, tagMeantBy, takesArgument } from '../comment/tag-names';
import type { FindingCode, Reporter } from './finding';
import { HtmlCheck } from './html';
import { referenceFault } from './references';
import { returnsValue, reviewTags, type TagFault } from './signature-tags';
import type { Subject } from './subject';

const NEED_TEXT = new Set(['author', 'version', 'since', 'param', 'return', 'throws', 'exception', 'serialData', 'serialField']);

const headOf = (tag: BlockTag): Span => ({ start: tag.start, end: tag.headEnd });
const titleOf = ({ name, argument }: BlockTag): string => `@${name} ${argument}`.trim();

function describeFault(tag: BlockTag, fault: TagFault, { declaration }: Subject): [FindingCode, string] {
  const family = isThrowsTag(tag.name) ? 'throws' : tag.name === 'param' ? 'param' : 'return';
  const title = titleOf(tag);
  const owner = declaration.kind === 'method' && family === 'return' ? 'void method' : declaration.kind.replace('-', ' ');
  const descriptions: Record<TagFault, [FindingCode, string]> = {
    misplaced: [`surplus-${family}`, `Surplus ${title}: this ${owner} takes none`],
    nameless: ['malformed-tag', `${title} lacks the name of ${family === 'param' ? 'a parameter' : 'an exception'}`],
    'no-such-parameter': ['surplus-param', `Surplus ${title}: there is no such parameter`],
    repeated: [family === 'param' ? 'repeated-param' : 'repeated-return', `Repeated ${title}`],
    'not-found': ['unknown-reference', `${title}: the class is not found`],
    'not-throwable': ['surplus-throws', `Surplus ${title}: it is no exception`],
    'not-thrown': ['surplus-throws', `Surplus ${title}: the exception is not thrown`],
  };
  return descriptions[fault];
}

class CommentCheck {
  constructor(
    private readonly subject: Subject,
    private readonly comment: DocComment,
    private readonly customTags: readonly string[],
    private readonly report: Reporter,
  ) {}

  run(): void {
    const { subject, comment, report } = this;
    const { description, tags } = comment;
    const [firstTag] = tags;
    if (isEmpty(description) && !subject.inherits) {
      if (!firstTag) return report('empty-comment', 'Empty comment');
      if (!tags.some(({ name }) => name === 'deprecated')) report('missing-description', 'Missing description', headOf(firstTag));
    }
    const { kind } = subject.declaration;
    const html = new HtmlCheck(isType(subject.declaration) || kind === 'package' || kind === 'module' ? 1 : 3, (message, span) =>
      report('html', message, span),
    );
    for (const passage of passagesOf(comment)) {
      if (!comment.markdown) html.check(passage.markup);
      this.checkInlineTags(passage);
    }
    const { faults, missing } = reviewTags(subject, comment);
    for (const tag of tags) this.checkBlockTag(tag, faults.get(tag));
    for (const { name, argument } of missing) report(`missing-${name}` as FindingCode, `Missing @${name}${argument && ` for ${argument}`}`);
  }

  private checkBlockTag(tag: BlockTag, fault: TagFault | undefined): void {
    const { name, body } = tag;
    if (name === '') return this.report('malformed-tag', 'No tag name follows "@". Write a plain "@" at the start of a line as &#64;', headOf(tag));
    if (hasGluedException(tag)) this.report('malformed-tag', `A space must follow ${titleOf(tag)}`, headOf(tag));
    else if (fault) this.report(...describeFault(tag, fault, this.subject), headOf(tag));
    if (NEED_TEXT.has(name) && isEmpty(body) && (tag.argument !== '' || !takesArgument(name))) {
      this.report('empty-tag', `No description for ${titleOf(tag)}`, headOf(tag));
    }
    if (tag.reference) this.checkReference(tag.reference);
    else if (name === 'see' && !/^(<|"[^"]*"$)/.test(this.comment.masked.slice(body.start, body.end))) {
      this.report('malformed-tag', '@see takes a class or member, an <a> element, or "text in quotes"', headOf(tag));
    }
    this.checkName(name, 'block', headOf(tag));
  }

  private checkInlineTags({ markup }: Passage): void {
    for (const each of markup) if (each.type === 'error' && each.about === 'tag') this.report('malformed-tag', each.message, each);
    for (const tag of inlineTagsOf(markup)) {
      const head = { start: tag.start, end: tag.start + 2 + tag.name.length };
      this.checkName(tag.name, 'inline', head);
      if (tag.reference && tag.name.startsWith('link')) this.checkReference(tag.reference);
      if (tag.name !== 'return') continue;
      if (!returnsValue(this.subject.declaration)) this.report('surplus-return', 'Surplus {@return}: nothing is returned', head);
      if (tag !== this.comment.description.markup[0]) this.report('malformed-tag', '{@return} must start the description', head);
      if (tag.children.length === 0) this.report('empty-tag', 'No description for {@return}', head);
    }
  }

  private checkName(name: string, kind: 'block' | 'inline', span: Span): void {
    if (isKnownTag(name, kind, this.customTags)) return;
    const meant = tagMeantBy(name, kind);
    const spelt = (tagName: string): string => (kind === 'block' ? `@${tagName}` : `{@${tagName}}`);
    this.report('unknown-tag', `Unknown tag ${spelt(name)}${meant ? `. Is it ${spelt(meant)}?` : ''}`, span);
  }

  private checkReference(span: Span): void {
    const reference = this.comment.masked.slice(span.start, span.end).replace(/\s+/g, ' ').trim();
    const fault = referenceFault(reference, this.subject);
    if (fault === 'malformed') this.report('malformed-tag', `"${reference}" is not the name of a class or member`, span);
    else if (fault) this.report('unknown-reference', `${reference} is not found`, span);
  }
}

export const checkComment = (subject: Subject, comment: DocComment, customTags: readonly string[], report: Reporter): void =>
  new CommentCheck(subject, comment, customTags, report).run();
