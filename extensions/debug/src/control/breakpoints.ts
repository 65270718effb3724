import { messageOf } from '@shared/text/problems';
import { evaluateIn, type Evaluator } from '../expression/evaluator';
import { UnknownName } from '../expression/scope';
import { summarize } from '../inspect/summary';
import { EventKind, type JdwpEvent } from '../jdwp/events';
import type { Id } from '../jdwp/values';
import type { Halt } from '../mirrors/halt';
import type { EventRequest, Stop } from '../mirrors/requests';
import { nameOf } from '../mirrors/signatures';
import type { TypeMirror } from '../mirrors/type';
import type { Debuggee } from './debuggee';
import type { Placement, Target } from './targets';
import { parseTrigger, type Trigger, type TriggerText } from './triggers';

export interface BreakpointStatus {
  state: 'pending' | 'verified' | 'invalid';
  message?: string;
  line?: number;
}

export interface BreakpointRequest extends TriggerText {
  /** Equal for equal targets, so that an unchanged breakpoint keeps its hit count. */
  key: string;
  /** May throw: the breakpoint is then invalid. */
  target(): Target;
  /** Stops only the first time. */
  once?: boolean;
}

interface Binding {
  placement: Promise<Placement | undefined>;
  requests: EventRequest[];
}

/** A breakpoint outlives a JVM: after a restart it binds to the next one. */
export class Breakpoint {
  status: BreakpointStatus = { state: 'pending' };
  private readonly plan: { target: Target; trigger: Trigger } | undefined;
  private debuggee: Debuggee | undefined;
  private classRequests: EventRequest[] = [];
  private readonly bindings = new Map<Id, Binding>();
  private hits = 0;

  constructor(readonly id: number, readonly request: BreakpointRequest, private readonly onChange: (breakpoint: Breakpoint) => void) {
    try {
      this.plan = { target: request.target(), trigger: parseTrigger(request) };
      this.status.message = this.plan.target.pending;
    } catch (error) {
      this.status = { state: 'invalid', message: messageOf(error) };
    }
  }

  /** `loaded` is asked after the JVM has been told to report new classes, so that none falls between. */
  async attach(debuggee: Debuggee, loaded: () => Promise<{ type: Id; signature: string }[]>): Promise<void> {
    if (!this.plan) return;
    const { vm } = (this.debuggee = debuggee);
    const { target } = this.plan;
    const consider = async ({ type, signature }: { type: Id; signature: string }): Promise<undefined> =>
      void (target.wants(nameOf(signature)) && (await this.bind(vm.type(type, signature))));
    this.classRequests = target.classFilters.map((filters) =>
      vm.requests.add(EventKind.classPrepare, filters, { serve: async ({ prepared }) => prepared && consider(prepared) }),
    );
    await Promise.resolve();
    await Promise.all((await loaded()).map(consider));
  }

  detach(): void {
    for (const request of [...this.classRequests, ...[...this.bindings.values()].flatMap(({ requests }) => requests)]) request.clear();
    this.bindings.clear();
    this.debuggee = undefined;
    this.hits = 0;
    if (this.plan) this.status = { state: 'pending', message: this.plan.target.pending };
  }

  /** The JVM drops a class's breakpoints when its code is replaced. */
  async rebind(type: TypeMirror): Promise<void> {
    for (const request of this.bindings.get(type.id)?.requests ?? []) request.clear();
    if (this.bindings.delete(type.id)) await this.bind(type);
  }

  private async bind(type: TypeMirror): Promise<void> {
    const { debuggee, plan } = this;
    if (!debuggee || !plan) return;
    const known = this.bindings.get(type.id);
    if (known) return void (await known.placement);
    const requests: EventRequest[] = [];
    const install = async (): Promise<Placement | undefined> => {
      const placement = await plan.target.place(type, debuggee.sources);
      if (this.debuggee !== debuggee) return undefined;
      for (const { kind, filters } of placement && 'watches' in placement ? placement.watches : []) {
        requests.push(debuggee.vm.requests.add(kind, filters, { decide: (event, halt) => this.decide(debuggee, event, halt) }));
      }
      await Promise.all(requests.map(({ ready }) => ready));
      return placement;
    };
    const binding = { requests, placement: install().catch((error: unknown) => ({ refusal: messageOf(error) })) };
    this.bindings.set(type.id, binding);
    const placement = await binding.placement;
    if (!placement || this.debuggee !== debuggee || ('refusal' in placement && this.status.state === 'verified')) return;
    const status: BreakpointStatus =
      'refusal' in placement ? { state: 'invalid', message: placement.refusal } : { state: 'verified', line: placement.line };
    if (JSON.stringify(status) === JSON.stringify(this.status)) return;
    this.status = status;
    this.onChange(this);
  }

