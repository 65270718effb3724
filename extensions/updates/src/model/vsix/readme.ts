import MarkdownIt from 'markdown-it';
import { LIMITS } from '../limits';

const markdown = new MarkdownIt({ html: true });
const BREAKS: Record<string, string> = { softbreak: ' ', hardbreak: '\n' };

/** The start of a README as plain text, without its title, pictures, tables and HTML. */
export function plainTextOf(readme: string): string {
  const blocks: string[] = [];
  let bullet = '';
  const tokens = markdown.parse(readme.slice(0, 10 * LIMITS.descriptionCharacters), {});
  for (const [index, { type, content, children }] of tokens.entries()) {
    const parent = tokens[index - 1]?.tag;
    if (type === 'list_item_open') bullet = '• ';
    if (type === 'fence' || type === 'code_block') blocks.push(content.trimEnd());
    if (type !== 'inline' || parent === 'td' || parent === 'th' || (parent === 'h1' && blocks.length === 0)) continue;
    const text = (children ?? []).map((child) => (child.type === 'text' || child.type === 'code_inline' ? child.content : BREAKS[child.type] ?? ''));
    if (text.join('').trim()) blocks.push(bullet + text.join('').trim());
    bullet = '';
  }
  const whole = blocks.join('\n\n');
  if (whole.length <= LIMITS.descriptionCharacters) return whole;
  return `${whole.slice(0, LIMITS.descriptionCharacters).replace(/\s\S*$/, '')}…`;
}
