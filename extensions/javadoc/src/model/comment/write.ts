// Turns a draft into a comment. What the draft leaves as it was keeps its characters, alignment included.
import { type Draft, draftOf, type DraftTag, hangOf, linesOf } from './draft';
import { escapeForComment } from './escape';
import { markdownMargin } from './mask';
import { type BlockTag, type DocComment, isEmpty } from './parse';

export interface Layout {
  /** Of the line on which the comment starts. */
  indent: string;
  lineEnd: string;
  /** Counts only for a new comment. */
  markdown: boolean;
  /** Whether a new comment with one line of text takes one line. */
  compact: boolean;
  canHold?: (text: string) => boolean;
}

const HAS_BREAK = /[\r\n]/;

/** What starts each further line. */
function prefixOf(old: DocComment | undefined, { indent, markdown }: Layout): string {
  if (old?.markdown) return `${indent}///${' '.repeat(markdownMargin(old.raw))}`;
  if (!old) return markdown ? `${indent}/// ` : `${indent} * `;
  const starred = /[\r\n]([ \t]*\*)(?!\**\/)/.exec(old.raw)?.[1];
  return starred ? `${starred} ` : /[\r\n]([ \t]*)[^ \t\r\n*]/.exec(old.raw)?.[1] ?? `${indent} * `;
}

/** For each tag of the draft, the old tag that it was: the very same, else one with its text, else one with its name. */
function originsOf(tags: readonly DraftTag[], before: readonly DraftTag[]): (number | undefined)[] {
  const origins: (number | undefined)[] = tags.map(() => undefined);
  const taken = new Set<number>();
  const keys = [
    (tag: DraftTag) => `${tag.name} ${tag.argument}\n${tag.text}`,
    (tag: DraftTag) => tag.text,
    (tag: DraftTag) => `${tag.name} ${tag.argument}`,
  ];
  for (const key of keys) {
    const free = new Map<string, number[]>();
    for (const [index, tag] of before.entries()) if (!taken.has(index) && key(tag) !== '') free.set(key(tag), [...free.get(key(tag)) ?? [], index]);
    for (const [index, tag] of tags.entries()) taken.add((origins[index] ??= free.get(key(tag))?.shift()) ?? -1);
  }
  return origins;
}

class CommentWriter {
  private readonly prefix: string;
  private readonly markdown: boolean;
  private readonly newLine: string;
  private readonly emptyLine: string;

  constructor(private readonly old: DocComment | undefined, private readonly layout: Layout) {
    this.prefix = prefixOf(old, layout);
    this.markdown = old?.markdown ?? layout.markdown;
    this.newLine = layout.lineEnd + this.prefix;
    this.emptyLine = layout.lineEnd + this.prefix.trimEnd();
  }

  write(draft: Draft): string {
    const before = this.old && draftOf(this.old);
    const origins = originsOf(draft.tags, before?.tags ?? []);
    let body = this.description(draft.description, before?.description ?? '');
    for (const [index, tag] of draft.tags.entries()) {
      const origin = origins[index] ?? -1;
      if (body !== '') body += index === 0 ? this.gapBeforeTags() : this.gapBetween(origins[index - 1], origin);
      body += this.tag(tag, this.old?.tags[origin], before?.tags[origin]);
    }
    return this.enclose(body, draft.tags.length > (before?.tags.length ?? 0));
  }

  private print(text: string, hang = ''): string {
    return escapeForComment(text, this.markdown, this.layout.canHold).split(/\r\n?|\n/)
      .map((line, index) => (index === 0 ? line : /^[ \t]*$/.test(line) ? this.emptyLine : this.newLine + hang + line)).join('');
  }

  private description(text: string, before: string): string {
    const kept = this.old && before !== '' && (text === before || text.startsWith(`${before}\n`));
    return kept ? this.old.raw.slice(this.old.description.start, this.old.description.end) + this.print(text.slice(before.length)) : this.print(text);
  }

  private tag({ name, argument, text }: DraftTag, origin: BlockTag | undefined, before: DraftTag | undefined): string {
    const head = this.print(`@${name}${argument && ` ${argument}`}`);
    if (!this.old || !origin || !before) return text === '' ? head : `${head} ${this.print(text, this.markdown ? '' : '    ')}`;
    const { raw } = this.old;
    const keptHead = name === before.name && argument === before.argument ? raw.slice(origin.start, origin.headEnd) : head;
    // Where texts are lined up in a column, a new name takes its room from the gap.
    const gap = raw
      .slice(origin.headEnd, origin.body.start)
      .replace(/^ {2,}$/, (spaces) => ' '.repeat(Math.max(1, spaces.length + origin.headEnd - origin.start - keptHead.length)));
    const needsSpace = gap === '' && keptHead === head && /^[^,:;]/.test(text) && (name !== before.name || argument !== before.argument);
    if (text === before.text) return keptHead + (needsSpace ? ' ' : gap) + raw.slice(origin.body.start, origin.end);
    const lines = linesOf(this.old, origin.body);
    const hang = this.markdown ? '' : lines.slice(1).find(Boolean)?.slice(0, hangOf(lines)) ?? '    ';
    return text === '' ? keptHead : keptHead + (gap || ' ') + this.print(text, hang);
  }

  private gapBeforeTags(): string {
    const [first] = this.old?.tags ?? [];
    return this.old && first && !isEmpty(this.old.description) ? this.old.raw.slice(this.old.description.end, first.start) : this.emptyLine + this.newLine;
  }

  private gapBetween(previous: number | undefined, origin: number): string {
    const [first, second] = [this.old?.tags[origin - 1], this.old?.tags[origin]];
    if (!this.old || !first || !second) return this.newLine;
    // A tag keeps the empty line above it when a new tag comes before it, but not when it is moved.
    return previous === undefined || previous < origin ? this.old.raw.slice(first.end, second.start) : this.newLine;
  }

  private enclose(body: string, hasNewTags: boolean): string {
    const { old, layout } = this;
    const end = old && (old.tags.at(-1)?.end ?? (isEmpty(old.description) ? undefined : old.description.end));
    const [head, tail] = old && end !== undefined && body !== '' ? [old.raw.slice(0, old.description.start), old.raw.slice(end)] : [];
    if (this.markdown) return (head ?? (body === '' ? '///' : this.prefix.trimStart())) + body + (tail ?? '');
    if (body === '') return '/** */';
    const wasOneLine = old ? !HAS_BREAK.test(old.raw) : layout.compact;
    const close = `${layout.lineEnd}${/^[ \t]*(?=\*)/.exec(this.prefix)?.[0] ?? `${layout.indent} `}*/`;
    if (wasOneLine && !HAS_BREAK.test(body) && !hasNewTags) return `/** ${body} */`;
    if (wasOneLine || head === undefined || tail === undefined) return `/**${body.startsWith('@') ? this.emptyLine : ''}${this.newLine}${body}${close}`;
    // Text that starts with a slash must not touch a star.
    return head + (head.endsWith('*') && /^[/*]/.test(body) ? ' ' : '') + body + (HAS_BREAK.test(tail) ? tail : close);
  }
}

export const writeComment = (draft: Draft, old: DocComment | undefined, layout: Layout): string => new CommentWriter(old, layout).write(draft);
