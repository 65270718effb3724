import { tokenize } from '@shared/java/tokens';
import { UserError } from '@shared/text/problems';
import { storable } from './value-types';

const CLOSING: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

/**
 * The user's Java, unless it would swallow or end the generated code around it.
 * Statements need not be balanced: code before a setter may open a `try` that code after it closes.
 */
export function checkedCode(code: string, kind: 'expression' | 'statements'): string {
  if (/\/\/ ?GEN-/.test(code)) throw new UserError('Custom code cannot hold a //GEN- marker. Leave it out.');
  const tokens = tokenize(storable(code));
  if (tokens.some(({ text }) => text === '"' || text === "'" || (text.startsWith('/*') && !/.{2}\*\/$/s.test(text)))) throw new UserError('A quotation or a comment is not closed.');
  if (kind === 'statements') return code;
  const open: string[] = [];
  for (const { text } of tokens) {
    if (Object.hasOwn(CLOSING, text)) open.push(CLOSING[text] ?? '');
    else if (Object.values(CLOSING).includes(text) && open.pop() !== text) throw new UserError(`The ${text} closes nothing.`);
  }
  if (open.length > 0) throw new UserError(`A ${open.at(-1)} is missing.`);
  if (tokens.at(-1)?.text.startsWith('//')) throw new UserError('An expression cannot end with a // comment, since more code follows on its line.');
  return code;
}
