import { Emitter } from '@shared/platform/events';
import { UserError } from '@shared/text/problems';
import { ErrorCode, ignore, unless } from '../jdwp/errors';
import { EventKind, type EventSet, only, readEventSet, Suspend } from '../jdwp/events';
import type { Id } from '../jdwp/values';
import { Halt } from '../mirrors/halt';
import type { Stop } from '../mirrors/requests';
import type { Vm } from '../mirrors/vm';

export interface Thread {
  readonly id: Id;
  /** What the client calls it. */
  readonly number: number;
  name: Promise<string>;
  /** It gets no start and death events, so it is listed only while it is stopped. */
  virtual: boolean;
  halt?: Halt;
  /** It was suspended along with another, and runs again when that one does. */
  bystander?: boolean;
  /** A pause came while its breakpoints were deciding. */
  wantedStop?: Stop;
}

const FIRST_WITH_VIRTUAL_THREADS = 19;

/** Decides which threads run. The debugger holds each thread once at most, since the JVM runs a call only on such a thread. */
export class Threads {
  readonly started = new Emitter<Thread>();
  readonly ended = new Emitter<Thread>();
  readonly stopped = new Emitter<{ thread: Thread; stop: Stop; all: boolean }>();
  readonly failed = new Emitter<unknown>();
  /** The JVM has said that it is ending. */
  vmEnded = false;
  private readonly byId = new Map<Id, Thread>();
  private readonly byNumber = new Map<number, Thread>();
  private nextNumber = 1;

  constructor(private readonly vm: Vm, private readonly suspendAll: boolean) {}

  /** A JVM that waits at its start goes on once `configured` resolves. */
  async start(configured: Promise<unknown>): Promise<void> {
    const { requests, jdwp, version } = this.vm;
    const filters = version >= FIRST_WITH_VIRTUAL_THREADS ? [only.platformThreads()] : [];
    requests.add(EventKind.threadStart, filters, { notice: ({ thread }) => this.started.fire(this.of(thread, false)) });
    requests.add(EventKind.threadDeath, filters, { notice: ({ thread }) => this.forget(thread) });
    jdwp.connection.listen((reader) => void this.handle(readEventSet(reader), configured).catch((error: unknown) => this.failed.fire(error)));
    const ids = await jdwp.allThreads();
    const virtual = await Promise.all(ids.map((id) => this.isVirtual(id)));
    for (const id of ids.filter((_, at) => !virtual[at])) this.of(id, false);
  }

  async isVirtual(id: Id): Promise<boolean> {
    return this.vm.version >= FIRST_WITH_VIRTUAL_THREADS && (await this.vm.jdwp.isVirtual(id).catch(() => false));
  }

  of(id: Id, virtual = this.vm.version >= FIRST_WITH_VIRTUAL_THREADS): Thread {
    let thread = this.byId.get(id);
    if (!thread) {
      thread = { id, number: this.nextNumber++, name: this.nameOf(id), virtual };
      this.byId.set(id, thread);
      this.byNumber.set(thread.number, thread);
    }
    thread.virtual &&= virtual;
    return thread;
  }

  numbered(number: number): Thread {
    const thread = this.byNumber.get(number);
    if (!thread) throw new UserError(`There is no thread ${number}. It may have ended.`);
    return thread;
  }

  listed(): Thread[] {
    return [...this.byId.values()].filter(({ virtual, halt }) => !virtual || halt?.stop);
  }

  /** The halts that the user can see. */
  halts(): Halt[] {
    return [...this.byId.values()].flatMap(({ halt }) => (halt?.stop && !halt.over ? [halt] : []));
  }

  haltOf(number: number): Halt {
    const { halt } = this.numbered(number);
    if (!halt?.stop || halt.over) throw new UserError('The thread is running. Pause it first.');
    return halt;
  }

  /** With `all`, the other threads are suspended too. */
  async pause(thread: Thread, all: boolean): Promise<void> {
    const stop = { reason: 'pause' };
    const [held] = await Promise.all([this.hold(thread, stop), all && this.holdOthers(thread)]);
    if (held) this.stopped.fire({ thread, stop, all });
  }

