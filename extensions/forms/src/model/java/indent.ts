export interface Indentation {
  /** Before a member of the form's class. */
  base: string;
  unit: string;
  braceOnNewLine: boolean;
}

const STRINGS = /"[^"\\]*(?:\\.[^"\\]*)*"?/g;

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
      const brackets = line.replace(STRINGS, '').replace(/[^(){}]+/g, '');
      const startsClosing = line.startsWith(')') || line.startsWith('}');
      const counted = startsClosing ? brackets.replace(/^[)}]+/, '') : brackets;
      const opened = counted.replace(/[)}]/g, '').length;
      const balance = parts.length > 1 && line !== '{' ? 0 : opened - (counted.length - opened);
      if (startsClosing) level = Math.max(0, level - 1);
      lines.push(base + unit.repeat(level) + line);
      level = Math.max(0, level + (balance > 0 ? 1 : startsClosing ? 0 : balance));
    }
  }
  return lines;
}
