import type { TextEdit } from '@shared/text/edits';
import { childNamed } from '@shared/text/xml';
import { type Content, type NewElement, removeElement, replaceElement } from '@shared/text/xml-edits';
import { insertSection } from '../edit/set-property';
import { type FormComponent, integerAt } from '../form/form';
import type { Box } from '../geometry';
import { storedConstraints } from '../plan/layouts/layouts';

type Attributes = NonNullable<NewElement['attributes']>;

/** The class by which the format names a layout, such as `Border` or `JTabbedPane`. */
const layoutClass = (kind: string): string =>
  `org.netbeans.modules.form.compat2.layouts.${kind.endsWith('Pane') ? `support.${kind}Support` : `Design${kind}`}Layout`;

export const plainProperty = (name: string, type: string, value: string | number | boolean): NewElement => ({ name: 'Property', attributes: { name, type, value } });

export const layoutElement = (kind: string, ...properties: NewElement[]): NewElement => ({ name: 'Layout', attributes: { class: layoutClass(kind) }, children: properties });

export function constraints(kind: string, attributes: Attributes, ...children: Content[]): NewElement {
  const names = { layoutClass: layoutClass(kind), value: `${layoutClass(kind)}$${kind}ConstraintsDescription` };
  return { name: 'Constraints', children: [{ name: 'Constraint', attributes: names, children: [{ name: `${kind}Constraints`, attributes, children }] }] };
}

export function fixedPlace(container: FormComponent, child: FormComponent, { x, y, width, height }: Box): NewElement {
  if (container.layout?.kind !== 'JLayeredPane') return constraints('Absolute', { x, y, width, height });
  return constraints('JLayeredPane', { x, y, width, height, layer: storedConstraints(child)?.attributes.layer ?? 0, position: -1 });
}

export const GRID_DEFAULTS = {
  gridX: -1, gridY: -1, gridWidth: 1, gridHeight: 1, fill: 0, ipadX: 0, ipadY: 0, insetsTop: 0, insetsLeft: 0, insetsBottom: 0, insetsRight: 0, anchor: 10, weightX: '0.0', weightY: '0.0',
};

/** A child's GridBag constraints with some changed. Those of another layout count as none. */
export function gridPlace(child: FormComponent, changes: Attributes): NewElement {
  const stored = storedConstraints(child);
  return constraints('GridBag', { ...GRID_DEFAULTS, ...(stored?.name === 'GridBagConstraints' && stored.attributes), ...changes });
}

export function storedNumber(child: FormComponent, name: string, fallback: number): number {
  const stored = storedConstraints(child);
  return stored ? integerAt(stored, name, fallback) : fallback;
}

/** The edit that gives a component those constraints, or none. */
export function constrain(text: string, component: FormComponent, element: NewElement | undefined): TextEdit[] {
  const old = childNamed(component.element, 'Constraints');
  if (old) return [element ? replaceElement(text, old, element) : removeElement(text, old)];
  return element ? [insertSection(text, component, element)] : [];
}
