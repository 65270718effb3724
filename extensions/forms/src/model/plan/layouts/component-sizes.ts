import { type FormComponent, propertyOf } from '../../form/form';
import { DEFAULT, PREFERRED, type Sizes, UNBOUNDED } from '../../form/group-tree';
import type { Dialect } from '../dialect';
import { bundleOf } from '../values/resources';

const swing = (names: string): Set<string> => new Set(names.split(' ').map((name) => `javax.swing.${name}`));

/** Classes whose own maximum size is their preferred one, and those where it is unbounded. */
const RIGID = swing('JLabel JButton JToggleButton JCheckBox JRadioButton JList');
const STRETCHING = swing('JComboBox JTextField JTextArea JTabbedPane JScrollPane JSplitPane JFormattedTextField JPasswordField JSpinner JSeparator '
  + 'JTextPane JEditorPane JInternalFrame JLayeredPane JDesktopPane');

const OWN_SIZES = new Set(['minimumSize', 'preferredSize', 'maximumSize']);

export interface SizeContext {
  horizontal: boolean;
  onBaseline: boolean;
  dialect: Dialect;
}

/** HTML text wraps, so it makes a label or button stretch. Where the text is not in the form, the present code may tell. */
function showsHtml(component: FormComponent, sizes: Sizes, context: SizeContext): boolean {
  const text = propertyOf(component, 'text')?.element;
  const stored = text?.children[0];
  const written = stored ?? text?.attributes.resourceKey ? context.dialect.writtenSizes(component.name, context.horizontal) : undefined;
  if (written === spelt(sizes)) return sizes.max === PREFERRED;
  // No sizes at all are written for a rigid plain text and for stretching HTML alike, so that says something only of a rigid one.
  if (written === '' && sizes.max === PREFERRED) return false;
  const value = stored?.name === 'ResourceString' ? context.dialect.bundleText(bundleOf(stored), stored.attributes.key ?? '') : text?.attributes.value;
  // Where the text cannot be read: a label that takes mouse events is nearly always a link, and underlined by HTML.
  if (value === undefined) return Boolean(stored) && component.className === 'javax.swing.JLabel' && component.events.some(({ event }) => event.startsWith('mouse'));
  return /^\s*<html>/i.test(value);
}

function natureOf(component: FormComponent, stored: Sizes, context: SizeContext): 'rigid' | 'stretching' | undefined {
  if (component.properties.some(({ name }) => OWN_SIZES.has(name))) return undefined;
  if (RIGID.has(component.className)) return showsHtml(component, stored, context) ? 'stretching' : 'rigid';
  return STRETCHING.has(component.className) ? 'stretching' : undefined;
}

/** Below these, a component of any look and feel is smaller than its minimum. */
const SURELY_TOO_SMALL: Record<string, number> = { 'javax.swing.JScrollPane': 6, 'javax.swing.JSpinner': 20, 'javax.swing.JTextField': 8, 'javax.swing.JSeparator': 0 };

const NAMES: Record<number, string> = { [DEFAULT]: 'DEFAULT_SIZE', [PREFERRED]: 'PREFERRED_SIZE', [UNBOUNDED]: 'MAX_VALUE' };
const spelt = ({ min, pref, max }: Sizes): string => `${NAMES[min] ?? min},${NAMES[pref] ?? pref},${NAMES[max] ?? max}`;

/**
 * The sizes to give GroupLayout for a component, or none where its own say the same.
 * Two choices depend on what NetBeans measured, which only the present code records; without that they are estimated.
 */
export function componentSizes(component: FormComponent, stored: Sizes, context: SizeContext): Sizes | undefined {
  const { horizontal, onBaseline } = context;
  let { min, pref } = stored;
  const { max } = stored;
  const written = (): string | undefined => context.dialect.writtenSizes(component.name, context.horizontal);
  if (min === DEFAULT && horizontal && component.className === 'javax.swing.JComboBox') {
    min = 0;
  } else if (min === DEFAULT && pref >= 0) {
    // A size below the component's minimum would be ignored, unless the minimum gives way.
    const isTooSmall = pref < (SURELY_TOO_SMALL[component.className] ?? 2);
    const asWritten = { ...stored, pref: pref || Number(horizontal && onBaseline) };
    if (written() === spelt({ ...asWritten, min: PREFERRED }) || (isTooSmall && written() !== spelt(asWritten))) min = PREFERRED;
  }
  // A component of no width has no baseline.
  if (pref === 0 && max >= UNBOUNDED && horizontal && onBaseline) pref = 1;
  if (pref !== DEFAULT) return { min, pref, max };
  const nature = natureOf(component, stored, context);
  const isOwnMinimum = min === DEFAULT || (min === PREFERRED && nature === 'rigid');
  const isOwnMaximum = max === DEFAULT || (max === PREFERRED && nature === 'rigid') || (max === UNBOUNDED && nature === 'stretching');
  const isSpeltOut = written() === spelt({ min, pref, max });
  return isOwnMinimum && isOwnMaximum && !isSpeltOut ? undefined : { min, pref, max };
}
