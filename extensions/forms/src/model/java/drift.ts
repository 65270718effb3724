import type { Form } from '../form/form';
import { hunksBetween } from './align';
import { fill } from './generate';
import { CodeWriter, type GuardedSource } from './source';
import { type Statement, statementsOf } from './statements';

/** One place where the Java is not what the form describes. */
export interface Difference {
  /** In the Java file. */
  offset: number;
  end: number;
  /** The statements that the Java has there, and those that the form asks for. */
  found: string[];
  expected: string[];
}

/** Compares statements, so layout, comments and imports in place of full names are no difference. */
export function driftOf(form: Form, source: GuardedSource): Difference[] {
  const writer = new CodeWriter(form, source);
  const code = writer.write(form);
  const texts = (statements: Statement[]): string[] => statements.map(({ text }) => text);
  return (['init', 'variables'] as const).flatMap((name) => {
    const block = source.blocks[name];
    if (fill(source.text, block, code[name], writer.style.lineEnd).text === source.text.slice(block.inner.start, block.inner.end)) return [];
    const [found, expected] = [statementsOf(source.text, block), statementsOf(code[name])];
    return hunksBetween(found, expected).map(({ from, to, newFrom, newTo }) => ({
      offset: found[from]?.start ?? block.inner.end,
      end: (to > from ? found[to - 1]?.end : found[from]?.start) ?? block.inner.end,
      found: texts(found.slice(from, to)),
      expected: texts(expected.slice(newFrom, newTo)),
    }));
  });
}
