import { tokenize } from '@shared/java/tokens';
import type { Span, TextEdit } from '@shared/text/edits';
import type { Form } from '../form/form';
import type { GuardedBlock } from './guarded';
import type { Naming } from './imports';
import { withSupport } from './members';
import { CodeWriter, type GuardedSource } from './source';

/**
 * The marker lines stay as they are, and may hold the method's header or its last brace.
 * So what they hold of the generated code is left out from between them.
 */
export function fill(java: string, block: GuardedBlock, code: string, lineEnd: string): TextEdit {
  const codeIn = (text: string, span?: Span): string[] => tokenize(text, span).filter(({ kind }) => kind !== 'comment').map((token) => token.text);
  const [opening, closing] = [codeIn(java, { start: block.start, end: block.inner.start }), codeIn(java, { start: block.inner.end, end: block.end })];
  let text = code;
  if (opening.includes('initComponents') || opening.includes('{')) {
    const body = code.replace(/^[^]*?\{\n/, '');
    text = opening.includes('{') ? body : `${/^\s*/.exec(code)?.[0]}{\n${body}`;
  }
  if (closing.at(-1) === '}') text = text.slice(0, text.lastIndexOf('\n', text.length - 2) + 1);
  return { ...block.inner, text: lineEnd === '\n' ? text : text.replaceAll('\n', lineEnd) };
}

/** The edits that write both guarded blocks anew. Anything typed into them is lost. */
export function regenerate(form: Form, source: GuardedSource, naming?: Naming): TextEdit[] {
  const writer = new CodeWriter(form, source, naming);
  const code = writer.write(form);
  const edits = (['init', 'variables'] as const).map((name) => fill(source.text, source.blocks[name], code[name], writer.style.lineEnd));
  return withSupport(edits, code.plan, source, writer);
}
