import { iconButton } from '@shared/ui/dom';

interface Format {
  icon: string;
  label: string;
  key?: string;
  /** What goes before and after the selection. */
  html: [string, string];
  markdown: [string, string];
  /** What goes before each selected line, in HTML and in Markdown. */
  item?: [string, string];
}

const FORMATS: Format[] = [
  { icon: 'bold', label: 'Bold', key: 'b', html: ['<b>', '</b>'], markdown: ['**', '**'] },
  { icon: 'italic', label: 'Italic', key: 'i', html: ['<i>', '</i>'], markdown: ['_', '_'] },
  { icon: 'code', label: 'Code', html: ['{@code ', '}'], markdown: ['`', '`'] },
  { icon: 'link', label: 'Link to a class or member', html: ['{@link ', '}'], markdown: ['[', ']'] },
  { icon: 'newline', label: 'Paragraph', html: ['\n\n<p>', ''], markdown: ['\n\n', ''] },
  { icon: 'list-unordered', label: 'List', html: ['\n<ul>\n', '\n</ul>\n'], markdown: ['\n', '\n'], item: ['<li>', '- '] },
  { icon: 'list-ordered', label: 'Numbered list', html: ['\n<ol>\n', '\n</ol>\n'], markdown: ['\n', '\n'], item: ['<li>', '1. '] },
  { icon: 'file-code', label: 'Block of code', html: ['\n<pre>{@code\n', '\n}</pre>\n'], markdown: ['\n```\n', '\n```\n'] },
];

/** Wraps the selection, or unwraps it if it has just been wrapped. */
function format(field: HTMLTextAreaElement, { item, ...forms }: Format, markdown: boolean): void {
  const [before, after] = markdown ? forms.markdown : forms.html;
  const { value, selectionStart: start, selectionEnd: end } = field;
  const isWrapped = !item && value.slice(0, start).endsWith(before) && value.startsWith(after, end);
  const selected = value.slice(start, end).replace(/^/gm, item?.[markdown ? 1 : 0] ?? '');
  field.focus();
  if (isWrapped) field.setSelectionRange(start - before.length, end + after.length);
  // Only this way of changing a field keeps its undo history.
  document.execCommand('insertText', false, isWrapped ? selected : before + selected + after);
  const from = start + (isWrapped ? -before.length : before.length);
  field.setSelectionRange(item ? from + selected.length : from, from + selected.length);
}

/** `target` gives the field that was typed in last. */
export function formattingButtons(target: () => HTMLTextAreaElement, markdown: boolean): HTMLElement[] {
  return FORMATS.map((each) => {
    const made = iconButton(each.icon, each.label, () => format(target(), each, markdown));
    made.addEventListener('mousedown', (event) => event.preventDefault());
    return made;
  });
}

export function onFormattingKey(event: KeyboardEvent, markdown: boolean): void {
  const chosen = FORMATS.find(({ key }) => key === event.key);
  if (!chosen || !(event.ctrlKey || event.metaKey) || !(event.target instanceof HTMLTextAreaElement)) return;
  event.preventDefault();
  event.stopPropagation();
  format(event.target, chosen, markdown);
}
