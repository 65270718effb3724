import type { NewElement } from '@shared/text/xml-edits';
import { hasContentPane, isA, isWindow } from '../../beans/classes';
import { BOX_AXES, FLOW_ALIGNMENTS } from '../../beans/constants';
import type { FormComponent } from '../../form/form';
import { layoutElement, plainProperty } from '../../gestures/constraints';
import { LAYOUT_PROPERTIES } from '../../gestures/layout-values';
import { callTo, integerIn, isNull, lastWord, nameIn, type Syntax } from '../code/syntax';
import { type Adding, type Hierarchy, paneAddingBy } from '../hierarchy';
import { containerIn, type Part, partIn, type Piece } from '../part';
import type { Reading } from '../reading';
import { propertyElement } from '../values/stored';
import { customValue } from '../values/values';
import { CONSTRAINTS, layerIn, type Placing, preparationOf } from './constraints';
import { StoredCodeWriter } from './stored-code';

interface Manager {
  kind: string;
  properties: NewElement[];
}

const GAPS = ['horizontalGap', 'verticalGap'];

/** The layout properties that each constructor's arguments are. An empty name is the container. */
const CONSTRUCTORS: Record<string, string[]> = {
  Border: GAPS, Card: GAPS, Flow: ['alignment', ...GAPS], Grid: ['rows', 'columns', ...GAPS], Box: ['', 'axis'], Overlay: [''], GridBag: [], Absolute: [],
};
const NULL_LAYOUT: Manager = { kind: 'Null', properties: [plainProperty('useNullLayout', 'boolean', true)] };

function managerOf(syntax: Syntax | undefined): Manager | undefined {
  if (isNull(syntax)) return NULL_LAYOUT;
  if (syntax?.kind !== 'new' || syntax.body !== undefined || !/^((java\.awt|javax\.swing|org\.netbeans\.lib\.awtextra)\.)?\w+Layout$/.test(syntax.type)) return undefined;
  const kind = lastWord(syntax.type).replace(/Layout$/, '');
  const names = Object.hasOwn(CONSTRUCTORS, kind) ? CONSTRUCTORS[kind] : undefined;
  if (!names || syntax.args.length > names.length) return undefined;
  const properties = Object.entries(LAYOUT_PROPERTIES[kind] ?? {}).flatMap(([name, initial]) => {
    const given = syntax.args[names.indexOf(name)];
    const value = given ? integerIn(given, name === 'alignment' ? FLOW_ALIGNMENTS : name === 'axis' ? BOX_AXES : undefined) : initial;
    if (given && value === undefined) return [propertyElement(name, 'int', customValue(given))];
    return value !== initial || name === 'rows' || name === 'columns' ? [plainProperty(name, 'int', value ?? initial)] : [];
  });
  return { kind, properties: kind === 'Absolute' ? [plainProperty('useNullLayout', 'boolean', false)] : properties };
}

/** The kind of layout that a container brings along and keeps, whatever is set. */
function fixedKind(component: FormComponent, addings: Adding[]): string | undefined {
  const pane = addings.map(({ call }) => paneAddingBy(call)).find(Boolean) ?? ['JScrollPane', 'JSplitPane', 'JTabbedPane'].find((name) => isA(component, `javax.swing.${name}`));
  const isMenu = ['javax.swing.JToolBar', 'javax.swing.JMenuBar', 'javax.swing.JMenu', 'javax.swing.JPopupMenu', 'java.awt.MenuComponent'].some((name) => isA(component, name));
  return pane ?? (isMenu ? 'Menu' : isA(component, 'java.awt.ScrollPane') ? 'ScrollPane' : undefined);
}

/** A layered pane has a layout of its own only where the layers are given in `add`, as older code does. */
function initialManager(component: FormComponent, addings: Adding[]): Manager {
  if (!isA(component, 'javax.swing.JLayeredPane')) return { kind: hasContentPane(component) || isWindow(component) ? 'Border' : 'Flow', properties: [] };
  return addings.some(({ call }) => call.args.length > 1) ? { kind: 'JLayeredPane', properties: [] } : NULL_LAYOUT;
}

function elementOf({ kind, properties }: Manager, component: FormComponent): NewElement | undefined {
  if (kind !== 'Menu') return layoutElement(kind === 'Null' ? 'Absolute' : kind, ...properties);
  return isA(component, 'javax.swing.JToolBar') ? layoutElement('Box') : isA(component, 'javax.swing.JPopupMenu') ? elementOf(NULL_LAYOUT, component) : undefined;
}

class LayoutReader {
  readonly pieces: Piece[] = [];
  private readonly storedCode: StoredCodeWriter;
  /** The lines that call `setLayout` on each container. */
  private readonly installs = new Map<Part | undefined, number[]>();

