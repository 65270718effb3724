import { isA, isCatalogued, type KnownProperty, propertiesOfClass } from '../beans/classes';
import type { FormComponent } from '../form/form';

/** A property as the JVM helper finds it on the built bean. */
export interface LiveProperty {
  name: string;
  type: string;
  hidden: boolean;
  description?: string;
  choices?: string[];
  /** In the property sheet's spelling. */
  value?: string;
}

export interface LiveBean {
  /** The bean is of its own class, not a placeholder or a stand-in. */
  isReal: boolean;
  properties: LiveProperty[];
}

export type BeanProperty = KnownProperty & Partial<Pick<LiveProperty, 'description' | 'choices' | 'value'>>;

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
    const isConfirmed = isExact || !live?.isReal || live.properties.some(({ name }) => name === known.name);
    if (isConfirmed) list.set(known.name, isExact ? known : { ...known, defaultValue: undefined });
  }
  if (isA(component, 'javax.swing.AbstractButton')) list.set('buttonGroup', { name: 'buttonGroup', type: 'javax.swing.ButtonGroup', preferred: true });
  if (isA(component, 'java.awt.Component')) for (const name of ACCESSIBLE) list.set(name, { name, type: 'java.lang.String', preferred: false });
  const likely = propertiesOfClass(component.likeness);
  for (const { name, type } of [...component.properties, ...component.accessibility]) {
    list.set(name, { name, preferred: likely.get(name)?.preferred ?? false, ...list.get(name), type: type || (list.get(name)?.type ?? '') });
  }
  for (const { hidden, ...found } of live?.properties ?? []) {
    const known = list.get(found.name);
    if (known ?? (live?.isReal && !hidden && !SET_BY_LAYOUT.has(found.name))) list.set(found.name, { preferred: false, ...found, ...known });
  }
  return list;
}
