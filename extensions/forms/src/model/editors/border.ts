import { formatFont } from '@shared/platform/font-text';
import type { NewElement } from '@shared/text/xml-edits';
import { BEVELS, type Constants, ETCHINGS, nameOfConstant, TITLE_JUSTIFICATIONS, TITLE_POSITIONS } from '../beans/constants';
import { storable } from '../edit/value-types';
import { COLOR_NAMES, colorElement, colorText } from './appearance';
import type { Field, StoredElement, Values } from './editor';
import { childOf, choice, copyOf, elementFor, inField, input, type OwnEditor, type OwnSubject, storedBy, wholeAt } from './parts';

/** A setting of a border. The first four kinds are attributes, left out at their initial value; the others are child elements. */
type Part = { name: string; label: string } & (
  | { kind: 'number' | 'boolean' | 'text'; initial: string }
  | { kind: 'constant'; constants: Constants; initial: string }
  | { kind: 'color' | 'font' | 'icon' | 'border' });

const SIDES = ['Top', 'Left', 'Bottom', 'Right'].map((label): Part => ({ kind: 'number', name: label.toLowerCase(), label, initial: '1' }));
const colorPart = (name: string, label: string): Part => ({ kind: 'color', name, label });
const BEVEL: Part[] = [
  { kind: 'constant', name: 'bevelType', label: 'Type', constants: BEVELS, initial: '0' },
  colorPart('highlightOuter', 'Outer highlight'), colorPart('highlightInner', 'Inner highlight'), colorPart('shadowOuter', 'Outer shadow'), colorPart('shadowInner', 'Inner shadow'),
];

/** `info` names the class that describes the kind, and `tag` its element where that is another. */
const KINDS: Record<string, { info: string; tag?: string; parts: Part[] }> = {
  Line: { info: 'Line', parts: [colorPart('color', 'Colour'), { kind: 'boolean', name: 'roundedCorners', label: 'Rounded corners', initial: 'false' }, { kind: 'number', name: 'thickness', label: 'Thickness', initial: '1' }] },
  Titled: {
    info: 'Titled',
    parts: [
      { kind: 'text', name: 'title', label: 'Title', initial: '' },
      { kind: 'constant', name: 'justification', label: 'Justification', constants: TITLE_JUSTIFICATIONS, initial: '0' },
      { kind: 'constant', name: 'position', label: 'Position', constants: TITLE_POSITIONS, initial: '0' },
      { kind: 'font', name: 'font', label: 'Font' }, colorPart('color', 'Colour'), { kind: 'border', name: 'innerBorder', label: 'Its line' },
    ],
  },
  Empty: { info: 'Empty', parts: SIDES },
  Etched: { info: 'Etched', tag: 'Etchet', parts: [{ kind: 'constant', name: 'bevelType', label: 'Type', constants: ETCHINGS, initial: '1' }, colorPart('highlight', 'Highlight'), colorPart('shadow', 'Shadow')] },
  Bevel: { info: 'Bevel', parts: BEVEL },
  'Soft bevel': { info: 'SoftBevel', tag: 'Bevel', parts: BEVEL },
  Matte: { info: 'MatteColor', parts: [...SIDES, colorPart('color', 'Colour')] },
  'Matte of an image': { info: 'MatteIcon', parts: [...SIDES, { kind: 'icon', name: 'icon', label: 'Image' }] },
  Compound: { info: 'Compound', parts: [{ kind: 'border', name: 'outside', label: 'Outside' }, { kind: 'border', name: 'inside', label: 'Inside' }] },
};
const NONE = 'None';
/** Stands for a part that no field can show, such as custom code or a bundle's text. It stays until it is replaced. */
const KEPT = '(as stored)';

const kindOf = ({ name, attributes: { info = '' } }: StoredElement): string | undefined =>
  (name !== 'Border' ? undefined : info === 'null' ? NONE : Object.keys(KINDS).find((kind) => info.endsWith(`.${KINDS[kind]?.info}BorderInfo`)));

const partIn = (wrapper: StoredElement | undefined, name: string): StoredElement | undefined =>
  wrapper?.children[0]?.children.find(({ attributes }) => (attributes.PropertyName ?? attributes.name) === (name === 'title' ? 'titleX' : name));

