import { childNamed, childrenNamed, type XmlElement } from '@shared/text/xml';
import { hasContentPane, isA, isWindow } from '../../beans/classes';
import { BOX_AXES, type Constants, FLOW_ALIGNMENTS, LAYERS, nameOfConstant } from '../../beans/constants';
import { type FormComponent, FormError, integerAt, propertyOf } from '../../form/form';
import { printExpression } from '../../java/print';
import { existingStatement } from '../../java/statements';
import { contentOf, type Lowering, referenceTo } from '../context';
import { call, capitalized, construct, type Expression, field, helperValue, int, NULL, source, text } from '../plan';
import { constant } from '../values/primitives';
import { storedInteger } from '../values/serialized';
import { lowerValue } from '../values/values';
import { isAwtSeparator } from '../variables';
import { gridConstraints } from './grid-bag';
import { lowerStoredCode } from './stored-code';

interface LayoutSite {
  content: Expression;
  container: FormComponent;
  /** The statement that installs the layout in the present code. */
  existing: () => string;
  /** A layout property, if it differs from `initial`. */
  changed: (name: string, initial: number, constants?: Constants) => Expression | undefined;
}

interface ChildSite {
  lowering: Lowering;
  container: Expression;
  child: Expression;
  /** The element inside `<Constraint>`. */
  stored: XmlElement | undefined;
}

interface LayoutKind {
  /** The layout manager. Missing where the container brings its own. */
  manager?: (site: LayoutSite) => Expression;
  /** The statements that add a child. A plain `add` when missing. */
  add?: (site: ChildSite) => Expression[];
}

function gapsOf({ changed }: LayoutSite, initial: number): Expression[] {
  const gaps = [changed('horizontalGap', initial), changed('verticalGap', initial)];
  return gaps.some(Boolean) ? gaps.map((gap) => gap ?? int(initial)) : [];
}

function flowLayout(site: LayoutSite): Expression {
  const [alignment, gaps] = [site.changed('alignment', 1, FLOW_ALIGNMENTS), gapsOf(site, 5)];
  return construct('java.awt.FlowLayout', ...(alignment ?? gaps.length > 0 ? [alignment ?? constant(FLOW_ALIGNMENTS, 1), ...gaps] : []));
}

function gridLayout(site: LayoutSite): Expression {
  const [rows, columns, gaps] = [site.changed('rows', 1), site.changed('columns', 0), gapsOf(site, 0)];
  // NetBeans leaves the defaults out only until the form is next loaded.
  const isBare = !rows && !columns && gaps.length === 0 && /GridLayout\(\)/.test(site.existing());
  return construct('java.awt.GridLayout', ...(isBare ? [] : [rows ?? int(1), columns ?? int(0), ...gaps]));
}

export const BORDER_SIDES: Record<string, string> = {
  Center: 'CENTER', North: 'NORTH', South: 'SOUTH', East: 'EAST', West: 'WEST', First: 'PAGE_START', Last: 'PAGE_END', Before: 'LINE_START', After: 'LINE_END',
};

const boundsOf = (stored: XmlElement | undefined): number[] =>
  ['x', 'y', 'width', 'height'].map((name, index) => (stored ? integerAt(stored, name, index < 2 ? 0 : -1) : index < 2 ? 0 : -1));

/** A size of -1 is the preferred one. NetBeans measures it and writes it only into the Java, so that is kept where there is any. */
function settingOfBounds({ lowering, child, stored }: ChildSite): Expression {
  const name = printExpression(child);
  const preferred = propertyOf(lowering.owner, 'preferredSize')?.element.children[0]?.attributes.value;
  const bounds = boundsOf(stored).map((value, index) => {
    if (index < 2 || value !== -1) return value;
    const measured = /(-?\d+),\s*(-?\d+)\s*[)\]]/.exec(existingStatement(lowering.dialect.existingCode, `${name}.setBounds(`) ?? preferred ?? '');
    return Number(measured?.[index - 1] ?? -1);
  });
  const sizes = ['width', 'height'].map((side, index) => (bounds[index + 2] === -1 ? `${name}.getPreferredSize().${side}` : bounds[index + 2]));
  const java = `${name}.setBounds(${[...bounds.slice(0, 2), ...sizes].join(', ')})`;
  return source(java, helperValue('place', child, ...bounds.map(int)));
}

const placeAtBounds = (site: ChildSite): Expression[] => [call(site.container, 'add', site.child), settingOfBounds(site)];

function placeOnLayer(site: ChildSite): Expression[] {
  if (!site.lowering.dialect.layersInAdd) return placeAtBounds(site);
  const layer = layerOf(site.lowering.owner);
  const boxed = nameOfConstant(LAYERS, layer) ? constant(LAYERS, layer) : construct('Integer', int(layer));
  return [settingOfBounds(site), source(printExpression(call(site.container, 'add', site.child, boxed)), helperValue('addOnLayer', site.container, site.child, int(layer)))];
}

function addTab({ lowering, container, child, stored }: ChildSite): Expression[] {
  const part = (name: string, attribute = ''): Expression | undefined => {
    const [holder, plain] = [childrenNamed(stored, 'Property').find(({ attributes }) => attributes.name === name), stored?.attributes[attribute]];
    return (holder && lowerValue(lowering, holder)) ?? (plain === undefined ? undefined : text(plain));
  };
  const [title = text(''), icon, toolTip] = [part('tabTitle', 'tabName'), part('tabIcon'), part('tabToolTip', 'toolTip')];
  return [call(container, 'addTab', ...(toolTip ? [title, icon ?? NULL, child, toolTip] : icon ? [title, icon, child] : [title, child]))];
}

