import type { NewElement } from '@shared/text/xml-edits';
import { isA, isWindow } from '../beans/classes';
import { serializedDimension } from '../plan/values/serialized';
import { lowerWindowSize } from '../plan/window';
import type { Part, Piece } from './part';
import type { Reading } from './reading';
import { asRead } from './rehearsal';

const [BOUNDS, PACK, NOTHING] = [0, 1, 2];
/** The most statements that sizing and centring a window take. */
const LONGEST = 4;

export const syntheticElement = (name: string, type: string, value: string | number | boolean): NewElement => ({ name: 'SyntheticProperty', attributes: { name, type, value } });

const positionElement = (x: string, y: string): NewElement => ({
  name: 'SyntheticProperty',
  attributes: { name: 'formPosition', type: 'java.awt.Point', editor: 'org.netbeans.beaninfo.editors.PointEditor' },
  children: [{ name: 'Point', attributes: { value: `[${x}, ${y}]` } }],
});

/** The ways of storing what some last statements say, whose keys `code` holds with no spaces. */
function policiesFor(code: string): NewElement[][] {
  const isCentred = /setLocationRelativeTo|screenSize/.test(code);
  const [, width, height] = /(?:setBounds\(.*,|setSize\(newDimension\()(\d+),(\d+)\)/.exec(code) ?? [];
  const [, x, y] = /(?:setBounds|newPoint)\((-?\d+),(-?\d+)/.exec(code) ?? [];
  const flag = (name: string, value: boolean): NewElement => syntheticElement(name, 'boolean', value);
  const bounds = [
    ...(x && y ? [positionElement(x, y)] : []),
    ...(width ? [syntheticElement('formSize', 'java.awt.Dimension', serializedDimension(Math.min(Number(width), 1e9), Math.min(Number(height), 1e9)))] : []),
    syntheticElement('formSizePolicy', 'int', BOUNDS),
    ...(isCentred ? [] : [flag('generatePosition', x !== undefined)]), flag('generateSize', width !== undefined), flag('generateCenter', isCentred),
  ];
  return [[syntheticElement('formSizePolicy', 'int', PACK), flag('generateCenter', isCentred)], bounds];
}

/** The last statements of a window, which pack, size and centre it. Until they are adopted, it has none. */
export function readWindowSize(root: Part, { lines, rehearsal }: Reading): Piece | undefined {
  const component = rehearsal.componentOf(root);
  if (!isWindow(component) && !isA(component, 'javax.swing.JInternalFrame')) return undefined;
  root.synthetic = [syntheticElement('formSizePolicy', 'int', NOTHING), syntheticElement('generateCenter', 'boolean', false)];
  for (let from = Math.max(0, lines.length - LONGEST); from < lines.length; from++) {
    for (const children of policiesFor(lines.slice(from).map(({ key }) => key).join('').replaceAll(' ', ''))) {
      const element = asRead({ name: 'Form', children: [{ name: 'SyntheticProperties', children }] });
      const count = rehearsal.linesWritten(from, root, lowerWindowSize, { ...rehearsal.form, root: { ...component, element } });
      if (from + count === lines.length) return { from, to: lines.length, part: root, station: 'window', adopt: () => (root.synthetic = children) };
    }
  }
  return undefined;
}
