import type { Connection } from './connection';
import type { Filter } from './events';
import type { IdSizes, Reader, Writer } from './packet';
import { asReference, type Id, isPrimitiveTag, type Location, type Reference, type Value } from './values';

export interface MemberInfo {
  id: Id;
  name: string;
  signature: string;
  /** Empty unless generics are involved. */
  generic: string;
  modifiers: number;
}

export interface LocalVariable {
  start: number;
  name: string;
  signature: string;
  generic: string;
  length: number;
  slot: number;
}

export interface LineEntry {
  index: number;
  line: number;
}

export interface Outcome {
  value: Value;
  exception: Reference;
}

type Write<A extends unknown[]> = (writer: Writer, ...args: A) => unknown;
type Call = [thread: Id, type: Id, method: Id, args: readonly Value[]];

const SINGLE_THREADED = 1;
const NONVIRTUAL = 2;

const nothing = (): void => undefined;
const object: Write<[Id]> = (writer, id) => writer.id(id);
const type: Write<[Id]> = (writer, id) => writer.type(id);
const method: Write<[type: Id, method: Id]> = (writer, owner, id) => writer.type(owner).id(id, 'method');
const frame = (writer: Writer, thread: Id, id: Id): Writer => writer.id(thread).id(id, 'frame');
const fields = (writer: Writer, ids: readonly Id[]): Writer => writer.list(ids, (id) => writer.id(id, 'field'));
const staticCall: Write<Call> = (writer, thread, owner, id, args) =>
  writer.type(owner).id(thread).id(id, 'method').list(args, (each) => writer.tagged(each)).int(SINGLE_THREADED);

const readId = (reader: Reader): Id => reader.id();
const readIds = (reader: Reader): Id[] => reader.list(() => reader.id());
const readInt = (reader: Reader): number => reader.int();
const readString = (reader: Reader): string => reader.string();
const readReference = (reader: Reader): Reference => asReference(reader.value());
const readReferences = (reader: Reader): Reference[] => reader.list(() => readReference(reader));
const readValues = (reader: Reader): Value[] => reader.list(() => reader.value());
const readOutcome = (reader: Reader): Outcome => ({ value: reader.value(), exception: readReference(reader) });
const readMembers = (kind: 'field' | 'method') => (reader: Reader): MemberInfo[] =>
  reader.list(() => ({ id: reader.id(kind), name: reader.string(), signature: reader.string(), generic: reader.string(), modifiers: reader.int() }));

/** The JDWP commands in use, by command set and number. */
export class Jdwp {
  constructor(readonly connection: Connection) {}

  private command<A extends unknown[], R>(set: number, number: number, write: Write<A>, read: (reader: Reader) => R, patient = false) {
    return async (...args: A): Promise<R> => read(await this.connection.send(set, number, (writer) => write(writer, ...args), patient));
  }

  readonly version = this.command(1, 1, nothing, (r) => ({ description: r.string(), major: r.int(), minor: r.int() }));
  readonly typesBySignature = this.command(1, 2, (w, signature: string) => w.string(signature),
    (r) => r.list(() => ({ type: r.taggedType(), status: r.int() })));
  readonly allTypes = this.command(1, 3, nothing, (r) => r.list(() => ({ type: r.taggedType(), signature: r.string(), status: r.int() })));
  readonly allThreads = this.command(1, 4, nothing, readIds);
  readonly dispose = this.command(1, 6, nothing, nothing);
  readonly idSizes = this.command(1, 7, nothing, (r): IdSizes => ({ field: r.int(), method: r.int(), object: r.int(), type: r.int(), frame: r.int() }));
  readonly suspendAll = this.command(1, 8, nothing, nothing);
  readonly resumeAll = this.command(1, 9, nothing, nothing);
  readonly exit = this.command(1, 10, (w, code: number) => w.int(code), nothing);
  readonly createString = this.command(1, 11, (w, text: string) => w.string(text), readId);
  readonly classPaths = this.command(1, 13, nothing, (r) => ({ base: r.string(), entries: r.list(() => r.string()) }));
  readonly redefine = this.command(1, 18,
    (w, classes: { type: Id; bytes: Buffer }[]) => w.list(classes, (each) => w.type(each.type).bytes(each.bytes)), nothing);

  readonly signature = this.command(2, 1, type, readString);
  readonly classLoader = this.command(2, 2, type, readId);
  readonly modifiers = this.command(2, 3, type, readInt);
  readonly staticValues = this.command(2, 6, (w, owner: Id, ids: readonly Id[]) => fields(w.type(owner), ids), readValues);
  readonly sourceFile = this.command(2, 7, type, readString);
  readonly typeStatus = this.command(2, 9, type, readInt);
  readonly interfaces = this.command(2, 10, type, (r) => r.list(() => r.id('type')));
  readonly classObject = this.command(2, 11, type, readId);
  readonly fields = this.command(2, 14, type, readMembers('field'));
  readonly methods = this.command(2, 15, type, readMembers('method'));
  readonly instances = this.command(2, 16, (w, owner: Id, most: number) => w.type(owner).int(most), readReferences);
  readonly classFileVersion = this.command(2, 17, type, readInt);
  readonly constantPool = this.command(2, 18, type, (r) => ({ count: r.int(), bytes: r.bytes() }));