function textOf(child: StoredElement): string {
  const { name = '', size, style, iconType } = child.attributes;
  if (child.name === 'Font') return formatFont({ family: name, size: Number(size), bold: (Number(style) & 1) > 0, italic: (Number(style) & 2) > 0 });
  return child.name === 'Color' ? colorText(child) : child.name === 'Image' && iconType === '3' ? name : KEPT;
}

/** `at` is the border's path from the top, such as `border.outside`. */
function readBorder(wrapper: StoredElement, at: string): Values {
  const kind = kindOf(wrapper) ?? KEPT;
  const parts = (KINDS[kind]?.parts ?? []).map((part): Values => {
    const [key, child] = [`${at}.${part.name}`, partIn(wrapper, part.name)];
    if (child) return part.kind === 'border' ? readBorder(child, key) : { [key]: textOf(child) };
    const stored = wrapper.children[0]?.attributes[part.name];
    return { [key]: part.kind === 'constant' && stored !== undefined ? nameOfConstant(part.constants, Number(stored)) : stored };
  });
  return Object.assign({ [at]: kind }, ...parts) as Values;
}

function fieldsOf(values: Values, at: string, subject: OwnSubject): Field[] {
  const kind = values[at] ?? NONE;
  const parts = (KINDS[kind]?.parts ?? []).map((part): Field => {
    const [key, { label }] = [`${at}.${part.name}`, part];
    switch (part.kind) {
      case 'border': return { kind: 'group', label, fields: fieldsOf(values, key, subject) };
      case 'constant': return choice(key, label, Object.keys(part.constants.names), nameOfConstant(part.constants, Number(part.initial)));
      case 'color': return input('color', key, label, { options: COLOR_NAMES, placeholder: 'Default' });
      case 'font': return input('text', key, label, { options: subject.fonts.map((family) => `${family} 12`), placeholder: 'Dialog 12 bold' });
      case 'icon': return input('text', key, label, { options: subject.pair.resources.namesEndingIn(['.png', '.gif', '.jpg', '.jpeg']) });
      default: return input(part.kind, key, label, { initial: part.initial });
    }
  });
  return [choice(at, 'Border', [NONE, ...Object.keys(KINDS), ...(kind === KEPT ? [KEPT] : [])]), ...parts];
}

function writeBorder(values: Values, at: string, old: StoredElement | undefined, subject: OwnSubject): NewElement | undefined {
  const kind = KINDS[values[at] ?? NONE];
  if (!kind) return undefined;
  const attributes: Record<string, string> = {};
  const children: NewElement[] = [];
  for (const part of kind.parts) {
    const [key, was] = [`${at}.${part.name}`, partIn(old, part.name)];
    const text = values[key] ?? '';
    if (text === KEPT) {
      if (was) children.push(copyOf(was));
    } else if ('initial' in part) {
      const value = part.kind === 'constant' ? String(part.constants.names[text] ?? part.initial) : part.kind === 'number' ? String(wholeAt(values, key, part.label)) : storable(text);
      if (value !== part.initial || SIDES.includes(part)) attributes[part.name] = value;
    } else {
      const child = part.kind === 'border' ? writeBorder(values, key, was, subject) : inField(part.label, () =>
        (part.kind === 'color' ? colorElement(subject, text) : elementFor(subject, text, part.kind === 'font' ? 'java.awt.Font' : 'javax.swing.Icon')));
      // A title's line comes before its other parts.
      if (child) children[part.name === 'innerBorder' ? 'unshift' : 'push']({ ...child, attributes: { PropertyName: part.name, ...child.attributes } });
    }
  }
  const element = { name: `${kind.tag ?? kind.info}Border`, attributes: Object.fromEntries(Object.entries(attributes).sort()), children };
  return { name: 'Border', attributes: { info: `org.netbeans.modules.form.compat2.border.${kind.info}BorderInfo` }, children: [element] };
}

export const border: OwnEditor = {
  read(subject) {
    const stored = childOf(subject, 'Border');
    return stored && kindOf(stored) ? readBorder(stored, 'border') : undefined;
  },
  fields: (values, subject) => fieldsOf(values, 'border', subject),
  write: (values, subject) => ({
    stored: storedBy('editors2.BorderEditor', writeBorder(values, 'border', childOf(subject, 'Border'), subject) ?? { name: 'Border', attributes: { info: 'null' } }),
  }),
};