function addToSplit({ container, child, stored }: ChildSite): Expression[] {
  const side = ['left', 'right', 'top', 'bottom'].find((each) => each === stored?.attributes.position);
  return [call(container, side ? `set${capitalized(side)}Component` : 'add', child)];
}

const addWith = (constraints: (site: ChildSite) => Expression) => (site: ChildSite): Expression[] => [call(site.container, 'add', site.child, constraints(site))];

const LAYOUTS: Record<string, LayoutKind> = {
  Border: {
    manager: (site) => construct('java.awt.BorderLayout', ...gapsOf(site, 0)),
    add: addWith(({ stored }) => field('java.awt.BorderLayout', Object.entries(BORDER_SIDES).find(([name]) => name === stored?.attributes.direction)?.[1] ?? 'CENTER')),
  },
  Flow: { manager: flowLayout },
  Grid: { manager: gridLayout },
  Box: { manager: ({ content, changed }) => construct('javax.swing.BoxLayout', content, changed('axis', 2, BOX_AXES) ?? constant(BOX_AXES, 2)) },
  Overlay: { manager: ({ content }) => construct('javax.swing.OverlayLayout', content) },
  Card: { manager: (site) => construct('java.awt.CardLayout', ...gapsOf(site, 0)), add: addWith(({ stored }) => text(stored?.attributes.cardName ?? 'card')) },
  GridBag: { manager: () => construct('java.awt.GridBagLayout'), add: addWith(({ lowering, stored }) => gridConstraints(lowering, stored)) },
  Absolute: {
    manager: () => construct('org.netbeans.lib.awtextra.AbsoluteLayout'),
    add: addWith(({ stored }) => construct('org.netbeans.lib.awtextra.AbsoluteConstraints', ...boundsOf(stored).map(int))),
  },
  Null: { manager: () => NULL, add: placeAtBounds },
  JLayeredPane: { add: placeOnLayer },
  JTabbedPane: { add: addTab },
  JSplitPane: { add: addToSplit },
  JScrollPane: { add: ({ container, child }) => [call(container, 'setViewportView', child)] },
  ScrollPane: {},
};

/** Tool bars and menus are stored with some layout, but keep their own. */
const OWN_LAYOUT = ['JToolBar', 'JMenuBar', 'JMenu', 'JPopupMenu'].map((name) => `javax.swing.${name}`);

function kindOf(container: FormComponent): LayoutKind {
  const { layout } = container;
  if (!layout || OWN_LAYOUT.some((name) => isA(container, name))) return {};
  if (Object.hasOwn(LAYOUTS, layout.kind)) return LAYOUTS[layout.kind] ?? {};
  throw new FormError(`The layout ${layout.element.attributes.class} is not one that Beanery knows. Change it in the text editor.`, layout.element.start);
}

/** The Java for the layout manager that a new container of this class has anyway. */
function ownManager(container: FormComponent): string | undefined {
  if (hasContentPane(container) || isWindow(container)) return 'new java.awt.BorderLayout()';
  if (isA(container, 'javax.swing.JLayeredPane')) return 'null';
  return isA(container, 'javax.swing.JPanel') || isA(container, 'java.awt.Panel') ? 'new java.awt.FlowLayout()' : undefined;
}

/** Returns whether that took any code. */
export function installLayout(lowering: Lowering, container: FormComponent): boolean {
  const { layout } = container;
  lowering.owner = container;
  if (layout?.kind === 'Code') return lowerStoredCode(lowering, container);
  const changed: LayoutSite['changed'] = (name, initial, constants) => {
    const holder = layout?.element.children.find(({ attributes }) => attributes.name === name);
    if (!holder || holder.children.length > 0) return holder && lowerValue(lowering, holder);
    const value = integerAt(holder, 'value');
    return value === initial ? undefined : constants ? constant(constants, value) : int(value);
  };
  const existing = (): string => existingStatement(lowering.dialect.existingCode, printExpression(call(contentOf(container, lowering), 'setLayout')).slice(0, -1)) ?? '';
  const manager = kindOf(container).manager?.({ container, content: contentOf(container, lowering), changed, existing });
  if (!manager || printExpression(manager) === ownManager(container)) return false;
  lowering.separate();
  lowering.run(call(contentOf(container, lowering), 'setLayout', manager));
  return true;
}

export function storedConstraints({ element, parent }: FormComponent): XmlElement | undefined {
  const all = childrenNamed(childNamed(element, 'Constraints'), 'Constraint');
  // Older forms remember a component's constraints for every layout that it has been in.
  return (all.find(({ attributes }) => attributes.layoutClass === parent?.layout?.element.attributes.class) ?? all[0])?.children[0];
}

export const layerOf = (component: FormComponent): number => storedInteger(component.aux.get('JLayeredPane.layer') ?? storedConstraints(component)?.attributes.layer) ?? 0;

export function addToParent(lowering: Lowering, component: FormComponent, parent: FormComponent): void {
  const child = referenceTo(component);
  lowering.separate();
  if (component.role === 'menuBar') return lowering.run(call(referenceTo(parent), isA(component, 'java.awt.MenuBar') ? 'setMenuBar' : 'setJMenuBar', child));
  if (isAwtSeparator(component)) return lowering.run(call(referenceTo(parent), 'addSeparator'));
  if (parent.layout?.kind === 'Code' && lowerStoredCode(lowering, parent, component)) return;
  const site = { lowering, child, container: contentOf(parent, lowering), stored: storedConstraints(component) };
  const add = parent.layout?.kind === 'Code' ? undefined : kindOf(parent).add;
  for (const statement of add?.(site) ?? [call(site.container, 'add', child)]) lowering.run(statement);
}
