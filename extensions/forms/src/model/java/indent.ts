export interface Indentation {
  /** Before a member of the form's class. */
  base: string;
  unit: string;
  braceOnNewLine: boolean;
}

/** Up to and with the next bracket outside strings. */
const BRACKET = /[^"(){}]*(?:"[^"\\]*(?:\\.[^"\\]*)*"[^"(){}]*)*[(){}]/y;

/** The line's opening brackets less its closing ones, outside strings. With `skipsClosing`, those before the first opening one do not count. */
function balanceOf(line: string, skipsClosing: boolean): number {
  let balance = 0;
  let skips = skipsClosing;
  for (BRACKET.lastIndex = 0; BRACKET.test(line);) {
    const last = line[BRACKET.lastIndex - 1];
    if (last === '(' || last === '{') {
      balance++;
      skips = false;
    } else if (!skips) balance--;
  }
  return balance;
}

/**
 * Indents as NetBeans does: by the brackets of each line, where a line that opens several still counts once,
 * and one that closes several counts each. Runs of blank lines become one.
 */
export function indent(code: string, { base, unit, braceOnNewLine }: Indentation): string[] {
  const lines: string[] = [];
  const margins: string[] = [];
  let level = 0;
  const add = (line: string, isCounted: boolean): void => {
    const startsClosing = line[0] === ')' || line[0] === '}';
    const balance = isCounted ? balanceOf(line, startsClosing) : 0;
    if (startsClosing) level = Math.max(0, level - 1);
    lines.push((margins[level] ??= base + unit.repeat(level)) + line);
    level = Math.max(0, level + (balance > 0 ? 1 : startsClosing ? 0 : balance));
  };
  for (const raw of code.includes('\r') ? code.split(/\r\n?|\n/) : code.split('\n')) {
    const line = raw.trim();
    if (line === '') {
      if (lines.at(-1) !== '') lines.push('');
    } else if (braceOnNewLine && /.\{$/.test(line)) {
      add(line.slice(0, -1).trimEnd(), false);
      add('{', true);
    } else add(line, true);
  }
  return lines;
}