  constructor(private readonly reading: Reading, private readonly hierarchy: Hierarchy) {
    this.storedCode = new StoredCodeWriter(reading);
    reading.lines.forEach(({ call }, at) => {
      if (call?.method !== 'setLayout' || call.args.length !== 1) return;
      const container = containerIn(reading.parts, call.target);
      this.installs.set(container, [...(this.installs.get(container) ?? []), at]);
    });
  }

  read(container: Part): void {
    const addings = container.children.flatMap((child) => this.hierarchy.addings.get(child) ?? []);
    for (const { at, child } of addings) if (child.isMenuBar) this.pieces.push({ from: at, to: at + 1, part: child, station: 'adding' });
    const design = this.hierarchy.freeDesigns.get(container);
    if (design) this.pieces.push(...design.lines.map((at): Piece => ({ from: at, to: at + 1, part: container, station: 'groups' })));
    else if (container.isContainer) this.readManaged(container, addings.filter(({ child }) => !child.isMenuBar));
    container.children.forEach((child) => this.read(child));
  }

  private readManaged(container: Part, addings: Adding[]): void {
    const { lines, rehearsal } = this.reading;
    const component = rehearsal.componentOf(container);
    const fixed = fixedKind(component, addings);
    const [first] = addings;
    const installs = fixed ? [] : (this.installs.get(container) ?? []).filter((at) => at < (first?.at ?? Infinity) && lines[at]?.depth === 0);
    const at = first ? installs.at(-1) : installs[0];
    const given = lines[at ?? -1]?.call?.args[0];
    const set = managerOf(given);
    const from = at === undefined ? 0 : preparationOf(lines, at, nameIn(given));
    const isOtherManager = at !== undefined && !set && (from < at || (given?.kind === 'new' && given.args.length === 0 && given.body === undefined));
    const initial = fixed ? { kind: fixed, properties: [] } : initialManager(component, addings);
    // The generator writes no statement for the layout that a container has anyway, so one that sets it is custom code.
    const isRedundant = set === NULL_LAYOUT ? isA(component, 'javax.swing.JLayeredPane') : set?.kind === initial.kind && set.properties.length === 0;
    const manager = set && !isRedundant ? set : initial;
    const placings = isOtherManager ? undefined : addings.map((adding) => CONSTRAINTS[manager.kind]?.(adding, this.reading));
    const isShort = placings?.every(Boolean) === true || fixed !== undefined;
    const installed = at !== undefined && (isShort ? manager === set && !isRedundant : isOtherManager || set !== undefined) ? [{ from, to: at + 1 }] : [];
    const placed = addings.map((adding, index): Placing =>
      (isShort ? placings?.[index] : undefined) ?? { from: isShort ? adding.at : preparationOf(lines, adding.at, nameIn(adding.call.args[1])), to: adding.at + 1 });

    container.layout = isShort ? elementOf(manager, component) : this.storedCode.layoutCode(container, [...installed, ...placed].flatMap((each) => lines.slice(each.from, each.to)));
    this.pieces.push(...installed.map((span): Piece => ({ ...span, part: container, station: 'layout' })));
    addings.forEach(({ child }, index) => {
      const { constraints, ...span } = placed[index] as Placing;
      child.constraints = constraints;
      this.pieces.push({ ...span, part: child, station: 'adding' });
    });
    const view = container.children[0] && rehearsal.componentOf(container.children[0]);
    const scrollsItself = view && ['JTable', 'JList', 'JTree', 'JTextArea', 'JEditorPane'].some((name) => isA(view, `javax.swing.${name}`));
    if (fixed === 'JScrollPane' && scrollsItself) container.aux.set('autoScrollPane', true);
  }
}

/** Gives containers their layouts and children their constraints, except for the trees of Free Design. Returns the lines that this explains. */
export function readLayouts(reading: Reading, hierarchy: Hierarchy): Piece[] {
  const reader = new LayoutReader(reading, hierarchy);
  for (const top of [...hierarchy.others, hierarchy.root]) reader.read(top);
  return reader.pieces;
}

/** The layer that a line gives a child of a layered pane. */
export function layerAt(at: number, { lines, parts, rehearsal }: Reading): Piece | undefined {
  const { target, args: [child, given] = [] } = callTo(lines[at]?.call, 'setLayer') ?? {};
  const [part, layer] = [child && partIn(parts, child), layerIn(given)];
  if (!part?.parent || part.parent !== partIn(parts, target) || layer === undefined || !isA(rehearsal.componentOf(part.parent), 'javax.swing.JLayeredPane')) return undefined;
  // Only in Free Design is the default layer written.
  if (layer === 0 && part.constraints) return undefined;
  return { from: at, to: at + 1, part, station: 'layer', subject: 'setLayer', adopt: () => layer !== 0 && part.aux.set('JLayeredPane.layer', layer) };
}
