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

export const syntheticElement = (name: string, type: string, value: string | number | boolean): NewElement =>
  ({ name: 'SyntheticProperty', attributes: { name, type, value } });

/** The stream of a `Point` up to its coordinates, by the Java Object Serialization Specification. */
const POINT = Buffer.concat([Buffer.from('aced00057372000e', 'hex'), Buffer.from('java.awt.Point'), Buffer.from('b6c48a72347ec82602000249000178490001797870', 'hex')]);

function serializedPoint(x: number, y: number): string {
  const bytes = Buffer.concat([POINT, Buffer.alloc(8)]);
  bytes.writeInt32BE(x, POINT.length);
  bytes.writeInt32BE(y, POINT.length + 4);
  return Int8Array.from(bytes).join();
}

/** The ways of storing what some last statements say, whose keys `code` holds with no spaces. */
function policiesFor(code: string): NewElement[][] {
  const isCentred = /setLocationRelativeTo|screenSize/.test(code);
  const [, width, height] = /(?:setBounds\(.*,|setSize\(newDimension\()(\d{1,9}),(\d{1,9})\)/.exec(code) ?? [];
  const [, x, y] = /(?:setBounds|newPoint)\((-?\d{1,9}),(-?\d{1,9})/.exec(code) ?? [];
  const flag = (name: string, value: boolean): NewElement => syntheticElement(name, 'boolean', value);
  const bounds = [
    ...(x && y ? [syntheticElement('formPosition', 'java.awt.Point', serializedPoint(Number(x), Number(y)))] : []),
    ...(width ? [syntheticElement('formSize', 'java.awt.Dimension', serializedDimension(Number(width), Number(height)))] : []),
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

const [LEAST_SIZE, LARGEST_SIDE] = [{ width: 400, height: 300 }, 10_000];

/** A form without a layout has no size of its own, so it is designed as large as its children need. */
export function giveDesignerSize({ layout, children, aux, synthetic }: Part): void {
  const isNull = layout && asRead(layout).children.some(({ attributes }) => attributes.name === 'useNullLayout' && attributes.value === 'true');
  if (!isNull || synthetic.some(({ attributes }) => attributes?.name === 'formSize')) return;
  const boxes = children.flatMap(({ constraints }) => (constraints ? asRead(constraints).children[0]?.children ?? [] : [])).map(({ attributes }) => attributes);
  const extent = (start: 'x' | 'y', side: 'width' | 'height'): number =>
    Math.min(LARGEST_SIDE, boxes.reduce((most, box) => Math.max(most, Number(box[start]) + Number(box[side])), LEAST_SIZE[side]));
  aux.set('designerSize', { type: 'java.awt.Dimension', value: serializedDimension(extent('x', 'width'), extent('y', 'height')) });
}
