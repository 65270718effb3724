import { EventKind, type Filter, type JdwpEvent, only } from '../jdwp/events';
import type { Id } from '../jdwp/values';
import { describeException } from '../mirrors/calls';
import type { Halt } from '../mirrors/halt';
import type { EventRequest, Stop } from '../mirrors/requests';
import { isJdkClass, nameOf, namesClass } from '../mirrors/signatures';
import type { Vm } from '../mirrors/vm';
import type { Thread, Threads } from './threads';

export interface ExceptionRule {
  caught: boolean;
  /** With their subclasses. One after `!` is left out. With none named, all count. */
  classes: string[];
}

const EVENT_THREAD = /^AWT-EventQueue/;
const TOOLKIT = /^(java\.awt|javax\.swing|sun\.awt|sun\.swing|java\.security)\./;
const UNCHECKED = ['java.lang.RuntimeException', 'java.lang.Error'];

export class ExceptionBreakpoints {
  private rules: ExceptionRule[] = [];
  private requests: EventRequest[] = [];
  /** Each finally block on the way up throws the same exception again. */
  private readonly lastShown = new WeakMap<Thread, { exception: Id; uncaught: boolean }>();

  constructor(private readonly vm: Vm, private readonly threads: Threads) {
    threads.started.event((thread) => void this.watchIfEventThread(thread));
  }

  async set(rules: ExceptionRule[]): Promise<void> {
    for (const request of this.requests.splice(0)) request.clear();
    this.rules = rules;
    for (const caught of new Set(rules.map((rule) => rule.caught))) this.watch([only.exception(0n, caught)]);
    await Promise.all(this.threads.listed().map((thread) => this.watchIfEventThread(thread)));
    await Promise.all(this.requests.map(({ ready }) => ready));
  }

  private watch(filters: Filter[]): void {
    this.requests.push(this.vm.requests.add(EventKind.exception, filters, { decide: (event, halt) => this.decide(event, halt) }));
  }

  /** Swing catches whatever a listener throws, so to the JVM nothing on its thread is ever uncaught. */
  private async watchIfEventThread(thread: Thread): Promise<void> {
    if (!EVENT_THREAD.test(await thread.name) || this.rules.length === 0 || this.rules.some(({ caught }) => caught)) return;
    this.watch([only.thread(thread.id), only.exception(0n, true)]);
  }

  /** Whether any of the program's own code stands between the throw and the catch. */
  private async leavesOwnCode({ catcher }: JdwpEvent, halt: Halt): Promise<boolean> {
    const frames = await halt.frames();
    const unwound = frames.slice(0, frames.findIndex(({ location }) => location.method === catcher?.method) + 1);
    return !(await Promise.all(unwound.map(({ location }) => this.vm.type(location.type).name()))).every(isJdkClass);
  }

  private async decide(event: JdwpEvent, halt: Halt): Promise<Stop | undefined> {
    const { object, catcher } = event;
    if (!object) return undefined;
    const thread = this.threads.of(halt.thread);
    const [lineage, catcherName] = await Promise.all([
      this.vm.typeOf(object).then((type) => type.lineageSignatures()),
      catcher && this.vm.type(catcher.type).name(),
    ]);
    const isA = (written: string): boolean => lineage.some((signature) => namesClass(written, nameOf(signature)));
    const uncaught = !catcherName || (TOOLKIT.test(catcherName) && UNCHECKED.some(isA) && EVENT_THREAD.test(await thread.name));
    const wanted = this.rules.some(({ caught, classes }) => {
      const included = classes.filter((each) => !each.startsWith('!'));
      return caught !== uncaught && (included.length === 0 || included.some(isA)) && !classes.some((each) => each.startsWith('!') && isA(each.slice(1)));
    });
    const shown = this.lastShown.get(thread);
    if (!wanted || (shown?.exception === object.id && (shown.uncaught || !uncaught))) return undefined;
    if (catcherName && isJdkClass(catcherName) && !(await this.leavesOwnCode(event, halt))) return undefined;
    this.lastShown.set(thread, { exception: object.id, uncaught });
    return { reason: 'exception', description: (await describeException(this.vm, object)).text, exception: { object, uncaught } };
  }
}
