import type { ValueEditor } from './properties';

/** All values that an editor allows, if it allows only some. */
export function choicesOf(editor: ValueEditor | undefined): readonly { value: string; label: string }[] | undefined {
  if (editor?.kind === 'boolean') return ['true', 'false'].map((value) => ({ value, label: value }));
  return editor?.kind === 'choice' ? editor.choices : undefined;
}
