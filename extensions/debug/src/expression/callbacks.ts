import { randomBytes } from 'node:crypto';
import { UserError } from '@shared/text/problems';
import { ignore } from '../jdwp/errors';
import { EventKind, only } from '../jdwp/events';
import { asReference, type Id, int, isPrimitive, NULL, reference, type Reference, type Value, VOID } from '../jdwp/values';
import { LIMITS } from '../limits';
import { type Call, type Caller, callMethod, callStatic, Deadline, forName, loadType, resultOf, Thrown } from '../mirrors/calls';
import { OBJECT, packageOf, signatureOf, slotsOf, STRING } from '../mirrors/signatures';
import { is, locationIn, type Method, type TypeMirror } from '../mirrors/type';
import { Pins, type Vm } from '../mirrors/vm';
import { type CallbackClass, Mailbox, Order, writeCallbackClass } from './callback-class';

/** A function of the debugger's that the program can call. */
export interface Closure {
  /** The evaluation that made it, for as long as that lasts. */
  origin(): Caller | undefined;
  run(caller: Caller, args: Value[]): Promise<Value>;
  failed(error: Error): void;
}

const [CLASS, LOADER] = ['Ljava/lang/Class;', 'Ljava/lang/ClassLoader;'];
const [HANDLE, METHOD_TYPE, LOOKUP] = ['Ljava/lang/invoke/MethodHandle;', 'Ljava/lang/invoke/MethodType;', 'Ljava/lang/invoke/MethodHandles$Lookup;'];
const FROM_DESCRIPTOR = ['fromMethodDescriptorString', `(${STRING}${LOADER})${METHOD_TYPE}`] as const;
const AS_FIXED_ARITY = ['asFixedArity', `()${HANDLE}`] as const;
const FINDERS: Record<Call['kind'], [name: string, signature: string]> = {
  static: ['findStatic', `(${CLASS}${STRING}${METHOD_TYPE})${HANDLE}`],
  virtual: ['findVirtual', `(${CLASS}${STRING}${METHOD_TYPE})${HANDLE}`],
  special: ['findSpecial', `(${CLASS}${STRING}${METHOD_TYPE}${CLASS})${HANDLE}`],
  new: ['findConstructor', `(${CLASS}${METHOD_TYPE})${HANDLE}`],
};

/** Lets the program call lambdas that are written in the debugger. callback-class.ts has the JVM's half. */
export class Callbacks {
  private static readonly perVm = new WeakMap<Vm, Callbacks>();
  private readonly closures = new Map<Id, Closure>();
  /** For each thread, those who wait for a call that a callback makes: the innermost is last. */
  private readonly waiting = new Map<Id, (() => void)[]>();
  private readonly forGood: Pins;

  private constructor(readonly vm: Vm) {
    this.forGood = new Pins(vm);
  }

  static of(vm: Vm): Callbacks {
    const callbacks = Callbacks.perVm.get(vm) ?? new Callbacks(vm);
    Callbacks.perVm.set(vm, callbacks);
    return callbacks;
  }

  async create(caller: Caller, type: TypeMirror, method: Method, closure: Closure): Promise<Reference> {
    const implementation = await type.remember('callback class', () => this.define(caller, type, method));
    const instance = asReference(await callStatic(caller, implementation, '<init>', '()V'));
    this.closures.set(instance.id, closure);
    return instance;
  }

  /** The JDK's own lookup has access to everything, as a debugger does. */
  handleFor(caller: Caller, kind: Call['kind'], method: Method): Promise<Reference> {
    const { owner } = method;
    return owner.remember(`handle ${kind} ${method.id}`, async () => {
      const trusted = await (await loadType(caller, LOOKUP)).field('IMPL_LOOKUP');
      if (!trusted) throw new UserError('Lambdas cannot be evaluated in this JVM.');
      const type = await callStatic(caller, await loadType(caller, METHOD_TYPE), ...FROM_DESCRIPTOR,
        await caller.pins.string(method.signature), reference(await owner.loader()));
      const where = reference(await owner.classObject());
      const args = kind === 'new' ? [where, type] : [where, await caller.pins.string(method.name), type, ...(kind === 'special' ? [where] : [])];
      const found = asReference(await callMethod(caller, asReference(await this.vm.read(trusted)), ...FINDERS[kind], ...args));
      if (!is(method, 'varargs')) return this.forGood.keep(found);
      const fixedArity = await (await loadType(caller, HANDLE)).method(...AS_FIXED_ARITY);
      return this.forGood.keep(asReference(await caller.call({ kind: 'virtual', method: fixedArity, receiver: found, args: [] })));
    });
  }

  /** Resumes a waiting callback, and resolves when it has made the call that it was told to. */
  runCall(thread: Id): Promise<void> {
    return new Promise((resolve, reject) => {
      this.waiting.set(thread, [...(this.waiting.get(thread) ?? []), resolve]);
      this.vm.jdwp.resumeThread(thread).catch(reject);
    });
  }

  /** A callback finds each method handle by calling through others, so those must be there first. */
  private async prepareHandles(caller: Caller): Promise<void> {
    const lookup = await forName(caller, LOOKUP, 0n, true);
    await this.handleFor(caller, 'static', await (await loadType(caller, METHOD_TYPE)).method(...FROM_DESCRIPTOR));
    await this.handleFor(caller, 'virtual', await lookup.method(...FINDERS.virtual));
  }

