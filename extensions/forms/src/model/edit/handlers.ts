import { isIdentifier } from '@shared/java/source-text';
import type { Span, TextEdit } from '@shared/text/edits';
import { UserError } from '@shared/text/problems';
import { childNamed, type XmlElement } from '@shared/text/xml';
import { insertChild, setAttribute } from '@shared/text/xml-edits';
import { LISTENERS, listenersOf, type ListenerType } from '../beans/listeners';
import { componentIn, type EventHandler, type Form, type FormComponent } from '../form/form';
import { type Draft, removeFromSection } from '../gestures/draft';
import { renameInForm, renameInJava } from '../gestures/references';
import { findMethod, linesOf } from '../java/methods';
import { isUsed } from '../java/outline';
import type { FormPair } from '../pair';
import { capitalized } from '../plan/plan';
import { type Change, changeDraft } from './change';
import type { LiveBean } from './property-list';
import { insertSection } from './set-property';

/** One method of a listener that a component takes. */
export interface EventSlot {
  type: ListenerType;
  event: string;
}

export function eventSlotsOf(component: FormComponent, live?: LiveBean): EventSlot[] {
  const stored = component.events.map(({ listener, parameters }): ListenerType => ({
    name: listener, event: parameters.join(), methods: component.events.filter((each) => each.listener === listener).map(({ event }) => event),
  }));
  const types = [...(live?.isReal && live.events ? live.events : listenersOf(component)), ...stored].filter(({ name }) => name !== '');
  const byName = new Map(types.toReversed().map((type) => [type.name, LISTENERS.find(({ name }) => name === type.name) ?? type]));
  return [...byName.values()].flatMap((type) => type.methods.map((event) => ({ type, event }))).sort((a, b) => (a.event < b.event ? -1 : 1));
}

/** The oldest forms name only the method. */
const fills = ({ type, event }: EventSlot, stored: Partial<Pick<EventHandler, 'event' | 'listener'>>): boolean => stored.event === event && (!stored.listener || stored.listener === type.name);

export const handlersAt = (component: FormComponent, slot: EventSlot): string[] => component.events.find((each) => fills(slot, each))?.handlers ?? [];

const allEvents = (form: Form): EventHandler[] => [...form.components.values()].flatMap(({ events }) => events);

/** The form's handlers that take this event's parameters, and so can be shared with it. */
export const fittingHandlers = (form: Form, { type }: EventSlot): string[] =>
  [...new Set(allEvents(form).filter(({ parameters }) => parameters.join() === type.event).flatMap(({ handlers }) => handlers))].sort();

export function defaultHandlerName({ java }: FormPair, component: FormComponent, { event }: EventSlot): string {
  const stem = (component.role === 'root' ? 'form' : component.name) + capitalized(event);
  for (let number = 0; ; number++) if (!isUsed(java.outline.code, stem + (number || ''))) return stem + (number || '');
}

function checkNew(pair: FormPair, slot: EventSlot, name: string): void {
  if (!isIdentifier(name)) throw new UserError(`"${name}" is not a Java identifier.`);
  const method = findMethod(pair.java, name, true);
  const fits = method && isUsed(pair.java.outline.code.slice(method.start, method.body.start).replaceAll('.', ' '), slot.type.event.replace(/^.*[.$]/, ''));
  if (!fits && (method ?? findMethod(pair.java, name, false))) throw new UserError(`The class has a method ${name} with other parameters. Choose another name.`);
}

function store(draft: Draft, name: string, slot: EventSlot, handlers: string[]): void {
  const section = (): XmlElement | undefined => childNamed(draft.component(name).element, 'Events');
  const entryAt = (event: string): XmlElement | undefined => section()?.children.find(({ attributes }) => fills({ ...slot, event }, attributes));
  const put = (event: string, handler: string): void => {
    const [old, events] = [entryAt(event), section()];
    const entry = { name: 'EventHandler', attributes: { event, listener: slot.type.name, parameters: slot.type.event, handler } };
    const added = (): TextEdit => (events ? insertChild(draft.text, events, Infinity, entry) : insertSection(draft.text, draft.component(name), { name: 'Events', children: [entry] }));
    draft.apply([old ? setAttribute(draft.text, old, 'handler', handler) : added()]);
  };
  put(slot.event, handlers.join());
  // A listener that is not the JDK's must have all its methods written, and only the form can say which those are.
  const needsAll = !LISTENERS.some((type) => type.name === slot.type.name) && slot.type.methods.some((event) => entryAt(event)?.attributes.handler);
  for (const event of slot.type.methods) {
    const entry = entryAt(event);
    if (needsAll && !entry) put(event, '');
    else if (!needsAll && entry?.attributes.handler === '') draft.apply([removeFromSection(draft.text, entry)]);
  }
}

export interface HandlerChange {
  /** Throws a `Conflict` where the Java was edited by hand. */
  change: () => Change;
  /** The methods that it deletes although they hold code. */
  lostCode: string[];
}

/**
 * Gives an event of these components exactly these handlers. A new name in the place of one old one renames that method.
 * A method that nothing calls any more is deleted, or with `keepsMethods` only loses its markers.
 */
export function changeHandlers(pair: FormPair, names: readonly string[], slot: EventSlot, wanted: readonly string[], keepsMethods = false): HandlerChange {
  const { java } = pair;
  const old = [...new Set(names.flatMap((name) => handlersAt(componentIn(pair.form, name), slot)))];
  const [gone, come] = [old.filter((name) => !wanted.includes(name)), wanted.filter((name) => !old.includes(name))];
  for (const name of come) checkNew(pair, slot, name);
  const [from = '', to = ''] = [gone[0], come[0]];
  const renamed = new Map(gone.length === 1 && come.length === 1 && !isUsed(java.outline.code, to) ? [[from, to]] : []);
  const { form, change } = changeDraft(pair, (draft) => {
    renameInForm(draft, new Map(), renamed);
    for (const name of names) store(draft, name, slot, [...new Set(wanted)]);
  });

  const { init } = pair.guardedJava.blocks;
  const unused = gone.filter((name) => !renamed.has(name) && !isUsed(form.text, name)).flatMap((name) => {
    const method = findMethod(java, name, true);
    const rest = method && [method, init].reduce((code, { start, end }) => code.slice(0, start) + ' '.repeat(end - start) + code.slice(end), java.outline.code);
    return method && rest && !isUsed(rest, name) ? [{ name, method }] : [];
  });
  const removal = ({ start, end }: Span): TextEdit => ({ start, end, text: keepsMethods ? java.text.slice(start, end).replace(/\/\/ ?GEN-\w+:event_\S+/g, '') : '' });
  const edits = [...renameInJava(java, new Map(), renamed), ...unused.map(({ method }) => removal(linesOf(java, method)))];
  const holdsCode = (body: string): boolean => body.replace(/\/\/ ?GEN-.*|\/\/ TODO add your handling code here:?/g, '').trim() !== '';
  return {
    change: () => change({ edits, handlers: [...renamed.values()] }),
    lostCode: unused.filter(({ method: { body } }) => holdsCode(java.text.slice(body.start, body.end))).map(({ name }) => name),
  };
}
