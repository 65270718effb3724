import { isIdentifier } from '@shared/java/source-text';
import { escapeRegExp } from '@shared/text/patterns';
import { UserError } from '@shared/text/problems';
import { childNamed } from '@shared/text/xml';
import { copyElement, insertChild, type NewElement, removeElement, setAttribute, writeElement } from '@shared/text/xml-edits';
import { isA, isCatalogued, propertiesOfClass } from '../beans/classes';
import { type FormComponent, ROOT_NAME } from '../form/form';
import { readForm } from '../form/read';
import { type Box, boxOf, hullOf, keptInside, moved } from '../geometry';
import { isUsed } from '../java/outline';
import { capitalized } from '../plan/plan';
import { Draft, removeFromSection } from './draft';
import { standsApart } from './fitting';
import { type Clip, type Drop, OTHERS, type PaletteItem } from './gesture';
import { laidOut, natureOf, placingOf } from './natures';
import { nameStem, newComponent } from './new-components';
import { dropDanglingReferences, renameInForm, renameInJava } from './references';
import type { Session } from './session';
import { leaveLayouts, outermost, transfer } from './transfer';

export const withDescendants = (component: FormComponent): FormComponent[] => [component, ...component.children.flatMap(withDescendants)];

/** A form that holds nothing but these components. */
export function looseDraft(components: (string | NewElement)[]): Draft {
  const { form, problems: [problem] } = readForm(writeElement({ name: 'Form', children: [{ name: 'NonVisualComponents', children: components }] }, '', '\n'));
  if (!form || problem) throw new UserError(`These components cannot be read: ${problem?.message}`);
  return new Draft(form, undefined);
}

/** Measures a component that is new to the picture, and takes `size` for it where one is given. */
async function measureNew(session: Session, name: string, size: Partial<Box> | undefined): Promise<void> {
  const measure = await session.probe(session.draft.form, name);
  if (measure) session.remember({ ...measure, ...measure.preferred, ...size, pane: undefined, inner: undefined });
}

function nameGiver(session: Session): (className: string) => string {
  const taken = new Set<string>();
  return (className) => {
    const name = session.freeName(nameStem(className), taken);
    taken.add(name);
    return name;
  };
}

export async function add(session: Session, item: PaletteItem, drop: Drop): Promise<void> {
  const { draft } = session;
  const isApart = standsApart(item.nature) || drop.container === OTHERS;
  const placing = isApart ? undefined : placingOf(draft.component(drop.container));
  // A separator takes the kind that its container has.
  const separator = placing === 'Menu' ? 'JPopupMenu$Separator' : !isApart && draft.component(drop.container).className === 'javax.swing.JToolBar' ? 'JToolBar$Separator' : '';
  const className = separator && item.className === 'javax.swing.JSeparator' ? `javax.swing.${separator}` : item.className;
  const element = newComponent({ ...item, className }, nameGiver(session), placing === 'Scroll');
  const name = String(element.attributes?.name);
  draft.put(element, OTHERS);
  session.selection = [name];
  if (isApart) return;
  if (placing === 'Free' || placing === 'Fixed') await measureNew(session, name, item.size);
  const [box] = drop.boxes ?? [];
  const size = session.measure(name);
  // A field is as wide as its text, which is about to be cleared. With no preferred width, the layout states its width.
  if (size && placing === 'Free' && isA(draft.component(name), 'javax.swing.JTextField')) session.remember({ ...size, preferred: { ...size.preferred, width: -1 } });
  transfer(session, [name], { ...drop, boxes: box && size && [{ ...box, width: size.width, height: size.height }] });
}

export async function move(session: Session, names: string[], drop: Drop): Promise<void> {
  const moving = drop.boxes ? names : outermost(session, names);
  // What comes from Other Components is not in the picture.
  if (drop.container !== OTHERS) for (const name of moving.filter((each) => !session.measure(each))) await measureNew(session, name, undefined);
  transfer(session, moving, drop);
}