  /** `prepare` runs just before the thread does, so that its commands travel with the resumption. */
  async resume(thread: Thread, prepare?: () => void): Promise<void> {
    const { halt } = thread;
    if (!halt || halt.over) return;
    await halt.end();
    const go = async (): Promise<void> => {
      // An event may have overtaken a pause. It then took the halt's place, and holds the thread.
      if (thread.halt !== halt) return;
      thread.halt = thread.bystander = undefined;
      prepare?.();
      await this.vm.jdwp.resumeThread(thread.id).catch(ignore);
    };
    if (halt.call) void halt.call.then(go);
    else await go();
  }

  /** Resumes the thread and the bystanders. Says whether that leaves none stopped. */
  async continue(thread: Thread): Promise<{ resumed: Thread[]; all: boolean }> {
    const resumed = [...this.byId.values()].filter((each) => each === thread || each.bystander);
    const all = this.halts().every((halt) => resumed.some((each) => each.halt === halt));
    await Promise.all(resumed.map((each) => this.resume(each)));
    return { resumed, all };
  }

  /** Lets the others go before a step, which may have to wait for one of them. */
  async releaseBystanders(except: Thread, announce: (thread: Thread) => void): Promise<void> {
    const others = [...this.byId.values()].filter((each) => each !== except && each.bystander);
    await Promise.all(others.map((each) => this.resume(each, () => announce(each))));
  }

  private nameOf(id: Id): Promise<string> {
    return this.vm.jdwp.threadName(id).catch(() => '');
  }

  private forget(id: Id): void {
    const thread = this.byId.get(id);
    if (!thread) return;
    this.byId.delete(id);
    this.byNumber.delete(thread.number);
    this.ended.fire(thread);
  }

  private async hold(thread: Thread, stop: Stop): Promise<boolean> {
    if (thread.halt) {
      if (!thread.halt.stop) thread.wantedStop = stop;
      return thread.halt.stop !== undefined;
    }
    const halt = (thread.halt = new Halt(this.vm, thread.id, false));
    halt.stop = stop;
    thread.name = this.nameOf(thread.id);
    await this.vm.jdwp.suspendThread(thread.id).catch(unless(ErrorCode.invalidThread, ErrorCode.invalidObject));
    return thread.halt === halt;
  }

  private holdOthers(except: Thread): Promise<unknown> {
    return Promise.all(this.listed().filter((each) => each !== except && !each.halt).map((each) => {
      each.bystander = true;
      return this.hold(each, { reason: 'pause' });
    }));
  }

  private async handle({ policy, events }: EventSet, configured: Promise<unknown>): Promise<void> {
    const { jdwp, requests } = this.vm;
    this.vmEnded ||= events.some(({ kind }) => kind === EventKind.vmDeath);
    const heard = await Promise.all(events.map(async (event) => ({ event, listener: await requests.listenerOf(event) })));
    for (const { event, listener } of heard) listener?.notice?.(event);
    if (policy === Suspend.none) return;
    const served = await Promise.all(
      heard.map(async ({ event, listener }) => listener?.serve?.(event).catch((error: unknown) => this.failed.fire(error))),
    );
    if (policy === Suspend.all) return configured.then(() => jdwp.resumeAll()).catch(ignore);
    if (served.includes('held')) return;
    const id = events[0]?.thread ?? 0n;
    const deciding = heard.filter(({ listener }) => listener?.decide);
    // An evaluation runs through breakpoints.
    if (deciding.length === 0 || this.byId.get(id)?.halt?.call) return jdwp.resumeThread(id).catch(ignore);

    const thread = this.of(id);
    const paused = thread.halt;
    if (paused && !paused.over) thread.wantedStop = paused.stop;
    const halt = (thread.halt = new Halt(this.vm, id, true));
    thread.name = this.nameOf(id);
    if (paused) await Promise.all([paused.end(), jdwp.resumeThread(id)]);
    let stop: Stop | undefined;
    for (const { event, listener } of deciding) {
      const decision = await halt.exclusive(async () => listener?.decide?.(event, halt)).catch((error: unknown) => {
        this.failed.fire(error);
        return { reason: 'pause' };
      });
      if (decision && stop?.breakpoint === undefined) stop = decision;
    }
    if (stop) thread.bystander = false;
    halt.stop = stop ??= thread.wantedStop;
    thread.wantedStop = undefined;
    if (!stop) return this.resume(thread);
    if (this.suspendAll) await this.holdOthers(thread);
    if (!thread.bystander) this.stopped.fire({ thread, stop, all: this.suspendAll });
  }
}
