import type { Reader, Writer } from './packet';
import { asReference, type Id, type Location, type Reference, type Value } from './values';

export const EventKind = {
  step: 1, breakpoint: 2, exception: 4, threadStart: 6, threadDeath: 7, classPrepare: 8, fieldAccess: 20, fieldModification: 21,
  methodEntry: 40, methodExit: 42, vmStart: 90, vmDeath: 99,
} as const;

export const Suspend = { none: 0, thread: 1, all: 2 } as const;
export const StepDepth = { into: 0, over: 1, out: 2 } as const;
export type StepDirection = keyof typeof StepDepth;

export interface JdwpEvent {
  kind: number;
  request: number;
  thread: Id;
  location?: Location;
  /** The exception, or the object whose field is touched. */
  object?: Reference;
  /** The value returned, or about to be stored. */
  value?: Value;
  /** Missing where nothing catches the exception. */
  catcher?: Location;
  prepared?: { type: Id; signature: string };
}

export interface EventSet {
  policy: number;
  events: JdwpEvent[];
}

function fieldEvent(reader: Reader): Partial<JdwpEvent> {
  const location = reader.location();
  reader.taggedType();
  reader.id('field');
  return { location, object: asReference(reader.value()) };
}

const DETAILS: Record<number, (reader: Reader) => Partial<JdwpEvent>> = {
  [EventKind.step]: (reader) => ({ location: reader.location() }),
  [EventKind.breakpoint]: (reader) => ({ location: reader.location() }),
  [EventKind.methodEntry]: (reader) => ({ location: reader.location() }),
  [EventKind.methodExit]: (reader) => ({ location: reader.location(), value: reader.value() }),
  [EventKind.fieldAccess]: fieldEvent,
  [EventKind.fieldModification]: (reader) => ({ ...fieldEvent(reader), value: reader.value() }),
  [EventKind.exception]: (reader) => {
    const [location, object, catcher] = [reader.location(), asReference(reader.value()), reader.location()];
    return { location, object, catcher: catcher.type === 0n ? undefined : catcher };
  },
  [EventKind.classPrepare]: (reader) => {
    const prepared = { type: reader.taggedType(), signature: reader.string() };
    reader.int();
    return { prepared };
  },
};

export function readEventSet(reader: Reader): EventSet {
  const policy = reader.byte();
  const events = reader.list(() => {
    const [kind, request] = [reader.byte(), reader.int()];
    return { kind, request, thread: kind === EventKind.vmDeath ? 0n : reader.id(), ...DETAILS[kind]?.(reader) };
  });
  return { policy, events };
}

export type Filter = (writer: Writer) => unknown;

/** The JVM applies a request's filters in order. */
export const only = {
  once: (): Filter => (writer) => writer.byte(1).int(1),
  thread: (thread: Id): Filter => (writer) => writer.byte(3).id(thread),
  inType: (type: Id): Filter => (writer) => writer.byte(4).type(type),
  /** A pattern may start or end with `*`. */
  matching: (pattern: string): Filter => (writer) => writer.byte(5).string(pattern),
  notMatching: (pattern: string): Filter => (writer) => writer.byte(6).string(pattern),
  at: (location: Location): Filter => (writer) => writer.byte(7).location(location),
  /** Type 0 stands for every exception. */
  exception: (type: Id, caught: boolean): Filter => (writer) => writer.byte(8).type(type).boolean(caught).boolean(!caught),
  field: (type: Id, field: Id): Filter => (writer) => writer.byte(9).type(type).id(field, 'field'),
  step: (thread: Id, byLine: boolean, direction: StepDirection): Filter =>
    (writer) => writer.byte(10).id(thread).int(Number(byLine)).int(StepDepth[direction]),
  platformThreads: (): Filter => (writer) => writer.byte(13),
};