export function clipOf(draft: Draft, names: readonly string[], measureOf: (name: string) => Box | undefined, keepsHandlers: boolean): Clip {
  const chosen = outermost({ draft }, names).map((name) => draft.component(name));
  const loose = looseDraft(chosen.map(({ element }) => copyElement(draft.text, element)));
  const events = [...loose.form.components.values()].flatMap(({ element }) => childNamed(element, 'Events') ?? []);
  if (!keepsHandlers) loose.apply(events.map((element) => removeElement(loose.text, element)));
  return {
    components: chosen.map((component) => {
      const box = measureOf(component.name);
      return { xml: copyElement(loose.text, loose.component(component.name).element), nature: natureOf(component), box: box && boxOf(box) };
    }),
  };
}

export async function paste(session: Session, { components }: Clip, drop: Drop): Promise<void> {
  const { draft } = session;
  if (components.length === 0) return;
  const loose = looseDraft(components.map(({ xml }) => xml));
  const taken = new Set(loose.form.components.keys());
  renameInForm(loose, new Map([...taken].filter((name) => name !== ROOT_NAME && draft.form.components.has(name)).map((name) => {
    const renamed = session.freeName(name.replace(/\d+$/, ''), taken);
    taken.add(renamed);
    return [name, renamed];
  })));
  const pasted = loose.form.others;
  for (const { element } of pasted) draft.put(copyElement(loose.text, element), OTHERS);
  dropDanglingReferences(draft);
  session.selection = pasted.map(({ name }) => name);
  const visual = pasted.filter((_, index) => !standsApart(components[index]?.nature ?? 'bean')).map(({ name }) => name);
  if (drop.container === OTHERS || visual.length === 0) return;
  for (const [index, { name }] of pasted.entries()) if (visual.includes(name)) await measureNew(session, name, components[index]?.box);
  transfer(session, visual, drop);
}

/** Copies go just below their originals, or after them. */
export async function duplicate(session: Session, names: readonly string[]): Promise<void> {
  const chosen = outermost(session, names).map((name) => session.draft.component(name));
  const parent = chosen[0]?.parent;
  const siblings = chosen.filter((each) => each.parent === parent);
  const clip = clipOf(session.draft, siblings.map(({ name }) => name), (name) => session.measure(name), false);
  const boxes = clip.components.flatMap(({ box }) => box ?? []);
  const hasBoxes = parent && boxes.length === siblings.length && (placingOf(parent) === 'Free' || placingOf(parent) === 'Fixed');
  const index = parent && !hasBoxes ? laidOut(parent).indexOf(siblings.at(-1) as FormComponent) + 1 : undefined;
  await paste(session, clip, { container: parent?.name ?? OTHERS, index, boxes: hasBoxes ? boxes.map((box) => moved(box, 0, hullOf(boxes).height + 6)) : undefined });
}

export function remove(session: Session, names: readonly string[]): void {
  const { draft } = session;
  // A scroll pane that came with its component goes with it.
  const wrapper = (name: string): string => (draft.component(name).parent?.aux.get('autoScrollPane') === 'true' ? draft.component(name).parent?.name ?? name : name);
  const chosen = outermost(session, names.map(wrapper));
  if (chosen.length === 0) throw new UserError('The form itself cannot be deleted.');
  session.selection = [draft.component(chosen[0] ?? '').parent?.name ?? ROOT_NAME];
  leaveLayouts(session, chosen);
  for (const name of chosen) {
    session.expect(draft.component(name), undefined);
    draft.take(name);
  }
  dropDanglingReferences(draft);
}

export function rename(session: Session, name: string, newName: string): void {
  const { draft, pair: { java } } = session;
  const component = draft.component(name);
  if (component.role === 'root') throw new UserError('The form has the name of its class.');
  const reason = whyNotName(session, newName, name);
  if (reason) throw new UserError(reason);
  // Handlers that were named after the component follow it.
  const handlers = new Map(component.events.flatMap(({ event, handlers: all }) => all.filter((handler) => handler === name + capitalized(event)))
    .map((handler): [string, string] => [handler, newName + handler.slice(name.length)]).filter(([, renamed]) => !isUsed(java.outline.code, renamed)));
  const names = new Map([[name, newName]]);
  renameInForm(draft, names, handlers);
  session.renaming = { edits: renameInJava(java, names, handlers), handlers: [...handlers.values()] };
  session.selection = [newName];
}

