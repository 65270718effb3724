import { isA, isWindow } from '../beans/classes';
import type { FormComponent } from '../form/form';
import { syntheticProperty } from '../form/read';
import type { Size } from '../geometry';
import type { Lowering } from './context';
import { numbersAt } from './values/primitives';
import { serializedSize } from './values/serialized';

const [BOUNDS, PACK, NOTHING] = ['0', '1', '2'];

/** A size or point of the window: in a child element, or in older forms serialized. */
export function pairOf(root: FormComponent, name: string): [number, number] | undefined {
  const element = syntheticProperty(root, name);
  const [stored] = element?.children ?? [];
  if (stored) return numbersAt(stored, 2).map(Number) as [number, number];
  const bytes = Buffer.from((element?.attributes.value ?? '').split(',').map(Number));
  const size = serializedSize(element?.attributes.value);
  if (size) return [size.width, size.height];
  return bytes.length > 16 ? [bytes.readInt32BE(bytes.length - 8), bytes.readInt32BE(bytes.length - 4)] : undefined;
}

function policyOf(root: FormComponent): string {
  return isWindow(root) || isA(root, 'javax.swing.JInternalFrame') ? syntheticProperty(root, 'formSizePolicy')?.attributes.value ?? NOTHING : NOTHING;
}

const flag = (root: FormComponent, name: string, fallback: boolean): boolean => (syntheticProperty(root, name)?.attributes.value ?? String(fallback)) === 'true';

/** The size at which the form was designed, and whether the program gives it that size too. */
export function designedSize(root: FormComponent): { size: Size | undefined; isSet: boolean; isPacked: boolean } {
  const isSet = policyOf(root) === BOUNDS && flag(root, 'generateSize', true);
  const [width, height] = pairOf(root, 'designerSize') ?? (isSet ? pairOf(root, 'formSize') : undefined) ?? [];
  const size = width && height ? { width, height } : serializedSize(root.aux.get('designerSize'));
  return { size, isSet, isPacked: policyOf(root) === PACK };
}

function sizingCode(root: FormComponent, byArithmetic: boolean): string[] {
  const policy = policyOf(root);
  const centred = flag(root, 'generateCenter', false);
  if (policy === PACK) return ['pack();', ...(centred && !byArithmetic ? ['setLocationRelativeTo(null);'] : [])];
  if (policy !== BOUNDS) return [];
  const size = flag(root, 'generateSize', true) ? pairOf(root, 'formSize') ?? [400, 300] : undefined;
  const position = !centred && flag(root, 'generatePosition', true) ? pairOf(root, 'formPosition') ?? [0, 0] : undefined;
  if (centred && byArithmetic) {
    const screen = 'java.awt.Dimension screenSize = java.awt.Toolkit.getDefaultToolkit().getScreenSize();';
    if (size) return [screen, `setBounds((screenSize.width-${size[0]})/2, (screenSize.height-${size[1]})/2, ${size.join(', ')});`];
    return ['pack();', screen, 'java.awt.Dimension dialogSize = getSize();', 'setLocation((screenSize.width-dialogSize.width)/2,(screenSize.height-dialogSize.height)/2);'];
  }
  if (position) return [size ? `setBounds(${[...position, ...size].join(', ')});` : `setLocation(new java.awt.Point(${position.join(', ')}));`];
  return [...(size ? [`setSize(new java.awt.Dimension(${size.join(', ')}));`] : centred ? ['pack();'] : []), ...(centred ? ['setLocationRelativeTo(null);'] : [])];
}

/** The last statements of a window: packing, sizing and centring it. */
export function lowerWindowSize(lowering: Lowering): void {
  const statements = sizingCode(lowering.form.root, lowering.dialect.centresByArithmetic);
  if (statements.length === 0) return;
  lowering.wantBlank();
  lowering.separate();
  for (const java of statements) lowering.code(java);
}
