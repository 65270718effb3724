import { UserError } from '@shared/text/problems';
import type { Outcome } from '../jdwp/commands';
import { ignore } from '../jdwp/errors';
import { EventKind, only } from '../jdwp/events';
import { asReference, bool, type Id, isObject, reference, type Reference, type Value } from '../jdwp/values';
import { LIMITS } from '../limits';
import type { Halt } from './halt';
import { nameOf, OBJECT, STRING } from './signatures';
import { locationIn, type Method, type TypeMirror } from './type';
import { Pins, type Vm } from './vm';

export interface Call {
  kind: 'static' | 'virtual' | 'special' | 'new';
  method: Method;
  receiver?: Reference;
  args: readonly Value[];
}

/** Runs the program's methods on one thread, until a deadline. */
export interface Caller {
  readonly vm: Vm;
  readonly pins: Pins;
  readonly deadline: Deadline;
  /** Throws `Thrown` when the method does. */
  call(call: Call): Promise<Value>;
}

/** The program threw an exception. */
export class Thrown extends UserError {
  constructor(readonly exception: Reference, description: string) {
    super(`The expression threw ${description}`);
  }
}

export class CannotCall extends UserError {}

export class Deadline {
  private readonly end: number;

  constructor(readonly allowed: number) {
    this.end = Date.now() + allowed;
  }

  get left(): number {
    return this.end - Date.now();
  }

  error(outcome = 'was stopped'): UserError {
    return new UserError(`The evaluation timed out: it did not return within ${this.allowed / 1000} s and ${outcome}.`);
  }

  check(): void {
    if (this.left <= 0) throw this.error();
  }
}

/** Its class and message, read without running any code. */
export async function describeException(vm: Vm, exception: Reference): Promise<{ name: string; message: string | undefined; text: string }> {
  const [signature, detail] = await Promise.all([vm.signatureOf(exception), vm.follow(exception, 'detailMessage')]);
  const [name, message] = [nameOf(signature), isObject(detail) ? await vm.jdwp.stringValue(detail.id) : undefined];
  return { name, message, text: message === undefined ? name : `${name}: ${message}` };
}

export async function resultOf({ vm, pins }: Caller, { value, exception }: Outcome): Promise<Value> {
  if (exception.id !== 0n) throw new Thrown(pins.keep(exception), (await describeException(vm, exception)).text);
  return pins.keep(value);
}

/** Calls a method that the JDK is known to have. */
export async function callMethod(caller: Caller, receiver: Reference, name: string, signature: string, ...args: Value[]): Promise<Value> {
  const own = await caller.vm.typeOf(receiver);
  const type = (await own.signature()).startsWith('[') ? await caller.vm.coreType(OBJECT) : own;
  return caller.call({ kind: 'virtual', method: await type.method(name, signature), receiver, args });
}

export async function callStatic(caller: Caller, type: TypeMirror, name: string, signature: string, ...args: Value[]): Promise<Value> {
  return caller.call({ kind: name === '<init>' ? 'new' : 'static', method: await type.method(name, signature), args });
}

export async function callToString(caller: Caller, object: Reference): Promise<string> {
  const text = await callMethod(caller, object, 'toString', `()${STRING}`);
  return isObject(text) ? caller.vm.jdwp.stringValue(text.id) : 'null';
}

export async function forName(caller: Caller, signature: string, loader: Id, initialize: boolean): Promise<TypeMirror> {
  const { vm, pins } = caller;
  const name = await pins.string((signature.startsWith('[') ? signature : signature.slice(1, -1)).replaceAll('/', '.'));
  const found = await callStatic(caller, await vm.coreType('Ljava/lang/Class;'), 'forName', `(${STRING}ZLjava/lang/ClassLoader;)Ljava/lang/Class;`,
    name, bool(initialize), reference(loader));
  return vm.type(await vm.jdwp.reflectedType(asReference(found).id), signature);
}

/** The type as `loader` sees it, loaded first if need be. */
export async function loadType(caller: Caller, signature: string, loader: Id = 0n): Promise<TypeMirror> {
  const loaded = await caller.vm.loadedTypes(signature);
  const loaders = await Promise.all(loaded.map((type) => type.loader()));
  return loaded[loaders.indexOf(loader)] ?? (loaded.length === 1 ? loaded[0] : undefined) ?? forName(caller, signature, loader, true);
}

const TIMED_OUT = Symbol('timed out');

