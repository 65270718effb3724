import type { NewElement } from '@shared/text/xml-edits';
import { isA, isCatalogued, isWindow, simpleName } from '../beans/classes';
import { aux } from '../form/aux-value';
import { dimensionLayout, UNBOUNDED } from '../form/group-tree';
import type { Size } from '../geometry';
import { DELEGATE } from '../plan/context';
import { layoutElement, plainProperty } from './constraints';
import type { PaletteItem } from './gesture';
import { natureOf } from './natures';

const STRING = 'java.lang.String';
const ITEMS = [1, 2, 3, 4, 5].map((number) => `Item ${number}`);

const edited = (name: string, type: string, editor: string, child: NewElement): NewElement =>
  ({ name: 'Property', attributes: { name, type, editor: `org.netbeans.${editor}` }, children: [child] });
const model = (kind: string, items: string[]): NewElement => edited('model', `javax.swing.${kind}Model`, `modules.form.editors2.${kind}ModelEditor`,
  { name: 'StringArray', attributes: { count: items.length }, children: items.map((value, index) => ({ name: 'StringItem', attributes: { index, value } })) });
const dimension = (name: string, width: number, height: number): NewElement =>
  edited(name, 'java.awt.Dimension', 'beaninfo.editors.DimensionEditor', { name: 'Dimension', attributes: { value: `[${width}, ${height}]` } });
const section = (name: string, children: NewElement[]): NewElement[] => (children.length > 0 ? [{ name, children }] : []);

const TABLE: NewElement = {
  name: 'Table',
  attributes: { columnCount: 4, rowCount: 4 },
  children: [1, 2, 3, 4].map((number) => ({ name: 'Column', attributes: { editable: true, title: `Title ${number}`, type: 'java.lang.Object' } })),
};

/** The minimum and preferred size of each kind of filler, and its maximum. */
const FILLERS: Record<string, [number, number, number, number]> = {
  Glue: [0, 0, UNBOUNDED, UNBOUNDED], HorizontalGlue: [0, 0, UNBOUNDED, 0], VerticalGlue: [0, 0, 0, UNBOUNDED],
  HorizontalStrut: [10, 0, 10, UNBOUNDED], VerticalStrut: [0, 10, UNBOUNDED, 10], RigidArea: [10, 10, 10, 10],
};

/** The values that NetBeans gives a new component. */
function propertiesFor({ className, preset }: PaletteItem, name: string): NewElement[] {
  const is = (...classes: string[]): boolean => classes.some((each) => isA({ likeness: className }, each.includes('.') ? each : `javax.swing.${each}`));
  const filler = FILLERS[preset ?? ''];
  if (filler) return [dimension('maximumSize', filler[2], filler[3]), dimension('minimumSize', filler[0], filler[1]), dimension('preferredSize', filler[0], filler[1])];
  if (is('JCheckBoxMenuItem', 'JRadioButtonMenuItem')) return [plainProperty('selected', 'boolean', true), plainProperty('text', STRING, name)];
  if (is('JFormattedTextField', 'JTextField', 'JLabel', 'AbstractButton', 'java.awt.Label', 'java.awt.TextField')) return [plainProperty('text', STRING, name)];
  if (is('java.awt.Button', 'java.awt.Checkbox', 'java.awt.MenuItem')) return [plainProperty('label', STRING, name)];
  if (is('JTextArea')) return [plainProperty('columns', 'int', 20), plainProperty('rows', 'int', 5)];
  if (is('JComboBox')) return [model('ComboBox', ITEMS.slice(0, 4))];
  if (is('JList')) return [model('List', ITEMS)];
  if (is('JTable')) return [edited('model', 'javax.swing.table.TableModel', 'modules.form.editors2.TableModelEditor', TABLE)];
  if (is('JToolBar')) return [plainProperty('rollover', 'boolean', true)];
  return is('JInternalFrame') ? [plainProperty('visible', 'boolean', true)] : [];
}

