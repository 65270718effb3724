import { LISTENERS, type ListenerType, THROWN } from '../beans/listeners';
import { type EventHandler, type Form, type FormComponent, setting } from '../form/form';
import type { Lowering } from './context';
import { type Handler, sourceName } from './plan';

const STYLES = ['anonymous', 'innerClass', 'mainClass', 'lambdas'] as const;

export const listenerStyle = (form: Form): (typeof STYLES)[number] => STYLES[Number(setting(form, 'listenerGenerationStyle'))] ?? 'anonymous';

interface Subscription {
  component: FormComponent;
  type: ListenerType;
  events: EventHandler[];
}

/** Of a listener from outside the JDK, NetBeans' forms name only the methods that have handlers. The present code may name more. */
function foreignListener(events: EventHandler[], name: string, existingCode: string): ListenerType {
  const simple = name.replace(/^.*[.$]/, '');
  const body = new RegExp(String.raw`new (?:[\w.]+\.)?${simple}\(\)\s*\{([^]*?)\}\s*\)\s*;`).exec(existingCode)?.[1] ?? '';
  const methods = [...[...body.matchAll(/public void (\w+)\s*\(/g)].map((match) => match[1] ?? ''), ...events.map(({ event }) => event)];
  return { name, event: events[0]?.parameters.join() ?? '', methods: [...new Set(methods)] };
}

function subscriptionsOf(component: FormComponent, existingCode: string): Subscription[] {
  const byListener = new Map<string, EventHandler[]>();
  for (const event of component.events.filter(({ handlers }) => handlers.length > 0)) {
    // The oldest forms name only the method.
    const listener = event.listener || LISTENERS.find(({ methods }) => methods.includes(event.event))?.name;
    if (listener) byListener.set(listener, [...(byListener.get(listener) ?? []), event]);
  }
  const typeOf = (name: string): ListenerType =>
    LISTENERS.find((each) => each.name === name) ?? foreignListener(component.events.filter(({ listener }) => listener === name), name, existingCode);
  return [...byListener].map(([name, events]) => ({ component, events, type: typeOf(name) }));
}

function parametersOf({ event }: ListenerType): { names: string; declared: string; isEvent: boolean } {
  if (/^[^,]*Event(Object)?$/.test(event)) return { isEvent: true, names: 'evt', declared: `${sourceName(event)} evt` };
  const types = event.split(',').filter(Boolean).map(sourceName);
  return { isEvent: false, names: types.map((_, index) => `param${index}`).join(', '), declared: types.map((type, index) => `${type} param${index}`).join(', ') };
}

const signatureOf = (type: ListenerType, method: string): string => `(${parametersOf(type).declared})${Object.hasOwn(THROWN, method) ? `throws ${THROWN[method]}` : ''}`;

/** The order of a listener's methods depended on the JVM that NetBeans ran on, so the present code decides. */
function methodOrder({ component, type }: Subscription, existingCode: string): string[] {
  if (type.methods.length === 1) return type.methods;
  const start = existingCode.indexOf(`${component.role === 'root' ? ' ' : `${component.name}.`}${adderOf(type)}(`);
  const positions = type.methods.map((method) => (start < 0 ? -1 : existingCode.indexOf(`void ${method}(`, start)));
  return positions.includes(-1) ? type.methods : type.methods.toSorted((a, b) => (positions[type.methods.indexOf(a)] ?? 0) - (positions[type.methods.indexOf(b)] ?? 0));
}

const adderOf = ({ name }: ListenerType): string => `add${name.replace(/^.*[.$]/, '')}`;

function inlineListener(subscription: Subscription, lambdas: boolean, { className, existingCode }: Lowering['dialect']): string {
  const { type, events } = subscription;
  const { names } = parametersOf(type);
  const handlersOf = (method: string): string[] => events.find(({ event }) => event === method)?.handlers ?? [];
  const onlyMethod = type.methods[0];
  if (lambdas && onlyMethod && type.methods.length === 1) {
    const handlers = handlersOf(onlyMethod);
    return handlers.length === 1 ? `this::${handlers[0]}` : `(${names}) -> {\n${handlers.map((handler) => `${handler}(${names});\n`).join('')}}`;
  }
  const methods = (type.adapter ? events.map(({ event }) => event) : methodOrder(subscription, existingCode)).map((method) => {
    const calls = handlersOf(method).map((handler) => `${handler === method ? `${className}.this.` : ''}${handler}(${names});\n`);
    return `public void ${method}${signatureOf(type, method)} {\n${calls.join('')}}\n`;
  });
  return `new ${sourceName(type.adapter ?? type.name)}() {\n${methods.join('')}}`;
}

/** The events that go through one dispatcher, which tells components apart by the event's source. */
function dispatched({ form, dialect }: Lowering): Subscription[] {
  if (listenerStyle(form) !== 'innerClass' && listenerStyle(form) !== 'mainClass') return [];
  return [...form.components.values()].flatMap((component) => subscriptionsOf(component, dialect.existingCode)).filter(({ type }) => parametersOf(type).isEvent);
}

const DISPATCHER = 'formListener';

export function declareDispatcher(lowering: Lowering): void {
  if (listenerStyle(lowering.form) !== 'innerClass' || dispatched(lowering).length === 0) return;
  const { listenerClass } = lowering.dialect;
  lowering.wantBlank();
  lowering.separate();
  lowering.code(`${listenerClass} ${lowering.local(DISPATCHER, DISPATCHER).name} = new ${listenerClass}();`);
}

export function lowerEvents(lowering: Lowering, component: FormComponent): void {
  if (component.events.length === 0) return;
  const style = listenerStyle(lowering.form);
  for (const subscription of subscriptionsOf(component, lowering.dialect.existingCode)) {
    const dispatcher = style === 'mainClass' ? 'this' : lowering.localNamed(DISPATCHER);
    const listener = dispatcher && parametersOf(subscription.type).isEvent ? dispatcher : inlineListener(subscription, style === 'lambdas', lowering.dialect);
    lowering.separate();
    lowering.code(`${component.role === 'root' ? '' : `${component.name}.`}${adderOf(subscription.type)}(${listener});`);
  }
}

/** The methods or inner class that follow `initComponents`, and the interfaces that the form's own class then needs. */
export function dispatchCode(lowering: Lowering): { members: string; interfaces: string[] } {
  const subscriptions = dispatched(lowering);
  if (subscriptions.length === 0) return { members: '', interfaces: [] };
  const { className, listenerClass } = lowering.dialect;
  const types = [...new Map(subscriptions.map(({ type }) => [type.name, type])).values()].sort((a, b) => (a.name < b.name ? -1 : 1));
  const methods = types.flatMap((type) => type.methods.toSorted().map((method) => {
    const branches = subscriptions.filter((each) => each.type.name === type.name).flatMap(({ component, events }) =>
      events.filter(({ event }) => event === method).map(({ handlers }) => {
        const calls = handlers.map((handler) => `${className}.this.${handler}(evt);\n`).join('');
        return `if (evt.getSource() == ${component.role === 'root' ? `${className}.this` : component.name}) {\n${calls}}\n`;
      }));
    return `public void ${method}${signatureOf(type, method)} {\n${branches.join('else ')}}`;
  })).join('\n\n');
  const names = types.map(({ name }) => sourceName(name));
  const heading = '// Code for dispatching events from components to event handlers.\n\n';
  if (listenerStyle(lowering.form) === 'mainClass') return { members: heading + methods, interfaces: names };
  return { members: `${heading}private class ${listenerClass} implements ${names.join(', ')} {\n${listenerClass}() {}\n${methods}\n}`, interfaces: [] };
}

export function handlersOf({ form, dialect }: Lowering): Handler[] {
  const found = new Map<string, Handler>();
  for (const component of form.components.values()) {
    for (const { type, events } of component.events.length > 0 ? subscriptionsOf(component, dialect.existingCode) : []) {
      for (const { event, handlers } of events) for (const name of handlers) found.set(name, { name, signature: signatureOf(type, event) });
    }
  }
  return [...found.values()];
}
