import path from 'node:path';
import type { Place } from '../../text/problems';

export interface BuildProblem extends Place {
  file: string;
  severity: 'error' | 'warning';
  message: string;
}

const JAVAC = /^(.+\.java):(\d+): (error|warning): (.*)$/i;
const MAVEN = /^\[(ERROR|WARNING)\] \/?((?:[A-Za-z]:)?.+\.java):\[(\d+)(?:,(\d+))?\] (?:error: )?(.*)$/;
const DETAIL = /^(?:\[(?:ERROR|WARNING)\])?\s+((?:symbol|location|required|found|reason)\s*:.*)$/;

/** The compiler's messages in the output of javac, Maven, Gradle or Ant, each once. */
export function parseProblems(output: string, folder: string): BuildProblem[] {
  const problems = new Map<string, BuildProblem>();
  let current: BuildProblem | undefined;
  for (const text of output.split(/\r?\n/).map((each) => each.replace(/^\s*\[javac\] /, ''))) {
    const [javac, maven, detail] = [JAVAC.exec(text), MAVEN.exec(text), DETAIL.exec(text)?.[1]];
    const [file, line, column, severity, message] = javac ? [javac[1]?.trim(), javac[2], '1', javac[3], javac[4]]
      : maven ? [/^[A-Za-z]:/.test(maven[2] ?? '') || !text.includes('] /') ? maven[2] : `/${maven[2]}`, maven[3], maven[4], maven[1], maven[5]] : [];
    if (file && message) {
      const key = `${file}:${line}:${column}:${message}`;
      current = problems.has(key)
        ? undefined
        : {
            file: path.resolve(folder, file),
            line: Number(line),
            column: Number(column ?? 1),
            severity: /^e/i.test(severity ?? '') ? 'error' : 'warning',
            message,
          };
      if (current) problems.set(key, current);
    } else if (current && /^\s*\^\s*$/.test(text)) {
      current.column = text.indexOf('^') + 1;
    } else if (current && detail) {
      current.message += `\n${detail.replace(/\s+/g, ' ')}`;
    }
  }
  return [...problems.values()];
}
