import { UserError } from '@shared/text/problems';
import { ErrorCode, ignore, JdwpError } from '../jdwp/errors';
import { EventKind, type Filter, only, type StepDirection } from '../jdwp/events';
import type { Location, Value } from '../jdwp/values';
import { LIMITS } from '../limits';
import { type CallSite, callSites } from '../mirrors/bytecode';
import type { Frame, Halt } from '../mirrors/halt';
import type { EventRequest, Stop } from '../mirrors/requests';
import { isJdkClass, JDK_PATTERNS, nameOf } from '../mirrors/signatures';
import { is, lineAt, type TypeMirror } from '../mirrors/type';
import type { Place, Vm } from '../mirrors/vm';
import type { Thread, Threads } from './threads';

export interface StepFilters {
  /** Patterns with `*`, and `$JDK` or `$Libraries`. */
  skipClasses: string[];
  skipSynthetics: boolean;
  skipStaticInitializers: boolean;
  skipConstructors: boolean;
}

interface Move {
  direction: StepDirection;
  byLine: boolean;
  /** Class patterns that the JVM steps through by itself. */
  excluded?: string[];
}

/** Says where a step goes next, or nothing where it has arrived. */
type Pilot = (location: Location, halt: Halt) => Promise<Move | undefined>;

const INTO_CALL: Move = { direction: 'into', byLine: false };
const NEXT_INSTRUCTION: Move = { direction: 'over', byLine: false };

const matches = (pattern: string, name: string): boolean => new RegExp(`^${pattern.replace(/[^\w*]/g, '\\$&').replaceAll('*', '.*')}$`).test(name);
const jvmCanMatch = (pattern: string): boolean => /^(\*?[^*]+|[^*]+\*)$/.test(pattern);

/** Code that the compiler or the JVM made, and that has no source to show. */
function isGlue({ signature, method }: Place): boolean {
  return /\$\$Lambda|\/\$Proxy\d+;|^Ljava\/lang\/invoke\/|^Lbeanery\//.test(signature)
    || (method !== undefined && (is(method, 'bridge') || method.name.startsWith('access$')));
}

/** The calls that the frame's line has yet to make. */
export async function callsAhead(frame: Frame): Promise<CallSite[]> {
  const { halt: { vm }, location: { method, index } } = frame;
  const type = vm.type(frame.location.type);
  const [code, pool, lines] = await Promise.all([
    vm.jdwp.bytecodes(type.id, method),
    type.remember('pool', () => vm.jdwp.constantPool(type.id)),
    type.lines(method),
  ]);
  return callSites(code, pool).filter((site) => site.index >= index && lineAt(lines, site.index) === lineAt(lines, index));
}

export class Stepper {
  private readonly running = new Map<Thread, EventRequest[]>();

  constructor(
    private readonly vm: Vm, private readonly threads: Threads, private readonly filters: StepFilters,
    private readonly isLibrary: (type: TypeMirror) => Promise<boolean>,
  ) {
    threads.stopped.event(({ thread }) => this.cancel(thread));
    threads.ended.event((thread) => this.cancel(thread));
  }

  async step(halt: Halt, direction: StepDirection): Promise<void> {
    const { location } = await halt.top();
    const [origin, depth] = [await this.vm.placeOf(location), (await halt.frames()).length];
    const name = nameOf(origin.signature);
    // Someone who has stopped inside a filtered class wants to step there.
    const patterns = this.filters.skipClasses
      .flatMap((each) => (each === '$JDK' ? (isJdkClass(name) ? [] : JDK_PATTERNS) : [each]))
      .filter((each) => !matches(each, name));
    const skipLibraries = patterns.includes('$Libraries') && !(await this.isLibrary(origin.type));
    const excluded = patterns.filter((each) => each !== '$Libraries' && jvmCanMatch(each));
    const onward: Move = { direction: 'into', byLine: true, excluded };

    const pilot: Pilot = async (arrival, now) => {
      const [place, { length }] = await Promise.all([this.vm.placeOf(arrival), now.frames()]);
      const className = nameOf(place.signature);
      const resumed = direction === 'into' ? onward : { ...onward, direction: 'over' as const };
      if (isGlue(place)) return length > depth || direction === 'into' ? onward : { ...onward, direction: 'out' };
      if (patterns.some((each) => matches(each, className)) || (skipLibraries && (await this.isLibrary(place.type)))) {
        excluded.push(className);
        return resumed;
      }
      if (length > depth && this.skipsMethod(place)) return { ...onward, direction: 'out' };
      const backOnItsLine = direction === 'into' && length === depth && arrival.method === location.method && arrival.index > location.index;
      return backOnItsLine && place.line !== undefined && place.line === origin.line ? onward : undefined;
    };
    const returns = direction === 'out' || isJdkClass(name) ? [only.inType(location.type)] : JDK_PATTERNS.map(only.notMatching);
    // The JVM's agent never ends a step over that starts in a native method, which is where Pause finds most threads.
    const first = direction === 'over' && location.index < 0 ? 'out' : direction;
    await this.run(halt, 'step', { direction: first, byLine: true, excluded }, pilot, returns);
  }

