import { button, element, iconButton } from '@shared/ui/dom';
import type { DraftTag } from '../../model/comment/draft';
import { isThrowsTag } from '../../model/comment/tag-names';
import type { ElementDetail } from '../protocol';

export interface TagActions {
  /** Tags were moved, removed or changed in kind. `focus` names the control to go on from. */
  restructured(focus: string): void;
  add(tag: DraftTag): void;
}

function choice(label: string, control: string, values: readonly string[], chosen: string, prefix = ''): HTMLSelectElement {
  const options = [...new Set([...values, chosen])].map((value) => element('option', { value, selected: value === chosen }, prefix + value));
  return element('select', { 'aria-label': label, 'data-control': control }, ...options);
}

/** The first name that no tag has yet. */
function freeArgument(name: string, tags: readonly DraftTag[], { parameterNames, exceptionNames }: ElementDetail): string {
  const names = name === 'param' ? parameterNames : isThrowsTag(name) ? exceptionNames : [];
  return names.find((each) => !tags.some(({ argument }) => argument === each)) ?? names[0] ?? '';
}

function argumentField(tag: DraftTag, index: number, detail: ElementDetail): HTMLElement | undefined {
  const control = `argument ${index}`;
  const field =
    tag.name === 'param'
      ? choice('Parameter', control, detail.parameterNames, tag.argument)
      : isThrowsTag(tag.name)
        ? element('input', { 'aria-label': 'Exception', 'data-control': control, list: 'exceptions', value: tag.argument, spellcheck: 'false' })
        : undefined;
  field?.addEventListener('input', () => (tag.argument = field.value));
  return field;
}

/** The controls change `tags` in place. */
function tagRow(tag: DraftTag, index: number, tags: DraftTag[], detail: ElementDetail, actions: TagActions): HTMLElement {
  const name = choice('Tag', `name ${index}`, detail.tagNames, tag.name, '@');
  name.addEventListener('change', () => {
    if (!(isThrowsTag(tag.name) && isThrowsTag(name.value))) tag.argument = freeArgument(name.value, tags, detail);
    tag.name = name.value;
    actions.restructured(`name ${index}`);
  });
  const text = element('textarea', { rows: '1', 'aria-label': `Text of @${tag.name} ${tag.argument}`.trim(), 'data-control': `text ${index}` }, tag.text);
  text.addEventListener('input', () => (tag.text = text.value));
  const tool = (picture: string, label: string, to: number | undefined): HTMLElement => {
    const made = iconButton(picture, label, () => {
      tags.splice(index, 1);
      if (to !== undefined) tags.splice(to, 0, tag);
      actions.restructured(`${label} ${to ?? Math.min(index, tags.length - 1)}`);
    });
    made.dataset.control = `${label} ${index}`;
    made.disabled = to === -1 || to === tags.length;
    return made;
  };
  const tools = element(
    'span',
    { class: 'tools' },
    tool('arrow-up', 'Move up', index - 1),
    tool('arrow-down', 'Move down', index + 1),
    tool('close', 'Remove', undefined),
  );
  return element('div', { class: 'tag-row' }, name, argumentField(tag, index, detail), text, tools);
}

export function tagRows(tags: DraftTag[], detail: ElementDetail, actions: TagActions): HTMLElement[] {
  const exceptions = element('datalist', { id: 'exceptions' }, ...detail.exceptionNames.map((value) => element('option', { value })));
  return [...tags.map((tag, index) => tagRow(tag, index, tags, detail, actions)), exceptions];
}

export function tagAdders(tags: readonly DraftTag[], detail: ElementDetail, actions: TagActions): HTMLElement[] {
  const menu = element('select', { 'aria-label': 'Add a tag' }, element('option', { value: '' }, 'Add a tag…'),
    ...detail.tagNames.map((value) => element('option', { value }, `@${value}`)));
  menu.addEventListener('change', () => actions.add({ name: menu.value, argument: freeArgument(menu.value, tags, detail), text: '' }));
  return [menu, ...detail.missingTags.map((tag) => button(`+ @${tag.name} ${tag.argument}`.trim(), () => actions.add(tag)))];
}