function within<T>(time: number, promise: Promise<T>): Promise<T | typeof TIMED_OUT> {
  let timer: NodeJS.Timeout;
  return Promise.race([promise, new Promise<typeof TIMED_OUT>((resolve) => (timer = setTimeout(resolve, time, TIMED_OUT)))]).finally(() =>
    clearTimeout(timer),
  );
}

const abortable = new WeakMap<Halt, Reference>();

/** Calls through JDWP, on a thread that an event has stopped. */
export class HaltCaller implements Caller {
  readonly vm: Vm;
  readonly pins: Pins;
  readonly deadline: Deadline;

  constructor(private readonly halt: Halt, time: number) {
    ({ vm: this.vm, pins: this.pins } = halt);
    this.deadline = new Deadline(time);
  }

  async call(call: Call): Promise<Value> {
    const { halt, deadline } = this;
    if (!halt.byEvent) throw new CannotCall('Methods cannot run on a thread that was paused. Step once, or stop at a breakpoint.');
    if (halt.call) throw new CannotCall('The thread is still busy with a call that did not return. Let the other threads run, or continue.');
    deadline.check();
    await halt.frames();
    const abortError = abortable.get(halt) ?? (await this.makeAbortable());
    const running = this.start(call);
    const outcome = await within(deadline.left, running);
    if (outcome !== TIMED_OUT) return resultOf(this, outcome);
    await this.abort(running, abortError);
    throw deadline.error(halt.call ? 'could not be stopped: it may be waiting for input, or for a lock that another thread holds' : undefined);
  }

  private start({ kind, method, receiver, args }: Call): Promise<Outcome> {
    const { halt, vm: { jdwp } } = this;
    const send = async (): Promise<Outcome> => {
      const target = [halt.thread, method.owner.id, method.id, args] as const;
      if (receiver) return jdwp.invoke(receiver.id, kind === 'virtual', ...target);
      if (kind === 'new') return jdwp.newInstance(...target);
      return (await method.owner.isInterface()) ? jdwp.invokeInterfaceStatic(...target) : jdwp.invokeStatic(...target);
    };
    const running = send().finally(() => {
      halt.call = undefined;
      halt.forgetFrameIds();
    });
    halt.call = running.catch(ignore);
    return running;
  }

  /**
   * The JVM's agent holds back a stop command while it takes the thread to be inside an event, and would throw it at the
   * program later. A nested event ends that state: so each halt's first call runs an empty method that has a breakpoint.
   */
  private async makeAbortable(): Promise<Reference> {
    const { vm, halt } = this;
    const root = await vm.coreType(OBJECT);
    const method = await root.method('finalize', '()V');
    const error = await root.remember('abortError', async () => {
      await vm.requests.add(EventKind.breakpoint, [only.at(locationIn(method, 0))], { notice: ignore }).ready;
      const forGood = new Pins(vm);
      const constructor = await (await vm.coreType('Ljava/lang/Error;')).method('<init>', `(${STRING})V`);
      const args = [await forGood.string('The debugger stopped an evaluation.')];
      return forGood.make(async () => asReference((await this.start({ kind: 'new', method: constructor, args })).value));
    });
    await this.start({ kind: 'special', method, receiver: error, args: [] });
    abortable.set(halt, error);
    return error;
  }

  private async abort(running: Promise<Outcome>, error: Reference): Promise<void> {
    const { halt, vm } = this;
    const interrupted = await (await vm.coreType('Ljava/lang/Thread;')).method('interrupted', '()Z');
    // Held still, so that the call cannot end between the check and the throw.
    await vm.jdwp.suspendThread(halt.thread);
    const thrown = halt.call && (await vm.jdwp.stopThread(halt.thread, error.id).then(() => true, ignore));
    await vm.jdwp.resumeThread(halt.thread);
    if (!thrown) return void (await within(LIMITS.abortTime, running));
    // Stopping a thread also interrupts it, which the program must not notice. The agent hands the interrupt over only after an event.
    const cleanedUp = running.then(async () => {
      const event = vm.requests.add(EventKind.breakpoint, [only.at(locationIn(interrupted, 0)), only.thread(halt.thread)], { notice: ignore });
      await this.start({ kind: 'static', method: interrupted, args: [] }).finally(() => event.clear());
    }).catch(ignore);
    if (halt.call) halt.call = cleanedUp;
    await within(LIMITS.abortTime, cleanedUp);
  }
}
