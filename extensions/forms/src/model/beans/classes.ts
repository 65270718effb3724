import { CATALOGUE, TYPES } from './catalogue';

export interface KnownProperty {
  name: string;
  type: string;
  preferred: boolean;
  /** As the form would store it. */
  defaultValue?: string;
}

const fullName = (name: string): string => (name === '' || /^javax?\./.test(name) ? name : `javax.swing.${name}`);
const CLASSES = new Map(Object.entries(CATALOGUE).map(([name, [superclass, properties]]) => [fullName(name), { superclass: fullName(superclass), properties }]));

export const isCatalogued = (className: string): boolean => CLASSES.has(className);
export const cataloguedClasses = (): string[] => [...CLASSES.keys()];
export const simpleName = (className: string): string => className.replace(/^.*\./, '').replaceAll('$', '.');

/** The component's likeness and its superclasses, the nearest first. */
export function ancestorsOf({ likeness }: { likeness: string }): string[] {
  const superclass = CLASSES.get(likeness)?.superclass;
  return superclass ? [likeness, ...ancestorsOf({ likeness: superclass })] : [likeness];
}

const LINEAGES = new Map([...CLASSES.keys()].map((likeness) => [likeness, new Set(ancestorsOf({ likeness }))]));

export const isA = ({ likeness }: { likeness: string }, ancestor: string): boolean => LINEAGES.get(likeness)?.has(ancestor) ?? likeness === ancestor;

export const isWindow = (component: { likeness: string }): boolean => isA(component, 'java.awt.Window');

const ROOT_PANE_CONTAINERS = ['JFrame', 'JDialog', 'JWindow', 'JApplet', 'JInternalFrame'].map(fullName);

/** Children of these go into a content pane. */
export const hasContentPane = (component: { likeness: string }): boolean => ROOT_PANE_CONTAINERS.some((name) => isA(component, name));

const knownProperties = new Map<string, Map<string, KnownProperty>>();

/** A catalogued class's properties, inherited ones too. */
export function propertiesOfClass(className: string): ReadonlyMap<string, KnownProperty> {
  let properties = knownProperties.get(className);
  if (properties) return properties;
  const entry = CLASSES.get(className);
  properties = new Map(entry?.superclass ? propertiesOfClass(entry.superclass) : []);
  for (const [, star, name = '', type = '', defaultValue] of entry?.properties.matchAll(/(\*?)(\w+):(\w+)(?:=(\S*))?/g) ?? []) {
    properties.set(name, { name, type: TYPES[type] ?? type, preferred: star === '*', defaultValue });
  }
  knownProperties.set(className, properties);
  return properties;
}

export interface Clues {
  isContainer: boolean;
  layout: string | undefined;
  properties: readonly { name: string; type: string }[];
  /** The base class that a form records for itself. */
  base: string | undefined;
}

const BY_LAYOUT: Record<string, string> = {
  JScrollPane: 'JScrollPane', JSplitPane: 'JSplitPane', JTabbedPane: 'JTabbedPane', JLayeredPane: 'JLayeredPane', ScrollPane: 'java.awt.ScrollPane',
};
const BY_MODEL: Record<string, string> = {
  'javax.swing.table.TableModel': 'JTable', 'javax.swing.ComboBoxModel': 'JComboBox', 'javax.swing.ListModel': 'JList',
  'javax.swing.SpinnerModel': 'JSpinner', 'javax.swing.tree.TreeModel': 'JTree',
};
const CONTAINER_NAMES: [RegExp, string][] = [
  [/MenuBar/i, 'JMenuBar'], [/PopupMenu/i, 'JPopupMenu'], [/Menu$/, 'JMenu'], [/ToolBar$/i, 'JToolBar'], [/Desktop/, 'JDesktopPane'],
  [/Layered/, 'JLayeredPane'], [/InternalFrame$/, 'JInternalFrame'], [/Frame$/, 'JFrame'], [/Dialog$/, 'JDialog'],
];
const COMPONENT_NAMES: [RegExp, string][] = [
  [/Panel\d*$/, 'JPanel'], [/MenuItem/, 'JMenuItem'], [/CheckBox/i, 'JCheckBox'], [/Radio/, 'JRadioButton'], [/Toggle/, 'JToggleButton'], [/Button|Btn/i, 'JButton'],
  [/Label|Hyperlink/i, 'JLabel'], [/Combo/i, 'JComboBox'], [/Password/i, 'JPasswordField'], [/TextArea/i, 'JTextArea'], [/(Editor|Text)Pane/, 'JEditorPane'],
  [/Field|TextBox/i, 'JTextField'], [/Table/, 'JTable'], [/Tree/, 'JTree'], [/List$/, 'JList'], [/Spinner/, 'JSpinner'], [/Slider/, 'JSlider'],
  [/Progress/, 'JProgressBar'], [/Separator/, 'JSeparator'], [/ScrollPane/, 'JScrollPane'],
];

/** The class of the JDK that `className` is, or most likely extends. */
export function likenessOf(className: string, { isContainer, layout, properties, base }: Clues): string {
  if (CLASSES.has(className)) return className;
  const byLayout = BY_LAYOUT[layout ?? ''];
  const byModel = isContainer ? undefined : properties.map(({ type }) => BY_MODEL[type]).find(Boolean);
  const byName = (isContainer ? CONTAINER_NAMES : COMPONENT_NAMES).find(([pattern]) => pattern.test(simpleName(className)))?.[1];
  const showsText = !isContainer && properties.some(({ name }) => name === 'text');
  return fullName(byLayout ?? base ?? byModel ?? byName ?? (showsText ? 'JLabel' : 'JPanel'));
}