  private async decide(debuggee: Debuggee, event: JdwpEvent, halt: Halt): Promise<Stop | undefined> {
    if (!this.plan || this.plan.target.accepts?.(event) === false) return undefined;
    const { target, trigger, trigger: { condition, log } } = this.plan;
    const evaluate = async <T>(work: (evaluator: Evaluator) => Promise<T>): Promise<T> => evaluateIn(await halt.top(), debuggee.evaluation, work);
    const isField = event.kind === EventKind.fieldAccess || event.kind === EventKind.fieldModification;
    const stop: Stop = { reason: isField ? 'data breakpoint' : target.reason, breakpoint: this.id };
    try {
      if (condition && !(await evaluate((evaluator) => evaluator.test(condition)))) return undefined;
    } catch (error) {
      if (error instanceof UnknownName && (await this.isKnownElsewhere(error.unknown, event))) return undefined;
      const description = `The breakpoint's condition "${this.request.condition}" failed: ${messageOf(error)}`;
      debuggee.say(description, 'important');
      return { ...stop, description };
    }
    if (!trigger.wantsHit(++this.hits)) return undefined;
    if (this.request.once) this.detach();
    if (event.value) stop.description = `The field is about to become ${(await summarize(halt.vm, event.value)).text}`;
    if (!log) return stop;
    let message = '';
    for (const part of log) {
      message +=
        typeof part === 'string'
          ? part
          : await evaluate(async (evaluator) => evaluator.scope.conversions.text(await evaluator.value(part))).catch(
              (error: unknown) => `<${messageOf(error)}>`,
            );
    }
    return void debuggee.say(message, 'console');
  }

  /** A line with a lambda is in two methods. A condition on the lambda's parameter is meant for the lambda alone. */
  private async isKnownElsewhere(name: string, { location }: JdwpEvent): Promise<boolean> {
    const placements = await Promise.all([...this.bindings.values()].map(({ placement }) => placement));
    const others = placements.flatMap((each) => (each && 'methods' in each ? each.methods ?? [] : [])).filter(({ id }) => id !== location?.method);
    return (await Promise.all(others.map(({ owner, id }) => owner.variables(id)))).some((table) => table?.some((variable) => variable.name === name));
  }
}

/** The client sets breakpoints a group at a time: those of one file, all method breakpoints, all field breakpoints. */
export class Breakpoints {
  private readonly groups = new Map<string, Breakpoint[]>();
  private debuggee: Debuggee | undefined;
  private nextId = 1;

  constructor(private readonly onChange: (breakpoint: Breakpoint) => void) {}

  async set(group: string, requests: BreakpointRequest[]): Promise<Breakpoint[]> {
    const identity = ({ key, condition, hitCondition, logMessage }: BreakpointRequest): string =>
      JSON.stringify([key, condition, hitCondition, logMessage]);
    const old = [...(this.groups.get(group) ?? [])];
    const added: Breakpoint[] = [];
    const now = requests.map((request) => {
      const at = old.findIndex((each) => identity(each.request) === identity(request));
      const [kept] = at < 0 ? [] : old.splice(at, 1);
      if (kept) return kept;
      const breakpoint = new Breakpoint(this.nextId++, request, this.onChange);
      added.push(breakpoint);
      return breakpoint;
    });
    this.groups.set(group, now);
    for (const gone of old) gone.detach();
    await this.attachEach(added);
    return now;
  }

  /** With nothing, the breakpoints wait for the next JVM. */
  async use(debuggee: Debuggee | undefined): Promise<void> {
    this.debuggee = debuggee;
    for (const each of this.all()) {
      const before = each.status.state;
      each.detach();
      if (before !== each.status.state) this.onChange(each);
    }
    await this.attachEach(this.all());
  }

  async rebind(types: TypeMirror[]): Promise<void> {
    await Promise.all(this.all().flatMap((each) => types.map((type) => each.rebind(type))));
  }

  private all(): Breakpoint[] {
    return [...this.groups.values()].flat();
  }

  private async attachEach(breakpoints: Breakpoint[]): Promise<void> {
    const { debuggee } = this;
    let loaded: ReturnType<Debuggee['vm']['allTypes']> | undefined;
    if (debuggee) await Promise.all(breakpoints.map((each) => each.attach(debuggee, () => (loaded ??= debuggee.vm.allTypes()))));
  }
}
