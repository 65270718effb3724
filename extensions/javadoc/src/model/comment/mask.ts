// A comment is read in place: its delimiters are overwritten, so that every offset stays that of the source.

const blank = (text: string): string => ' '.repeat(text.length);
const filler = (text: string): string => text.replace(/[^ \t\r\n]/g, 'x');

export const isMarkdown = (comment: string): boolean => comment.startsWith('///');

/** The indentation that all lines of a `///` comment share. */
export function markdownMargin(comment: string): number {
  let margin = Infinity;
  for (const [, indent = ''] of comment.matchAll(/^[ \t\f]*\/\/\/([ \t]*)[^ \t\r\n]/gm)) margin = Math.min(margin, indent.length);
  return margin === Infinity ? 1 : margin;
}

/** Also overwrites code, since an `@` means nothing there. */
function maskMarkdown(comment: string): string {
  const margin = markdownMargin(comment);
  let fence: string | undefined;
  let [inParagraph, inList] = [false, false];
  const blocks = comment.replace(/(?<![^\r\n])([ \t\f]*\/\/\/)([^\r\n]*)/g, (_line, slashes: string, content: string) => {
    const line = content.slice(margin);
    const marker = /^[ \t]*(`{3,}(?=[^`]*$)|~{3,})/.exec(line)?.[1];
    const isCode = fence !== undefined || marker !== undefined || (!inParagraph && !inList && /^( {4}| *\t)/.test(line));
    if (marker) fence = fence === undefined ? marker : marker.startsWith(fence) ? undefined : fence;
    if (!isCode && /^\S|^ {1,3}([-+*]|\d+[.)]) /.test(line)) inList = /^ *([-+*]|\d+[.)]) /.test(line) || (inList && inParagraph);
    inParagraph = !isCode && line.trim() !== '' && !line.startsWith('#');
    return blank(slashes) + (isCode ? filler(content) : content);
  });
  return blocks.replace(/\\[^\r\n]|(?<!`)(`+)(?!`)(?:(?!\n[ \t]*(?:\r?\n|@))[^])*?(?<!`)\1(?!`)/g, filler);
}

export function maskComment(comment: string): string {
  if (isMarkdown(comment)) return maskMarkdown(comment);
  let end = comment.length - 2;
  while (end > 3 && comment[end - 1] === '*') end--;
  if (!/\s/.test(comment[end - 1] ?? '') && end > 3) end = comment.length - 2;
  return comment
    .slice(0, end)
    .replace(/^\/\*+|[\r\n][ \t\f]*\*+/g, (stars) => (stars[0] === '/' ? ' ' : stars[0]) + blank(stars.slice(1)))
    .padEnd(comment.length);
}
