import type { NewElement } from '@shared/text/xml-edits';
import { LISTENERS } from '../beans/listeners';
import type { EventHandler } from '../form/form';
import { lowerEvents } from '../plan/events';
import { type Line, linesIn } from './code/generated-code';
import { type Call, lastWord, nameIn } from './code/syntax';
import { type Part, partIn, type Piece } from './part';
import type { Reading } from './reading';

/** The format's numbers for the ways of writing listeners. */
const [ANONYMOUS, INNER_CLASS, MAIN_CLASS, LAMBDAS] = [0, 1, 2, 3];

/** A listener's method, with the handlers that it calls: for any source, or for the one that it asks for. */
interface Dispatch {
  event: string;
  parameters: string[];
  source: string | undefined;
  handlers: string[];
}

const subscriptionIn = ({ call }: Line): Call | undefined => (call?.args.length === 1 && /^add\w+Listener$/.test(call.method) ? call : undefined);

function dispatchesIn(code: string): Dispatch[] {
  const found: Dispatch[] = [];
  for (const statement of linesIn(code)) {
    const [, event, list = ''] = /void\s+([\w$]+)\s*\(([^()]*)\)[^{]*\{$/.exec(code.slice(statement.start, statement.end)) ?? [];
    const source = /getSource \( \) = = (\S+( \. this)?) \) \{$/.exec(statement.key)?.[1];
    const latest = found.at(-1);
    if (event) found.push({ event, parameters: list.split(',').map((each) => each.trim().split(/\s+/)[0] ?? '').filter(Boolean), source: undefined, handlers: [] });
    else if (source && latest) found.push({ ...latest, source: source.endsWith(' this') ? 'this' : source, handlers: [] });
    else latest?.handlers.push(...[statement.call?.method].filter((name) => name !== undefined));
  }
  return found.filter(({ handlers }) => handlers.length > 0);
}

/** The style in which most of the listeners that call handlers are written. */
export function listenerStyleOf(lines: Line[], members: string): number {
  if (dispatchesIn(members).some(({ source }) => source)) return /\bclass\s/.test(members) ? INNER_CLASS : MAIN_CLASS;
  const listeners = lines.flatMap((line) => subscriptionIn(line)?.args ?? []);
  const isSingle = (type: string): boolean => LISTENERS.some(({ name, methods }) => methods.length === 1 && lastWord(name) === lastWord(type));
  const references = listeners.filter(({ text }) => /^this\s*::/.test(text)).length;
  return references > listeners.filter((each) => each.kind === 'new' && isSingle(each.type)).length ? LAMBDAS : ANONYMOUS;
}

function handlersIn({ method, args: [listener] }: Call, part: Part, reading: Reading, dispatched: Dispatch[]): EventHandler[] {
  const known = LISTENERS.find(({ name }) => `add${lastWord(name)}` === method);
  if (listener?.kind === 'new') {
    const type = known?.name ?? reading.names.resolve(listener.type);
    return dispatchesIn(listener.body ?? '').map(({ event, parameters, handlers }) =>
      ({ event, handlers, listener: type, parameters: known ? [known.event] : parameters.map((each) => (/^[a-z]+$/.test(each) ? each : reading.names.resolve(each))) }));
  }
  if (!known || !listener) return [];
  const called = [...listener.text.matchAll(/::\s*([\p{L}\d_$]+)|([\p{L}\d_$]+)\s*\(/gu)].map(([, referred, name]) => referred ?? name ?? '');
  const own = nameIn(listener)
    ? dispatched.filter(({ source, event }) => source === (part.variable ? part.name : 'this') && known.methods.includes(event))
    : known.methods.slice(0, 1).map((event) => ({ event, handlers: called }));
  return own.map(({ event, handlers }) => ({ event, handlers, listener: known.name, parameters: [known.event] }));
}

const eventElement = ({ event, listener, parameters, handlers }: EventHandler): NewElement =>
  ({ name: 'EventHandler', attributes: { event, listener, parameters: parameters.join(), handler: handlers.join() } });

/** Makes the reader of the statements that add listeners. `members` is the code that dispatches events, if there is any. */
export function eventReader(members: string): (at: number, reading: Reading) => Piece | undefined {
  const dispatched = dispatchesIn(members);
  return (at, reading) => {
    const call = subscriptionIn(reading.lines[at] as Line);
    const part = call && partIn(reading.parts, call.target);
    const events = part ? handlersIn(call, part, reading, dispatched) : [];
    if (!part || events.length === 0) return undefined;
    const count = reading.rehearsal.linesWritten(at, part, (lowering) => {
      if (nameIn(call.args[0]) === 'formListener') lowering.local('formListener', 'formListener');
      lowerEvents(lowering, { ...lowering.owner, events });
    });
    return count === 0 ? undefined : { from: at, to: at + count, part, station: 'events', subject: call.method, adopt: () => part.events.push(...events.map(eventElement)) };
  };
}
