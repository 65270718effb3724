import { hasContentPane, isA, isCatalogued, isWindow } from '../beans/classes';
import type { FormComponent } from '../form/form';
import type { Receiver } from './fitting';
import type { Nature, Placing } from './gesture';

type Classed = Pick<FormComponent, 'className' | 'likeness'>;

const isEither = (component: Classed, name: string): boolean => isA(component, `javax.swing.J${name}`) || isA(component, `java.awt.${name}`);

export function natureOf(component: Classed & Partial<Pick<FormComponent, 'role' | 'isContainer'>>): Nature {
  if (isWindow(component)) return 'window';
  if (isEither(component, 'MenuBar')) return 'menuBar';
  if (isEither(component, 'PopupMenu')) return 'popup';
  if (isEither(component, 'Menu')) return 'menu';
  if (isEither(component, 'MenuItem') || component.className === 'javax.swing.JPopupMenu$Separator') return 'menuItem';
  const isGuessed = !isCatalogued(component.className) && component.role === 'other' && !component.isContainer;
  return isA(component, 'java.awt.Component') && !isGuessed ? 'component' : 'bean';
}

const PLACINGS: Record<string, Placing> = {
  Group: 'Free', Absolute: 'Fixed', Null: 'Fixed', JLayeredPane: 'Fixed', Border: 'Border', GridBag: 'GridBag', Card: 'Stack', Overlay: 'Stack',
  JTabbedPane: 'Tabs', JSplitPane: 'Split', JScrollPane: 'Scroll', ScrollPane: 'Scroll', Code: 'Code',
};

export function placingOf(component: FormComponent): Placing | undefined {
  const nature = natureOf(component);
  if (!component.isContainer) return undefined;
  if (nature === 'menuBar') return 'MenuBar';
  if (nature === 'menu' || nature === 'popup') return 'Menu';
  // A tool bar that is a form of its own can have Free Design.
  const kind = component.layout?.kind ?? '';
  return ((kind === 'Group' || !isA(component, 'javax.swing.JToolBar')) && PLACINGS[kind]) || 'Row';
}

/** The children that its layout places, which a menu bar is not. */
export const laidOut = ({ children }: FormComponent): FormComponent[] => children.filter(({ role }) => role === 'child');

export function receiverOf(container: FormComponent, leaving: readonly string[] = []): Receiver {
  const staying = container.children.filter(({ name }) => !leaving.includes(name));
  return {
    name: container.name,
    placing: placingOf(container),
    takesMenuBar: (hasContentPane(container) || isA(container, 'java.awt.Frame')) && !staying.some(({ role }) => role === 'menuBar'),
    occupied: staying.filter(({ role }) => role === 'child').length,
  };
}
