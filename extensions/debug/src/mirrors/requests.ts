import type { Jdwp } from '../jdwp/commands';
import { ignore } from '../jdwp/errors';
import { type Filter, type JdwpEvent, Suspend } from '../jdwp/events';
import type { Reference } from '../jdwp/values';
import type { Halt } from './halt';

/** Why a thread is shown as stopped. */
export interface Stop {
  reason: string;
  description?: string;
  breakpoint?: number;
  exception?: { object: Reference; uncaught: boolean };
}

/** A request has one of these. With either of the last two, the event's thread waits. */
export interface Listener {
  notice?: (event: JdwpEvent) => void;
  /** The debugger's own work, done also in the middle of an evaluation. With `held`, the listener resumes the thread itself. */
  serve?: (event: JdwpEvent) => Promise<'held' | undefined>;
  /** Says whether the user is to see the thread stop. */
  decide?: (event: JdwpEvent, halt: Halt) => Promise<Stop | undefined>;
}

export interface EventRequest {
  readonly ready: Promise<unknown>;
  clear(): void;
}

export class EventRequests {
  private readonly listeners = new Map<number, Listener>();
  private readonly unanswered = new Set<Promise<unknown>>();

  constructor(private readonly jdwp: Jdwp) {}

  add(kind: number, filters: readonly Filter[], listener: Listener): EventRequest {
    let id: number | undefined;
    let cleared = false;
    const remove = (): void => {
      if (id !== undefined && this.listeners.delete(id)) this.jdwp.clearRequest(kind, id).catch(ignore);
    };
    const ready = this.jdwp.setRequest(kind, listener.notice ? Suspend.none : Suspend.thread, filters).then((given) => {
      this.listeners.set((id = given), listener);
      if (cleared) remove();
    });
    const settled: Promise<unknown> = ready.catch(ignore).then(() => this.unanswered.delete(settled));
    this.unanswered.add(settled);
    return {
      ready,
      clear: () => {
        cleared = true;
        remove();
      },
    };
  }

  /** An event can overtake the reply that gives its request's id. */
  async listenerOf({ request }: JdwpEvent): Promise<Listener | undefined> {
    if (request !== 0 && !this.listeners.has(request)) await Promise.all(this.unanswered);
    return this.listeners.get(request);
  }
}
