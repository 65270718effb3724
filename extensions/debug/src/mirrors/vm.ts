import type { Socket } from 'node:net';
import { UserError } from '@shared/text/problems';
import { Jdwp } from '../jdwp/commands';
import { Connection } from '../jdwp/connection';
import { ErrorCode, hasCode, ignore } from '../jdwp/errors';
import { type Id, isObject, type Location, reference, type Reference, type Value } from '../jdwp/values';
import { EventRequests } from './requests';
import { OBJECT } from './signatures';
import { type Field, is, lineAt, type Method, TypeMirror } from './type';

/** A location in words. */
export interface Place {
  type: TypeMirror;
  signature: string;
  /** Missing where the frame still runs code that has been replaced. */
  method: Method | undefined;
  line: number | undefined;
}

const PREPARED = 2;
const REMEMBERED_OBJECTS = 100_000;

/** One connected JVM, and what is known of its types and objects. */
export class Vm {
  readonly requests: EventRequests;
  private readonly types = new Map<Id, TypeMirror>();
  private readonly coreTypes = new Map<string, TypeMirror>();
  private readonly objectTypes = new Map<Id, Promise<TypeMirror>>();
  private readonly pins = new Map<Id, number>();

  /** `version` is 8, 17, 25 and so on. */
  private constructor(readonly jdwp: Jdwp, readonly version: number) {
    this.requests = new EventRequests(jdwp);
  }

  static async connect(socket: Socket): Promise<Vm> {
    const jdwp = new Jdwp(new Connection(socket));
    try {
      const [sizes, { major, minor }] = await Promise.all([jdwp.idSizes(), jdwp.version()]);
      if (Object.values(sizes).some((size) => size < 1 || size > 8)) throw new UserError('The JVM has ids of a size that JDWP does not allow.');
      jdwp.connection.sizes = sizes;
      return new Vm(jdwp, major === 1 ? minor : major);
    } catch (error) {
      jdwp.connection.close();
      throw error;
    }
  }

  type(id: Id, signature?: string): TypeMirror {
    let type = this.types.get(id);
    if (!type) this.types.set(id, (type = new TypeMirror(this.jdwp, id, (other) => this.type(other), signature)));
    return type;
  }

  typeOf({ id }: Pick<Reference, 'id'>): Promise<TypeMirror> {
    let type = this.objectTypes.get(id);
    if (!type) {
      if (this.objectTypes.size >= REMEMBERED_OBJECTS) this.objectTypes.clear();
      this.objectTypes.set(id, (type = this.jdwp.typeOf(id).then((typeId) => this.type(typeId))));
    }
    return type;
  }

  async signatureOf(object: Pick<Reference, 'id'>): Promise<string> {
    return (await this.typeOf(object)).signature();
  }

  /** One for each class loader that has it ready for use. */
  async loadedTypes(signature: string): Promise<TypeMirror[]> {
    const core = this.coreTypes.get(signature);
    if (core) return [core];
    const found = (await this.jdwp.typesBySignature(signature))
      .filter(({ status }) => signature.startsWith('[') || (status & PREPARED) !== 0).map(({ type }) => this.type(type, signature));
    // Only the JDK can define these, so there is never a second one.
    if (found[0] && /^\[*(Ljava\/|.$)/.test(signature)) this.coreTypes.set(signature, found[0]);
    return found;
  }

  async allTypes(): Promise<{ type: Id; signature: string }[]> {
    return (await this.jdwp.allTypes()).filter(({ signature, status }) => signature.startsWith('L') && (status & PREPARED) !== 0);
  }

  /** For a type that every JVM loads as it starts. */
  async coreType(signature: string): Promise<TypeMirror> {
    const [type] = await this.loadedTypes(signature);
    if (!type) throw new Error(`The JVM has not loaded ${signature}.`);
    return type;
  }

  /** Asks ahead for the types that most objects descend from, so that showing a value need not wait for them. */
  warmUp(): void {
    for (const signature of [OBJECT, 'Ljava/lang/Enum;', 'Ljava/util/HashMap;']) {
      this.coreType(signature).then((type) => Promise.all([type.fields(), type.methods(), type.superclass()])).catch(ignore);
    }
  }

  async placeOf(location: Location): Promise<Place> {
    const type = this.type(location.type);
    const [signature, methods, lines] = await Promise.all([type.signature(), type.methods(), type.lines(location.method)]);
    return { type, signature, method: methods.find(({ id }) => id === location.method), line: lineAt(lines, location.index) };
  }

  async read(field: Field, object?: Reference): Promise<Value> {
    const [value] = await (object && !is(field, 'static')
      ? this.jdwp.fieldValues(object.id, [field.id])
      : this.jdwp.staticValues(field.owner.id, [field.id]));
    return value ?? { tag: 'V' };
  }

  write(field: Field, object: Reference | undefined, value: Value): Promise<void> {
    return object && !is(field, 'static') ? this.jdwp.setField(object.id, field.id, value) : this.jdwp.setStatic(field.owner.id, field.id, value);
  }

  /** Follows fields by name. Gives nothing at a null or a missing field. */
  async follow(start: Value | undefined, ...names: string[]): Promise<Value | undefined> {
    let value = start;
    for (const name of names) {
      if (!isObject(value)) return undefined;
      const field = await (await this.typeOf(value)).field(name);
      value = field && (await this.read(field, value));
    }
    return value;
  }

  /** The JVM may collect an object that only the debugger knows. Each `pin` needs an `unpin`. */
  async pin(id: Id): Promise<void> {
    const count = this.pins.get(id) ?? 0;
    this.pins.set(id, count + 1);
    if (count === 0) await this.jdwp.disableCollection(id);
  }

  unpin(id: Id): void {
    const count = (this.pins.get(id) ?? 1) - 1;
    if (count > 0) return void this.pins.set(id, count);
    this.pins.delete(id);
    this.jdwp.enableCollection(id).catch(ignore);
  }
}

/** Objects that are kept from the garbage collector, and let go together. */
export class Pins {
  private readonly ids = new Set<Id>();

  constructor(private readonly vm: Vm) {}

  /** Does not wait: the JVM takes commands in order. */
  keep<T extends Value>(value: T): T {
    if (isObject(value)) this.pin(value.id).catch(ignore);
    return value;
  }

  /** Makes an object anew where the collector took it before it could be pinned. */
  async make(create: () => Promise<Reference>): Promise<Reference> {
    for (let attempt = 1; ; attempt++) {
      const object = await create();
      try {
        await this.pin(object.id);
        return object;
      } catch (error) {
        if (attempt === 10 || !hasCode(error, ErrorCode.invalidObject)) throw error;
      }
    }
  }

  string(text: string): Promise<Reference> {
    return this.make(async () => reference(await this.vm.jdwp.createString(text), 's'));
  }

  async array(type: TypeMirror, length: number, values: readonly Value[] = []): Promise<Reference> {
    const array = await this.make(() => this.vm.jdwp.newArray(type.id, length));
    if (values.length > 0) await this.vm.jdwp.setElements(array.id, 0, values);
    return array;
  }

  release(): void {
    for (const id of this.ids) this.vm.unpin(id);
    this.ids.clear();
  }

  private async pin(id: Id): Promise<void> {
    if (this.ids.has(id)) return;
    this.ids.add(id);
    await this.vm.pin(id);
  }
}
