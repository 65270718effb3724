type Child = Node | string | false | undefined;

/** Makes an element. Strings become text nodes, so users' text never becomes markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag, attributes: Record<string, string | boolean | undefined> = {}, ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) made.setAttribute(name, value === true ? '' : value);
  }
  made.append(...children.filter((child) => child !== false && child !== undefined));
  return made;
}

export const icon = (name: string): HTMLElement => element('span', { class: `codicon codicon-${name}`, 'aria-hidden': 'true' });

export function button(label: string, onClick: () => void, className = ''): HTMLButtonElement {
  const made = element('button', { type: 'button', class: className }, label);
  made.addEventListener('click', onClick);
  return made;
}

export function iconButton(iconName: string, label: string, onClick: () => void): HTMLButtonElement {
  const made = element('button', { type: 'button', class: 'icon', title: label, 'aria-label': label }, icon(iconName));
  made.addEventListener('click', onClick);
  return made;
}

let datalists = 0;

/** Suggestions for the input whose `list` attribute is the result's id. */
export const datalist = (values: readonly string[]): HTMLDataListElement =>
  element('datalist', { id: `suggestions-${datalists++}` }, ...values.map((value) => element('option', { value })));

/**
 * VS Code gives the focus to a page as a whole, where keys reach nothing, so this hands it on to `target`.
 * A page may have had the focus before the target was there: call the result once it is.
 */
export function handFocusTo(target: () => { focus(options: FocusOptions): void } | null): () => void {
  const handOn = (): void => {
    if (document.hasFocus() && document.activeElement === document.body) target()?.focus({ preventScroll: true });
  };
  window.addEventListener('focus', handOn);
  queueMicrotask(handOn);
  return handOn;
}
