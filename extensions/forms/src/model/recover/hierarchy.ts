import { isA, isCatalogued, isWindow, likenessOf } from '../beans/classes';
import { ROOT_NAME } from '../form/form';
import { componentsIn } from '../form/group-tree';
import { LIMITS } from '../limits';
import type { Line } from './code/generated-code';
import { type Call, callTo } from './code/syntax';
import { type FreeDesign, readFreeDesigns } from './layouts/group-layout';
import { containerIn, type Part, partIn, type Parts } from './part';

/** The statement that puts a child into its container. */
export interface Adding {
  at: number;
  call: Call;
  container: Part;
  child: Part;
}

export interface Hierarchy {
  root: Part;
  others: Part[];
  addings: Map<Part, Adding>;
  freeDesigns: Map<Part, FreeDesign>;
}

/** The methods that add a child, with the kind of pane that has each. */
const ADDERS: Record<string, string> = {
  add: '', setJMenuBar: '', setMenuBar: '', addTab: 'JTabbedPane', setViewportView: 'JScrollPane',
  setLeftComponent: 'JSplitPane', setRightComponent: 'JSplitPane', setTopComponent: 'JSplitPane', setBottomComponent: 'JSplitPane',
};
export const paneAddingBy = ({ method }: Call): string => ADDERS[method] ?? '';

/** Each container takes two levels of the form's XML. */
const DEEPEST = LIMITS.xmlDepth / 2;

const CONTAINERS = [
  ...['JPanel', 'JScrollPane', 'JSplitPane', 'JTabbedPane', 'JLayeredPane', 'JInternalFrame', 'JToolBar', 'JMenuBar', 'JMenu', 'JPopupMenu'].map((name) => `javax.swing.${name}`),
  ...['Window', 'Panel', 'ScrollPane', 'MenuBar', 'Menu'].map((name) => `java.awt.${name}`),
];

export const guessedKind = ({ className }: Part, isContainer: boolean): { likeness: string } =>
  ({ likeness: likenessOf(className, { isContainer, layout: undefined, properties: [], base: undefined }) });

function addingIn({ call }: Line, at: number, parts: Parts): Adding | undefined {
  if (!call || !Object.hasOwn(ADDERS, call.method)) return undefined;
  const { method, args, target } = call;
  const [container, child] = [containerIn(parts, target), partIn(parts, args[method === 'addTab' ? Math.min(2, args.length - 1) : 0])];
  if (!container || !child?.variable || args.length === 0 || (method === 'add' && args.length > 2)) return undefined;
  const kind = guessedKind(container, true);
  const isNoContainer = /ButtonGroup$|^java\.util\./.test(container.className) || (isCatalogued(container.className) && !isA(kind, 'java.awt.Container') && !container.className.includes('Menu'));
  // The application framework's view has a property of this name.
  return isNoContainer || (method === 'setMenuBar' && !child.className.startsWith('java.awt.')) ? undefined : { at, call, container, child };
}

/** A part and the containers around it. */
function lineageOf(part: Part): Part[] {
  const lineage = [part];
  for (let each = part.parent; each; each = each.parent) {
    if (lineage.push(each) > DEEPEST) throw new Error(`Containers are nested more than ${DEEPEST} deep, which a form cannot hold.`);
  }
  return lineage;
}

function holds(outer: Part, inner: Part): boolean {
  return lineageOf(inner).includes(outer);
}

/**
 * A form makes its other components first, and then its own from the top down. So a component that is made before its
 * container, or before one that nothing adds, stands among the others, and it is custom code that adds it.
 */
function isAddedByHand({ container, child }: Adding, order: Map<Part, number>, firstOwn: number): boolean {
  const [own, containers] = [order.get(child) ?? 0, order.get(container) ?? 0];
  if (child.creation?.at === undefined) return false;
  return container.variable ? container.creation?.at !== undefined && own < containers && own < firstOwn : own < firstOwn;
}