  private async define(caller: Caller, type: TypeMirror, method: Method): Promise<TypeMirror> {
    const { vm } = this;
    await (await vm.coreType(OBJECT)).remember('handles', () => this.prepareHandles(caller));
    const [signature, typeLoader] = [await type.signature(), await type.loader()];
    // An interface that is not public can be implemented only in its own package and loader.
    const inPlace = typeLoader !== 0n && !is({ modifiers: await type.modifiers() }, 'public');
    const name = `${inPlace ? packageOf(signature) : 'beanery'}.DebuggerLambda${randomBytes(4).toString('hex')}`.replace(/^\./, '');
    const written = writeCallbackClass(name.replaceAll('.', '/'), signature.slice(1, -1), method);
    const loader = inPlace ? reference(typeLoader) : this.forGood.keep(asReference(
      await callStatic(caller, await loadType(caller, 'Ljava/security/SecureClassLoader;'), '<init>', `(${LOADER})V`, reference(typeLoader))));
    const bytes = await caller.pins.array(await vm.coreType('[B'), written.bytes.length, [...written.bytes].map((value) => ({ tag: 'B', value })));
    await callMethod(caller, loader, 'defineClass', `(${STRING}[BII)${CLASS}`, NULL, bytes, int(0), int(written.bytes.length));
    const defined = await forName(caller, signatureOf(name), loader.id, true);
    const own = await defined.method(method.name, method.signature);
    const watch = (index: number, react: (thread: Id) => void): Promise<unknown> =>
      vm.requests.add(EventKind.breakpoint, [only.at(locationIn(own, index))], {
        serve: ({ thread }) => {
          react(thread);
          return Promise.resolve('held');
        },
      }).ready;
    await Promise.all([
      watch(written.entered, (thread) => void this.answer(thread, own, written).catch(ignore).then(() => vm.jdwp.resumeThread(thread)).catch(ignore)),
      watch(written.called, (thread) => (this.waiting.get(thread)?.pop() ?? (() => void vm.jdwp.resumeThread(thread).catch(ignore)))()),
    ]);
    return defined;
  }

  /** Runs the closure whose method the thread has just entered, and leaves the callback its last order. */
  private async answer(thread: Id, method: Method, { mailboxSlot }: CallbackClass): Promise<void> {
    const { jdwp } = this.vm;
    let slot = 0;
    const slots = [OBJECT, ...method.parameters].map((signature) => ({ signature, slot: (slot += slotsOf(signature)) - slotsOf(signature) }));
    const [frame] = await jdwp.frames(thread, 1);
    const values = await jdwp.localValues(thread, frame?.id ?? 0n, [
      ...[0, 1, 2].map((at) => ({ signature: OBJECT, slot: mailboxSlot + at })),
      ...slots,
    ]);
    const [mailbox = 0n, order = 0n, result = 0n, self = 0n] = values.slice(0, 4).map((value) => asReference(value).id);
    const closure = this.closures.get(self);
    if (!closure) return;
    const origin = closure.origin();
    const caller = new CallbackCaller(
      this,
      { thread, mailbox, order },
      origin?.pins ?? new Pins(this.vm),
      origin?.deadline ?? new Deadline(LIMITS.evaluationTime),
    );
    try {
      caller.deadline.check();
      const value = await closure.run(caller, values.slice(4));
      if (method.result !== 'V') jdwp.setElements(result, 0, [value]).catch(ignore);
      jdwp.setElements(order, 0, [int(Order.return)]).catch(ignore);
    } catch (error) {
      // Without an order, the callback throws an exception of its own.
      if (!(error instanceof Thrown)) return closure.failed(error as Error);
      await Promise.all([jdwp.setElements(mailbox, Mailbox.thrown, [error.exception]), jdwp.setElements(order, 0, [int(Order.throw)])]);
    } finally {
      if (!origin) caller.pins.release();
    }
  }
}

/** Makes calls through a callback that waits for orders. */
class CallbackCaller implements Caller {
  readonly vm: Vm;

  constructor(
    private readonly callbacks: Callbacks,
    private readonly link: { thread: Id; mailbox: Id; order: Id },
    readonly pins: Pins,
    readonly deadline: Deadline,
  ) {
    this.vm = callbacks.vm;
  }

  async call({ kind, method, receiver, args }: Call): Promise<Value> {
    const { vm, link: { thread, mailbox, order } } = this;
    this.deadline.check();
    const handle = await this.callbacks.handleFor(this, kind, method);
    const wrapped = await Promise.all(
      args.map(async (each) => (isPrimitive(each) ? this.pins.array(await vm.coreType(`[${each.tag}`), 1, [each]) : each)),
    );
    await Promise.all([
      vm.jdwp.setElements(mailbox, Mailbox.handle, [handle, NULL, NULL, ...(receiver ? [receiver] : []), ...wrapped]),
      vm.jdwp.setElements(order, 0, [int(Order.call)]),
      this.callbacks.runCall(thread),
    ]);
    this.deadline.check();
    const [result = NULL, thrown] = await vm.jdwp.arrayValues(mailbox, Mailbox.result, 2);
    const unboxed = kind !== 'new' && method.result.length === 1 ? (await vm.follow(result, 'value')) ?? VOID : result;
    return resultOf(this, { value: unboxed, exception: asReference(thrown) });
  }
}
