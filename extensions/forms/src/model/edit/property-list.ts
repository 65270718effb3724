import { isA, isCatalogued, type KnownProperty, propertiesOfClass } from '../beans/classes';
import type { ListenerType } from '../beans/listeners';
import type { FormComponent } from '../form/form';

/** A property as the JVM helper finds it on the built bean. */
export interface LiveProperty {
  name: string;
  type: string;
  hidden: boolean;
  /** Set where a BeanInfo of the project's marks it so. */
  preferred?: boolean;
  /** The project's own class declares or chooses it, and not for experts only. */
  isOwn?: boolean;
  displayName?: string;
  description?: string;
  choices?: string[];
  /** In the property sheet's spelling. */
  value?: string;
  /** The bean's own property editor turns a text into its value's Java. `tags` are the only texts that it takes. */
  beanEditor?: { tags?: string[] };
}

export interface LiveBean {
  /** The bean is of its own class, not a placeholder or a stand-in. */
  isReal: boolean;
  properties: LiveProperty[];
  events?: ListenerType[];
  /** Its BeanInfo chooses the properties. */
  hasOwnList?: boolean;
  defaultEvent?: string;
}

export type BeanProperty = KnownProperty & Partial<Omit<LiveProperty, keyof KnownProperty>>;

const TABLE_PARTS = { columnModel: 'javax.swing.table.TableColumnModel', tableHeader: 'javax.swing.table.JTableHeader' };

const ACCESSIBLE = ['accessibleName', 'accessibleDescription'].map((name) => `AccessibleContext.${name}`);

const SET_BY_LAYOUT = new Set(['bounds', 'location', 'size']);

export const isAccessibility = (name: string): boolean => name.startsWith('AccessibleContext.');

/** NetBeans lists and writes the preferred properties first, each group by name. */
export function comparePropertyOrder(a: Pick<KnownProperty, 'name' | 'preferred'>, b: Pick<KnownProperty, 'name' | 'preferred'>): number {
  // A text component's background changes with `editable`, so that is set before all else.
  const rank = ({ name, preferred }: typeof a): number => (name === 'editable' && preferred ? 0 : preferred ? 1 : 2);
  return rank(a) - rank(b) || (a.name < b.name ? -1 : Number(a.name > b.name));
}

/** Every property that a component can be given: from the catalogue, the form itself and, with a JVM, the bean. */
export function propertyList(component: FormComponent, live?: LiveBean): Map<string, BeanProperty> {
  const isExact = isCatalogued(component.className);
  // Of a class that could not be loaded, only what every component has is certain.
  const base = isExact || live?.isReal || component.role === 'root' ? component.likeness : 'java.awt.Component';
  const list = new Map<string, BeanProperty>();
  for (const known of isExact || isA(component, 'java.awt.Component') ? propertiesOfClass(base).values() : []) {
    const isConfirmed = isExact || !live?.isReal || live.properties.some(({ name, type, hidden }) => name === known.name && type === known.type && !(hidden && live.hasOwnList));
    if (isConfirmed) list.set(known.name, isExact ? known : { ...known, defaultValue: undefined });
  }
  if (isA(component, 'javax.swing.AbstractButton')) list.set('buttonGroup', { name: 'buttonGroup', type: 'javax.swing.ButtonGroup', preferred: true });
  const inherits = (ancestor: string): boolean => !live?.hasOwnList && isA(component, ancestor);
  if (inherits('javax.swing.JTable')) for (const [name, type] of Object.entries(TABLE_PARTS)) list.set(name, { name, type, preferred: false });
  if (inherits('javax.swing.JSpinner')) list.set('editor', { name: 'editor', type: 'javax.swing.JComponent', preferred: false });
  if (inherits('java.awt.Component')) for (const name of ACCESSIBLE) list.set(name, { name, type: 'java.lang.String', preferred: false });
  const likely = propertiesOfClass(component.likeness);
  for (const { name, type } of [...component.properties, ...component.accessibility]) {
    list.set(name, { name, preferred: likely.get(name)?.preferred ?? false, ...list.get(name), type: type || (list.get(name)?.type ?? '') });
  }
  for (const { hidden, ...found } of live?.properties ?? []) {
    const known = list.get(found.name);
    if (known ?? (live?.isReal && !hidden && !SET_BY_LAYOUT.has(found.name))) list.set(found.name, { ...found, ...known, preferred: found.preferred ?? known?.preferred ?? false });
  }
  return list;
}
