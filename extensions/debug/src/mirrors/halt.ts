import { UserError } from '@shared/text/problems';
import type { LocalVariable } from '../jdwp/commands';
import { ErrorCode, ignore, unless } from '../jdwp/errors';
import { type Id, type Location, NULL, type Reference, type Value, VOID } from '../jdwp/values';
import type { Stop } from './requests';
import { slotsOf } from './signatures';
import { is, type Method } from './type';
import { Pins, type Place, type Vm } from './vm';

export interface Local extends LocalVariable {
  value: Value;
  argument: boolean;
}

export interface FrameContent {
  self: Reference;
  locals: Local[];
  /** The class has no variable table, so only arguments are known, by position. */
  unnamed: boolean;
}

export const MOVED_ON = 'The thread is running again, so this is out of date.';

/** One stay of a thread: from its suspension to its resumption. */
export class Halt {
  /** Missing while breakpoints are still deciding. */
  stop: Stop | undefined;
  returned: { method: Method; value: Value } | undefined;
  /** A call into the program that has not come back. */
  call: Promise<unknown> | undefined;
  over = false;
  readonly pins: Pins;
  private frameList: Promise<Frame[]> | undefined;
  private frameIds: Promise<{ id: Id; location: Location }[]> | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  /** The JVM runs methods only on a thread that an event has stopped. */
  constructor(readonly vm: Vm, readonly thread: Id, readonly byEvent: boolean) {
    this.pins = new Pins(vm);
  }

  /** Tasks take turns, because a call into the program makes the thread's frames unreadable while it runs. */
  exclusive<T>(task: () => Promise<T>): Promise<T> {
    const result = this.queue.then(() => (this.over ? Promise.reject(new UserError(MOVED_ON)) : task()));
    this.queue = result.catch(ignore);
    return result;
  }

  /** Refuses the tasks that wait, and resolves when the running one is done. */
  async end(): Promise<void> {
    this.over = true;
    await this.queue;
    this.pins.release();
  }

  frames(): Promise<Frame[]> {
    return (this.frameList ??= this.rawFrames().then((frames) => frames.map(({ location }, depth) => new Frame(this, depth, location))));
  }

  async top(): Promise<Frame> {
    const [frame] = await this.frames();
    if (!frame) throw new UserError('The thread runs no Java code.');
    return frame;
  }

  async frameId(depth: number): Promise<Id> {
    if (this.call) throw new UserError('The thread is still busy with a call that did not return. Let the other threads run, or continue.');
    return (await this.rawFrames())[depth]?.id ?? 0n;
  }

  /** The JVM gives frames new ids each time that the thread has run. */
  forgetFrameIds(): void {
    this.frameIds = undefined;
  }

  forgetFrames(): void {
    this.frameIds = this.frameList = undefined;
  }

  private rawFrames(): Promise<{ id: Id; location: Location }[]> {
    return (this.frameIds ??= this.vm.jdwp.frames(this.thread, -1));
  }
}

function positionalArguments(method: Method): LocalVariable[] {
  let slot = is(method, 'static') ? 0 : 1;
  return method.parameters.map((signature, position) =>
    ({ name: `arg${position}`, signature, generic: '', start: 0, length: Infinity, slot: (slot += slotsOf(signature)) - slotsOf(signature) }));
}

export class Frame {
  private loaded: Promise<FrameContent> | undefined;

  constructor(readonly halt: Halt, readonly depth: number, readonly location: Location) {}

  place(): Promise<Place> {
    return this.halt.vm.placeOf(this.location);
  }

  /** All of the method's variables, in scope or not. */
  variables(): Promise<LocalVariable[] | undefined> {
    return this.halt.vm.type(this.location.type).variables(this.location.method);
  }

  content(): Promise<FrameContent> {
    return (this.loaded ??= this.load().catch((error: unknown) => {
      this.loaded = undefined;
      throw error;
    }));
  }

  async set(local: Local, value: Value): Promise<void> {
    await this.halt.vm.jdwp.setLocal(this.halt.thread, await this.halt.frameId(this.depth), local.slot, value);
    local.value = value;
  }

  private async load(): Promise<FrameContent> {
    const { vm: { jdwp }, thread } = this.halt;
    const [{ method }, table, id] = await Promise.all([this.place(), this.variables(), this.halt.frameId(this.depth)]);
    if (!method || is(method, 'native')) return { self: NULL, locals: [], unnamed: false };
    const { index } = this.location;
    const positional = positionalArguments(method);
    const visible = (table ?? positional)
      .filter(({ name, start, length }) => name !== 'this' && !name.startsWith('this$') && start <= index && index < start + length)
      .sort((a, b) => a.slot - b.slot);
    const reading = jdwp.localValues(thread, id, visible);
    const [self, values] = await Promise.all([
      is(method, 'static') ? NULL : jdwp.thisObject(thread, id).catch(unless(ErrorCode.opaqueFrame)),
      // Without a table, the compiler may have given an argument's slot to something else.
      table ? reading : reading.catch(ignore),
    ]);
    const locals = visible.map((variable, at) => ({
      ...variable,
      value: values?.[at] ?? VOID,
      argument: positional.some(({ slot }) => slot === variable.slot),
    }));
    // A static method with no variables has no table even under -g.
    const unnamed = !table && !is(method, 'synthetic') && (positional.length > 0 || !(await hasVariableTables(method)));
    return { self: self ?? NULL, locals: values ? locals : [], unnamed };
  }
}

async function hasVariableTables({ owner }: Method): Promise<boolean> {
  const witness = (await owner.methods()).find((each) => !is(each, 'static') && !is(each, 'abstract') && !is(each, 'native'));
  return !witness || (await owner.variables(witness.id)) !== undefined;
}