  readonly superclass = this.command(3, 1, type, (r) => r.id('type'));
  readonly setStatic = this.command(3, 2, (w, owner: Id, field: Id, value: Value) => fields(w.type(owner), [field]).untagged(value), nothing);
  readonly invokeStatic = this.command(3, 3, staticCall, readOutcome, true);
  readonly newInstance = this.command(3, 4, staticCall, readOutcome, true);
  readonly newArray = this.command(4, 1, (w, arrayType: Id, length: number) => w.type(arrayType).int(length), readReference);
  readonly invokeInterfaceStatic = this.command(5, 1, staticCall, readOutcome, true);

  readonly lineTable = this.command(6, 1, method, (r): LineEntry[] => {
    r.long();
    r.long();
    return r.list(() => ({ index: Number(r.long()), line: r.int() }));
  });
  readonly bytecodes = this.command(6, 3, method, (r) => r.bytes());
  readonly variableTable = this.command(6, 5, method, (r): LocalVariable[] => {
    r.int();
    return r.list(() => ({ start: Number(r.long()), name: r.string(), signature: r.string(), generic: r.string(), length: r.int(), slot: r.int() }));
  });

  readonly typeOf = this.command(9, 1, object, (r) => r.taggedType());
  readonly fieldValues = this.command(9, 2, (w, id: Id, ids: readonly Id[]) => fields(w.id(id), ids), readValues);
  readonly setField = this.command(9, 3, (w, id: Id, field: Id, value: Value) => fields(w.id(id), [field]).untagged(value), nothing);
  readonly invoke = this.command(9, 6, (w, receiver: Id, virtual: boolean, ...[thread, owner, id, args]: Call) => w.id(receiver).id(thread)
    .type(owner).id(id, 'method').list(args, (each) => w.tagged(each)).int(SINGLE_THREADED | (virtual ? 0 : NONVIRTUAL)), readOutcome, true);
  readonly disableCollection = this.command(9, 7, object, nothing);
  readonly enableCollection = this.command(9, 8, object, nothing);
  readonly stringValue = this.command(10, 1, object, readString);

  readonly threadName = this.command(11, 1, object, readString);
  readonly suspendThread = this.command(11, 2, object, nothing);
  readonly resumeThread = this.command(11, 3, object, nothing);
  readonly threadStatus = this.command(11, 4, object, readInt);
  readonly threadGroup = this.command(11, 5, object, readId);
  /** A count of -1 asks for all. */
  readonly frames = this.command(11, 6, (w, thread: Id, count: number) => w.id(thread).int(0).int(count),
    (r): { id: Id; location: Location }[] => r.list(() => ({ id: r.id('frame'), location: r.location() })));
  readonly ownedMonitors = this.command(11, 8, object, readReferences);
  readonly contendedMonitor = this.command(11, 9, object, readReference);
  readonly stopThread = this.command(11, 10, (w, thread: Id, throwable: Id) => w.id(thread).id(throwable), nothing);
  readonly forceReturn = this.command(11, 14, (w, thread: Id, value: Value) => w.id(thread).tagged(value), nothing);
  readonly isVirtual = this.command(11, 15, object, (r) => r.boolean());
  readonly groupName = this.command(12, 1, object, readString);
  readonly groupParent = this.command(12, 2, object, readId);

  readonly arrayLength = this.command(13, 1, object, readInt);
  readonly arrayValues = this.command(13, 2, (w, array: Id, first: number, count: number) => w.id(array).int(first).int(count), (r) => {
    const tag = r.tag();
    return r.list(() => (isPrimitiveTag(tag) ? r.value(tag) : r.value()));
  });
  readonly setElements = this.command(13, 3,
    (w, array: Id, first: number, values: readonly Value[]) => w.id(array).int(first).list(values, (each) => w.untagged(each)), nothing);

  readonly setRequest = this.command(15, 1,
    (w, kind: number, policy: number, filters: readonly Filter[]) => w.byte(kind).byte(policy).list(filters, (filter) => filter(w)), readInt);
  readonly clearRequest = this.command(15, 2, (w, kind: number, request: number) => w.byte(kind).int(request), nothing);

  readonly localValues = this.command(16, 1, (w, thread: Id, id: Id, slots: readonly { slot: number; signature: string }[]) =>
    frame(w, thread, id).list(slots, ({ slot, signature }) => w.int(slot).tag(signature)), readValues);
  readonly setLocal = this.command(16, 2, (w, thread: Id, id: Id, slot: number, value: Value) =>
    frame(w, thread, id).int(1).int(slot).tagged(value), nothing);
  readonly thisObject = this.command(16, 3, frame, readReference);
  readonly popFrames = this.command(16, 4, frame, nothing);
  readonly reflectedType = this.command(17, 1, object, (r) => r.taggedType());
}
