export interface Indentation {
  /** Before a member of the form's class. */
  base: string;
  unit: string;
  braceOnNewLine: boolean;
}

const [QUOTE, BACKSLASH, OPEN, CLOSE, OPEN_BRACE, CLOSE_BRACE] = [...'"\\(){}'].map((character) => character.charCodeAt(0));

/** The line's opening brackets less its closing ones, outside strings. With `skipsClosing`, those before the first opening one do not count. */
function balanceOf(line: string, skipsClosing: boolean): number {
  let [balance, inString, skips] = [0, false, skipsClosing];
  for (let at = 0; at < line.length; at++) {
    const code = line.charCodeAt(at);
    if (code === QUOTE) inString = !inString;
    else if (inString) at += Number(code === BACKSLASH);
    else if (code === OPEN || code === OPEN_BRACE) [balance, skips] = [balance + 1, false];
    else if ((code === CLOSE || code === CLOSE_BRACE) && !skips) balance--;
  }
  return balance;
}

/**
 * Indents as NetBeans does: by the brackets of each line, where a line that opens several still counts once,
 * and one that closes several counts each. Runs of blank lines become one.
 */
export function indent(code: string, { base, unit, braceOnNewLine }: Indentation): string[] {
  const lines: string[] = [];
  let level = 0;
  for (const raw of code.split(/\r\n?|\n/)) {
    const whole = raw.trim();
    if (whole === '' && lines.at(-1) !== '') lines.push('');
    const parts = whole === '' ? [] : braceOnNewLine && /.\{$/.test(whole) ? [whole.slice(0, -1).trimEnd(), '{'] : [whole];
    for (const line of parts) {
      const startsClosing = line.startsWith(')') || line.startsWith('}');
      const balance = parts.length > 1 && line !== '{' ? 0 : balanceOf(line, startsClosing);
      if (startsClosing) level = Math.max(0, level - 1);
      lines.push(base + unit.repeat(level) + line);
      level = Math.max(0, level + (balance > 0 ? 1 : startsClosing ? 0 : balance));
    }
  }
  return lines;
}