/** The first line that sets up each part, or something inside it. */
function setUpPlaces(lines: Line[], parts: Parts, freeDesigns: Map<Part, FreeDesign>): Map<Part, number> {
  const designed = new Map([...freeDesigns].map(([container, design]) => [design.lines[0], container]));
  const places = new Map<Part, number>();
  lines.forEach(({ call }, at) => {
    const isAboutArgument = call?.method === 'add' || call?.method === 'setLocalizedText';
    for (let part = designed.get(at) ?? (call && containerIn(parts, isAboutArgument ? call.args[0] : call.target)); part && !places.has(part); part = part.parent) places.set(part, at);
  });
  return places;
}

/** Siblings are in the order in which they are made. A final field is made outside the method, and goes where it is set up. */
function inOrder(siblings: Part[], setUpAt: Map<Part, number>): Part[] {
  const ordered = siblings.filter(({ creation }) => creation?.at !== undefined);
  for (const part of siblings.filter(({ creation }) => creation?.at === undefined)) {
    const next = ordered.findIndex((other) => (setUpAt.get(other) ?? -1) > (setUpAt.get(part) ?? Infinity));
    ordered.splice(next < 0 ? ordered.length : next, 0, part);
  }
  return ordered;
}

/** Gives each part its parent and children. */
export function readHierarchy(lines: Line[], parts: Parts): Hierarchy {
  const root = parts.get(ROOT_NAME) as Part;
  const freeDesigns = readFreeDesigns(lines, parts);
  for (const [container, { trees }] of freeDesigns) {
    const children = componentsIn(trees[0]).flatMap(({ name }) => parts.get(name) ?? []);
    if (children.some((child) => child.parent ?? holds(child, container))) freeDesigns.delete(container);
    else for (const child of children) child.parent = container;
  }
  const candidates = lines.flatMap((line, at) => addingIn(line, at, parts) ?? []).sort((a, b) => (lines[a.at]?.depth ?? 0) - (lines[b.at]?.depth ?? 0));
  const made = [...parts.values()].filter(({ creation }) => creation?.at !== undefined);
  const order = new Map(made.map((part, index) => [part, index]));
  const added = new Set(candidates.map(({ child }) => child));
  const lastLoose = made.findLastIndex((part) => !part.parent && !added.has(part) && !isA(guessedKind(part, false), 'java.awt.Container'));
  const addedToRoot = new Set(candidates.filter(({ container }) => container === root).map(({ child }) => child));
  const ownTop = made.findIndex((part, index) => index > lastLoose && (part.parent === root || addedToRoot.has(part)));

  const addings = new Map<Part, Adding>();
  for (const adding of candidates) {
    const { container, child, call } = adding;
    const isMenuBar = call.method.endsWith('MenuBar');
    const isTaken = isMenuBar ? [...addings.keys()].some((other) => other.isMenuBar && other.parent === container) : freeDesigns.has(container);
    if (child.parent || isTaken || holds(child, container) || (!isMenuBar && (isWindow(guessedKind(child, false)) || isAddedByHand(adding, order, ownTop)))) continue;
    Object.assign(child, { parent: container, isMenuBar });
    addings.set(child, adding);
  }
  const others: Part[] = [];
  for (const part of parts.values()) if (part !== root) (lineageOf(part)[1]?.children ?? others).push(part);
  const setUpAt = setUpPlaces(lines, parts, freeDesigns);

  const laidOut = new Set(lines.map(({ call }) => callTo(call, 'setLayout') && containerIn(parts, call?.target)));
  for (const part of parts.values()) {
    const placeOf = (child: Part): number => (child.isMenuBar ? lines.length : addings.get(child)?.at ?? 0);
    part.children = inOrder(part.children, setUpAt).sort((a, b) => placeOf(a) - placeOf(b));
    const isKnown = isCatalogued(part.className);
    const byClass = isKnown ? CONTAINERS.some((name) => isA({ likeness: part.className }, name)) : laidOut.has(part) || (part === root && !/View$|\.Object$/.test(part.className));
    part.isContainer = byClass || part.children.length > 0 || freeDesigns.has(part);
  }
  return { root, others: inOrder(others, setUpAt), addings, freeDesigns };
}