  /** Goes over the calls before the chosen one, and into that one whatever the filters say. */
  async stepInto(halt: Halt, index: number): Promise<void> {
    const [frame, depth] = [await halt.top(), (await halt.frames()).length];
    const site = (await callsAhead(frame)).find((each) => each.index === index);
    if (!site) throw new UserError('That call is not ahead on this line.');
    const approach = (at: number): Move | undefined =>
      at === index ? INTO_CALL : at < index && at >= frame.location.index ? NEXT_INSTRUCTION : undefined;
    await this.run(halt, 'step', approach(frame.location.index) ?? INTO_CALL, async (arrival, now) => {
      const [place, { length }] = await Promise.all([this.vm.placeOf(arrival), now.frames()]);
      if (length <= depth) return length === depth ? approach(arrival.index) : undefined;
      if (isGlue(place)) return INTO_CALL;
      const loading = place.method?.name !== site.name && /^(<clinit>|loadClass)$/.test(place.method?.name ?? '');
      return loading ? { direction: 'out', byLine: false } : undefined;
    });
  }

  /** Drops the frame and those above it, and calls its method again. */
  async restart(frame: Frame): Promise<void> {
    const { halt } = frame;
    // The JVM drops frames one by one, and would leave the job half done.
    const involved = (await halt.frames()).slice(0, frame.depth + 2);
    if (involved.length < frame.depth + 2) throw new JdwpError(ErrorCode.noMoreFrames);
    if (involved.some(({ location }) => location.index < 0)) throw new JdwpError(ErrorCode.opaqueFrame);
    await halt.exclusive(async () => this.vm.jdwp.popFrames(halt.thread, await halt.frameId(frame.depth)).finally(() => halt.forgetFrames()));
    const call = (await halt.top()).location;
    await this.run(halt, 'restart', INTO_CALL, ({ method, index }) =>
      Promise.resolve(method === call.method && index === call.index ? INTO_CALL : undefined),
    );
  }

  async forceReturn(halt: Halt, value: Value): Promise<void> {
    await halt.exclusive(() => this.vm.jdwp.forceReturn(halt.thread, value));
    await this.step(halt, 'out');
  }

  private skipsMethod({ method, line }: Place): boolean {
    const { skipSynthetics, skipStaticInitializers, skipConstructors } = this.filters;
    return method !== undefined && (line === undefined || (skipSynthetics && is(method, 'synthetic') && !method.name.startsWith('lambda$'))
      || (skipStaticInitializers && method.name === '<clinit>') || (skipConstructors && method.name === '<init>'));
  }

  private cancel(thread: Thread): void {
    for (const request of this.running.get(thread) ?? []) request.clear();
    this.running.delete(thread);
  }

  private run(start: Halt, reason: string, first: Move, pilot: Pilot, returns?: Filter[]): Promise<void> {
    const { vm } = this;
    const thread = this.threads.of(start.thread);
    const requests: EventRequest[] = [];
    let entries: EventRequest | undefined;
    let returned: { location: Location; value: Value } | undefined;

    const move = ({ direction, byLine, excluded = [] }: Move): void => {
      entries?.clear();
      const filters = [only.step(thread.id, byLine, direction), ...excluded.map(only.notMatching), only.once()];
      const request = vm.requests.add(EventKind.step, filters, {
        decide: async ({ location }, halt): Promise<Stop | undefined> => {
          request.clear();
          if (!location) return undefined;
          vm.type(location.type).variables(location.method).catch(ignore);
          const last = returned;
          const [next, from] = await Promise.all([pilot(location, halt), last && last.value.tag !== 'V' ? vm.placeOf(last.location) : undefined]);
          if (next) return void move(next);
          if (last && from?.method) halt.returned = { method: from.method, value: halt.pins.keep(last.value) };
          return { reason };
        },
      });
      request.ready.catch((error: unknown) => this.threads.failed.fire(error));
      requests.push(request);
      if (direction === 'into' && excluded.length > 0) catchCallbacks(request, excluded);
    };

    // Coming from filtered code, the JVM misses a method's first instruction. If that calls filtered code again, it misses the whole method.
    const catchCallbacks = (step: EventRequest, excluded: string[]): void => {
      let count = 0;
      entries = vm.requests.add(EventKind.methodEntry, [only.thread(thread.id), ...excluded.map(only.notMatching)], {
        decide: async ({ location }, halt) => {
          if (++count === LIMITS.entriesPerStep) entries?.clear();
          const [top, caller] = await halt.frames();
          if (!top || caller?.location.method !== location?.method || caller?.location.index !== 0) return undefined;
          const name = await vm.type(top.location.type).name();
          if (!excluded.some((pattern) => matches(pattern, name))) return undefined;
          step.clear();
          return void move({ direction: 'out', byLine: false });
        },
      });
      requests.push(entries);
    };

    const watchReturns = (filters: Filter[]): void => {
      let count = 0;
      const request = vm.requests.add(EventKind.methodExit, [only.thread(thread.id), ...filters], {
        notice: ({ location, value }) => {
          if (thread.halt?.call) return;
          returned = location && value && ++count < LIMITS.returnsPerStep ? { location, value } : undefined;
          if (!returned) request.clear();
        },
      });
      requests.push(request);
    };

    return this.threads.resume(thread, () => {
      this.cancel(thread);
      this.running.set(thread, requests);
      if (returns) watchReturns(returns);
      move(first);
    });
  }
}