export function emptyFreeDesign({ width, height }: Size): NewElement {
  const treeOf = (pref: number, axis: number): NewElement =>
    dimensionLayout({ kind: 'parallel', groupAlignment: 'LEADING', fixed: false, members: [{ kind: 'gap', min: 0, pref, max: UNBOUNDED }] }, axis);
  return { name: 'Layout', children: [width, height].map(treeOf) };
}

function layoutFor({ className, size }: PaletteItem): NewElement | undefined {
  const name = className.replace(/^.*\./, '');
  const is = (ancestor: string): boolean => isA({ likeness: className }, ancestor);
  if (['JScrollPane', 'JSplitPane', 'JTabbedPane', 'ScrollPane'].includes(name)) return layoutElement(name);
  if (name === 'JToolBar') return layoutElement('Box');
  if (name === 'JPopupMenu') return layoutElement('Absolute', plainProperty('useNullLayout', 'boolean', true));
  if (isWindow({ likeness: className })) return emptyFreeDesign({ width: 400, height: 300 });
  const isPanel = is('javax.swing.JPanel') || is('java.awt.Panel') || is('javax.swing.JLayeredPane') || is('javax.swing.JInternalFrame');
  return isPanel ? emptyFreeDesign(size ?? { width: 100, height: 100 }) : undefined;
}

const needsScrollPane = (className: string): boolean =>
  ['JTable', 'JList', 'JTree', 'JTextArea', 'JEditorPane'].some((name) => isA({ likeness: className }, `javax.swing.${name}`));

/** The start of the names that NetBeans gives a class's instances, such as `jLabel`. */
export function nameStem(className: string): string {
  const simple = simpleName(className).replace(/^J\w+\.Separator$/, 'JSeparator').replace(/^.*\./, '');
  return simple.charAt(0).toLowerCase() + simple.slice(1);
}

/** A palette item as the XML of a new component. `nameFor` gives out free names. */
export function newComponent(item: PaletteItem, nameFor: (className: string) => string, inScrollPane = false): NewElement {
  const { className, preset } = item;
  const name = nameFor(className);
  const nature = isCatalogued(className) ? natureOf({ className, likeness: className }) : item.nature;
  const layout = isCatalogued(className) ? layoutFor(item) : item.isContainer ? emptyFreeDesign(item.size ?? { width: 100, height: 100 }) : undefined;
  const isGeneric = className === 'javax.swing.JComboBox' || className === 'javax.swing.JList';
  const menus = nature !== 'menuBar' ? [] : ['File', 'Edit'].map((title): NewElement => {
    const [menuClass, property] = className.startsWith('javax.') ? ['javax.swing.JMenu', 'text'] : ['java.awt.Menu', 'label'];
    return { name: 'Menu', attributes: { class: menuClass, name: nameFor(menuClass) }, children: section('Properties', [plainProperty(property, STRING, title)]) };
  });
  const component: NewElement = {
    name: layout ? 'Container' : nature === 'menuItem' ? 'MenuItem' : nature.startsWith('menu') || nature === 'popup' ? 'Menu' : 'Component',
    attributes: { class: className, name },
    children: [
      ...section('Properties', propertiesFor({ ...item, className: item.base ?? className }, name)),
      ...section('AuxValues', [
        ...(isGeneric ? [aux('JavaCodeGenerator_TypeParameters', '<String>')] : []),
        ...(item.delegate ? [aux(DELEGATE, item.delegate)] : []),
        ...(preset ? [aux('classDetails', `Box.Filler.${preset}`)] : []),
        // Stored as custom code, so that NetBeans writes the same: a timer has no constructor without arguments.
        ...(className === 'javax.swing.Timer' ? [aux('JavaCodeGenerator_CreateCodeCustom', 'new javax.swing.Timer(1000, null)')] : []),
      ]),
      ...(layout ? [layout] : []),
      ...section('SubComponents', menus),
    ],
  };
  if (inScrollPane || !needsScrollPane(item.base ?? className)) return component;
  const children = [...section('AuxValues', [aux('autoScrollPane', true)]), layoutElement('JScrollPane'), ...section('SubComponents', [component])];
  return { name: 'Container', attributes: { class: 'javax.swing.JScrollPane', name: nameFor('javax.swing.JScrollPane') }, children };
}