/** After a type, or in a list of variables or of a lambda's parameters. Mere uses may be those of a deleted component that is being replaced. */
function isDeclared(code: string, name: string): boolean {
  const word = escapeRegExp(name);
  const afterType = `(?:(?<![\\w$])(?!(?:return|throw|case|else|assert|yield)\\s)[\\w$]+\\s|[\\w$>?[\\]][>\\]]|\\.\\.\\.)\\s*${word}\\s*[=;,):[]`;
  return new RegExp(`${afterType}|,\\s*${word}\\s*(?:;|=[^=])|(?<![\\w$])${word}\\s*(?:->|(?:,[\\w$, ]*)?\\)\\s*->)`).test(code);
}

export function whyNotName({ draft, pair }: Pick<Session, 'draft' | 'pair'>, name: string, current: string): string | undefined {
  if (name === current) return undefined;
  if (!isIdentifier(name)) return `"${name}" is not a Java identifier.`;
  return draft.form.components.has(name) || isDeclared(pair.java.outline.code, name) ? `The name ${name} is already in use in this class.` : undefined;
}

/** Turns a component into another class, and keeps the properties and events that this has too. */
export function morph({ draft }: Session, name: string, className: string): void {
  const component = draft.component(name);
  const known = isCatalogued(className) ? propertiesOfClass(className) : undefined;
  const wasKnown = propertiesOfClass(component.likeness);
  const isLost = (property: string, type: string): boolean =>
    known !== undefined && (property === 'buttonGroup' ? !known.has('selected') : wasKnown.has(property) && known.get(property)?.type !== type);
  draft.apply([setAttribute(draft.text, component.element, 'class', className)]);
  for (const { name: property } of component.properties.filter((each) => isLost(each.name, each.type))) {
    draft.apply(draft.entryEdit(draft.component(name), 'Properties', property, undefined));
  }
  const acts = !known || known.has('actionCommand') || className.endsWith('ComboBox');
  const lostEvent = (): ReturnType<typeof childNamed> =>
    childNamed(draft.component(name).element, 'Events')?.children.find(({ attributes }) => !acts && /^(action|itemState|state)/.test(attributes.event ?? ''));
  for (let event = lostEvent(); event; event = lostEvent()) draft.apply([removeFromSection(draft.text, event)]);
  if (known && !/ComboBox|List$/.test(className)) draft.apply(draft.entryEdit(draft.component(name), 'AuxValues', 'JavaCodeGenerator_TypeParameters', undefined));
}

/** Wraps components of one container in a new one, which takes their place. */
export async function enclose(session: Session, names: readonly string[], className: string): Promise<void> {
  const { draft } = session;
  const chosen = outermost(session, names);
  const [first] = chosen.map((name) => draft.component(name));
  const parent = first?.parent;
  if (!first || !parent || chosen.some((name) => draft.component(name).parent !== parent)) throw new UserError('Select components of one container to enclose them.');
  const boxes = chosen.map((name) => boxOf(session.measured(name)));
  const hull = hullOf(boxes);
  const element = newComponent({ className, nature: 'component', size: hull }, nameGiver(session));
  const name = String(element.attributes?.name);
  const [oldConstraints, index] = [childNamed(first.element, 'Constraints'), laidOut(parent).indexOf(first)];
  const inherited = oldConstraints && copyElement(draft.text, oldConstraints);
  draft.put(element, OTHERS);
  session.remember({ ...session.measured(first.name), ...hull, name, pane: hull, inner: hull, preferred: hull, minimum: { width: 0, height: 0 }, baseline: -1, kind: 0, grid: undefined });
  transfer(session, chosen, { container: name, boxes });
  if (placingOf(draft.component(name)) !== 'Free') await measureNew(session, name, undefined);
  const { width, height } = session.measured(name);
  const box = keptInside({ ...hull, width: Math.max(hull.width, Math.min(width, hull.width + 40)), height: Math.max(hull.height, Math.min(height, hull.height + 40)) }, session.inside(parent.name));
  if (placingOf(parent) === 'Free' || placingOf(parent) === 'Fixed') {
    transfer(session, [name], { container: parent.name, boxes: [box] });
  } else {
    draft.put(draft.take(name), parent.name, index);
    if (inherited) draft.apply([insertChild(draft.text, draft.component(name).element, draft.component(name).element.children.findIndex((child) => child.name === 'Layout'), inherited)]);
  }
  session.selection = [name];
}
