import type { TextEdit } from '@shared/text/edits';
import { childNamed, descendants, type XmlElement } from '@shared/text/xml';
import { insertChild, type NewElement, replaceElement } from '@shared/text/xml-edits';
import { type Change, withJava } from '../edit/change';
import { type FormComponent, propertyOf } from '../form/form';
import type { FormPair } from '../pair';
import { storedConstraints } from '../plan/layouts/layouts';
import { bundleEdits, type BundleText, keyFor, resourceStringFor } from './bundles';

/** A text that stands in the form itself. */
export interface PlainText {
  component: string;
  /** The property's path, which ends the text's key. */
  property: string;
  value: string;
  /** The edits that put a reference in its place. */
  replaceBy(reference: { editor: string; child: NewElement }): TextEdit[];
}

/** Strings that programs read, and people do not. */
const NOT_FOR_READERS = new Set(['name', 'actionCommand', 'contentType', 'dateFormatString']);

function textsOf(form: string, component: FormComponent): PlainText[] {
  const found: PlainText[] = [];
  const add = (property: string, value: string | undefined, replaceBy: PlainText['replaceBy']): void => {
    if (value && value !== 'null' && /\p{L}/u.test(value)) found.push({ component: component.name, property, value, replaceBy });
  };
  const addHolder = (property: string, holder: XmlElement): void => {
    const { value, noResource, ...kept } = holder.attributes;
    if (kept.type !== 'java.lang.String' || noResource === 'true' || kept.resourceKey !== undefined) return;
    add(property, value, ({ editor, child }) => [replaceElement(form, holder, { name: holder.name, attributes: { ...kept, editor }, children: [child] })]);
  };
  for (const { name, element } of [...component.properties, ...component.accessibility].filter((each) => !NOT_FOR_READERS.has(each.name))) {
    addHolder(name, element);
    for (const titled of descendants(element).filter((each) => each.name === 'TitledBorder' && !each.children.some(({ attributes }) => attributes.PropertyName === 'titleX'))) {
      const index = titled.children.findLastIndex(({ attributes }) => attributes.PropertyName === 'innerBorder') + 1;
      add(`${name}.title`, titled.attributes.title, ({ child }) => [insertChild(form, titled, index, { ...child, attributes: { ...child.attributes, PropertyName: 'titleX' } })]);
    }
  }
  const tab = storedConstraints(component);
  for (const holder of tab?.name === 'JTabbedPaneConstraints' ? tab.children : []) addHolder(`TabConstraints.${holder.attributes.name}`, holder);
  const titles = childNamed(propertyOf(component, 'model')?.element, 'Table')?.children ?? [];
  childNamed(propertyOf(component, 'columnModel')?.element, 'TableColumnModel')?.children.forEach((column, index) => {
    const holder = childNamed(column, 'Title');
    if (!holder || holder.children.length > 0) return;
    add(`columnModel.title${index}`, holder.attributes.value ?? titles[index]?.attributes.title,
      ({ editor, child }) => [replaceElement(form, holder, { name: 'Title', attributes: { editor }, children: [child] })]);
  });
  return found;
}

/** The texts with letters in them that are in no bundle yet. */
export const plainTextsOf = ({ form }: FormPair): PlainText[] => [...form.components.values()].flatMap((component) => textsOf(form.text, component));

/** Moves texts into a bundle. A key that it already has for another text gets a number. */
export function moveTexts(pair: FormPair, texts: readonly PlainText[], bundle: string): Change {
  const added = new Map<string, BundleText>();
  const edits = texts.flatMap((text) => {
    const { component, property, value } = text;
    let key = keyFor(pair, component, property);
    const isTaken = (): boolean => ((added.get(key) ?? pair.resources.entry(bundle, key, ''))?.value ?? value) !== value;
    for (let number = 1; isTaken(); number++) key = `${keyFor(pair, component, property)}_${number}`;
    added.set(key, { bundle, key, value });
    return text.replaceBy(resourceStringFor(pair, bundle, key));
  });
  return new Map([...withJava(pair, edits), ...bundleEdits(pair, [...added.values()].filter(({ key }) => !pair.resources.entry(bundle, key, '')))]);
}
