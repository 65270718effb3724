// While someone types, braces and comments are often open, and a parser then loses the whole class.
// The indentation still says where they were meant to end, which is enough to show the patterns, though never to edit.
import { allDeclarations, type JavaFile } from '@shared/java/source/declarations';
import type { JavaParser } from '@shared/java/source/parser';
import { readJavaFile } from '@shared/java/source/read';
import { tokenize } from '@shared/java/tokens';
import { applyEdits, type TextEdit } from '@shared/text/edits';
import { lineEndAt } from '@shared/text/lines';

function withoutOpenComment(text: string): string {
  const last = tokenize(text).at(-1);
  if (!last?.text.startsWith('/*') || (last.text.length > 3 && last.text.endsWith('*/'))) return text;
  const end = lineEndAt(text, last.start);
  return text.slice(0, last.start) + ' '.repeat(end - last.start) + text.slice(end).replaceAll('/*', '  ');
}

/** Every character keeps its offset: a missing brace takes the place of white space, and a surplus one becomes that. */
function withPairedBraces(text: string): string {
  const edits: TextEdit[] = [];
  /** For each open brace, the indentation of the statement that it belongs to. */
  const open: number[] = [];
  let [previousEnd, lineIndent, statementIndent, previous] = [0, 0, 0, ';'];
  for (const token of tokenize(text)) {
    const gap = text.slice(previousEnd, token.start);
    const lineStart = Math.max(gap.lastIndexOf('\n'), gap.lastIndexOf('\r')) + 1;
    previousEnd = token.end;
    if (lineStart > 0) lineIndent = gap.slice(lineStart).replaceAll('\t', '    ').length;
    if (token.kind === 'comment') continue;
    const closes = token.text === '}';
    const hasEnded = (): boolean => lineIndent + (closes ? 1 : 0) <= (open.at(-1) ?? -1);
    for (let at = token.start - 1; lineStart > 0 && hasEnded() && at > token.start - gap.length; at--) {
      edits.push({ start: at, end: at + 1, text: '}' });
      open.pop();
      previous = '}';
    }
    if (';{}'.includes(previous)) statementIndent = lineIndent;
    if (token.text === '{') open.push(Math.min(statementIndent, lineIndent));
    else if (closes && lineIndent > (open.at(-1) ?? -1) && (open.length <= 1 || lineStart > 0)) edits.push({ ...token, text: ' ' });
    else if (closes) open.pop();
    previous = token.text;
  }
  return `${applyEdits(text, edits)}\n${'}'.repeat(open.length)}`;
}

/** As `readJavaFile`, but a file with open braces or comments gives what it most likely declares. Its problems stay. */
export function readTolerantly(parser: JavaParser, text: string): JavaFile {
  const java = readJavaFile(parser, text);
  if (java.problems.length === 0) return java;
  const repaired = readJavaFile(parser, withPairedBraces(withoutOpenComment(text)));
  const declarations = allDeclarations(repaired.declarations);
  const isBetter = repaired.problems.length === 0 || declarations.length > allDeclarations(java.declarations).length;
  if (!isBetter) return java;
  for (const declaration of declarations) declaration.sound = declaration.complete = false;
  return { ...repaired, problems: java.problems };
}
