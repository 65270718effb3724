import { type NewElement, writeElement } from '@shared/text/xml-edits';
import { isA } from '../beans/classes';
import { isAccessibility } from '../edit/property-list';
import { aux } from '../form/aux-value';
import { guessedKind, type Hierarchy } from './hierarchy';
import type { Part } from './part';
import type { Attributes } from './values/stored';
import { syntheticElement } from './window';


const section = (name: string, children: NewElement[]): NewElement[] => (children.length > 0 ? [{ name, children }] : []);
const isOfKind = (part: Part, ...names: string[]): boolean =>
  names.some((name) => [`javax.swing.J${name}`, `java.awt.${name}`].some((each) => isA(guessedKind(part, part.isContainer), each)));

function tagOf(part: Part): string {
  const isMenu = part.isMenuBar || isOfKind(part, 'MenuBar', 'Menu');
  if (part.isContainer) return isMenu ? 'Menu' : 'Container';
  const inMenu = part.parent !== undefined && isOfKind(part.parent, 'Menu', 'PopupMenu');
  return isOfKind(part, 'MenuItem') || (inMenu && isOfKind(part, 'Separator')) ? 'MenuItem' : 'Component';
}

/** The empty text is the blank line that NetBeans leaves before a layout. */
function sectionsOf(part: Part, children: Part[], synthetic = part.synthetic): (NewElement | string)[] {
  const isAccessible = ({ attributes }: NewElement): boolean => isAccessibility(String(attributes?.name));
  const auxValues = [...part.aux].sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, value]): NewElement => (typeof value === 'object' ? { name: 'AuxValue', attributes: { name, ...value } } : aux(name, value)));
  return [
    ...section('Properties', part.properties.filter((each) => !isAccessible(each))), ...section('BindingProperties', part.bindings),
    ...section('AccessibilityProperties', part.properties.filter(isAccessible)), ...section('SyntheticProperties', synthetic),
    ...section('Events', part.events), ...section('AuxValues', auxValues), ...(part.constraints ? [part.constraints] : []),
    ...(part.layout ? [...(part.layout.name === 'Layout' ? [''] : []), part.layout] : []),
    ...section('SubComponents', children.map(elementOf)),
  ];
}

const elementOf = (part: Part): NewElement => ({ name: tagOf(part), attributes: { class: part.className, name: part.name }, children: sectionsOf(part, part.children) });

/** The text of the `.form`. `header` holds the attributes of its root element. */
export function formText({ root, others }: Pick<Hierarchy, 'root' | 'others'>, header: Attributes): string {
  const bar = root.children.find(({ isMenuBar }) => isMenuBar);
  const own = sectionsOf(root, root.children.filter((child) => child !== bar), [...(bar ? [syntheticElement('menuBar', 'java.lang.String', bar.name)] : []), ...root.synthetic]);
  const form = { name: 'Form', attributes: header, children: [...section('NonVisualComponents', [...others, ...(bar ? [bar] : [])].map(elementOf)), ...own] };
  return `<?xml version="1.0" encoding="UTF-8" ?>\n\n${writeElement(form, '', '\n').replace(/^ +$/gm, '')}\n`;
}
