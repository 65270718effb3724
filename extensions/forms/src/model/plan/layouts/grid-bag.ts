import type { XmlElement } from '@shared/text/xml';
import { type Constants, GRID_ANCHORS, GRID_FILLS, GRID_SPANS } from '../../beans/constants';
import { integerAt } from '../../form/form';
import type { Lowering } from '../context';
import { construct, type Expression, field, int, variable } from '../plan';
import { constant, primitiveAt } from '../values/primitives';

export const GRID_CONSTRAINTS = 'java.awt.GridBagConstraints';

/** The format's attribute for each whole-number field, with its default. In lower case it is the field's name. */
export const GRID_FIELDS: [attribute: string, initial: number, constants?: Constants][] = [
  ['gridX', -1], ['gridY', -1], ['gridWidth', 1, GRID_SPANS], ['gridHeight', 1, GRID_SPANS], ['fill', 0, GRID_FILLS], ['ipadX', 0], ['ipadY', 0], ['anchor', 10, GRID_ANCHORS],
];

function changedFields(stored: XmlElement): [string, Expression][] {
  const changed: [string, Expression][] = [];
  for (const [attribute, initial, constants] of GRID_FIELDS) {
    const value = integerAt(stored, attribute, initial);
    if (value !== initial) changed.push([attribute.toLowerCase(), constants ? constant(constants, value) : int(value)]);
  }
  for (const attribute of ['weightX', 'weightY']) {
    const weight = Number(stored.attributes[attribute] ?? 0) === 0 ? undefined : primitiveAt(stored, attribute, 'double');
    if (weight) changed.push([attribute.toLowerCase(), weight]);
  }
  const insets = ['Top', 'Left', 'Bottom', 'Right'].map((side) => integerAt(stored, `insets${side}`, 0));
  return insets.some(Boolean) ? [...changed, ['insets', construct('java.awt.Insets', ...insets.map(int))]] : changed;
}

/** Fills the one constraints variable with what differs from the defaults, and returns what to add the component with. */
export function gridConstraints(lowering: Lowering, stored: XmlElement | undefined): Expression {
  const changed = stored ? changedFields(stored) : [];
  if (changed.length === 0) return construct(GRID_CONSTRAINTS);
  const constraints = variable(lowering.local(GRID_CONSTRAINTS, 'gridBagConstraints').name);
  lowering.assign(constraints, construct(GRID_CONSTRAINTS));
  for (const [name, value] of changed) lowering.assign(field(constraints, name), value);
  return constraints;
}
