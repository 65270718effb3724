import { UserError } from '@shared/text/problems';
import { type Breakpoint, Breakpoints } from '../control/breakpoints';
import type { Debuggee } from '../control/debuggee';
import type { ExceptionRule } from '../control/exceptions';
import { Handles } from '../inspect/handles';
import { Variables } from '../inspect/variables';
import { type Frame, MOVED_ON } from '../mirrors/halt';
import { Sources } from '../sources/sources';
import type { Client, Kept, Run } from './run';

/** Answers to requests, by the request's name. */
export type Handlers = Record<string, (args: never) => unknown>;

/** What the requests of one debug session share. */
export class SessionState implements Kept {
  readonly sources = new Sources();
  readonly variables = new Variables(() => this.debuggee.evaluation);
  readonly frames = new Handles<Frame>(({ halt }) => halt);
  readonly breakpoints: Breakpoints;
  readonly configured: Promise<void>;
  finishConfiguration: () => void = () => undefined;
  exceptionRules: ExceptionRule[] = [];
  run: Run | undefined;

  constructor(readonly client: Client, onBreakpointChange: (breakpoint: Breakpoint) => void) {
    this.breakpoints = new Breakpoints(onBreakpointChange);
    this.configured = new Promise((resolve) => (this.finishConfiguration = resolve));
  }

  get debuggee(): Debuggee {
    if (!this.run?.debuggee) throw new UserError('No program is being debugged.');
    return this.run.debuggee;
  }

  /** What to add to the client's line numbers to get Java's. */
  get lineShift(): number {
    return Number(this.client.traits.linesStartAt1 === false);
  }

  get columnShift(): number {
    return Number(this.client.traits.columnsStartAt1 === false);
  }

  /** Without an id, the top frame of a stopped thread. */
  async frame(id: number | undefined): Promise<Frame> {
    if (id === undefined) {
      const halts = this.debuggee.threads.halts();
      const halt = halts.find(({ byEvent }) => byEvent) ?? halts[0];
      if (!halt) throw new UserError('The program is running. Expressions have a value only while a thread is stopped.');
      return halt.top();
    }
    const frame = this.frames.get(id);
    if (!frame) throw new UserError(MOVED_ON);
    return frame;
  }

  invalidate(area: 'variables' | 'stacks'): void {
    if (this.client.traits.supportsInvalidatedEvent) this.client.send('invalidated', { areas: [area] });
  }
}
