import type { EvaluationSettings } from '../expression/evaluator';
import type { CommonSettings } from '../launch/configuration';
import type { Vm } from '../mirrors/vm';
import type { Sources } from '../sources/sources';
import { ExceptionBreakpoints } from './exceptions';
import { Stepper } from './stepping';
import { Threads } from './threads';

/** `important` also reaches a user who is not looking at the console. */
export type Say = (line: string, category: 'console' | 'important') => void;

/** One JVM under the debugger's control. */
export class Debuggee {
  readonly threads: Threads;
  readonly stepper: Stepper;
  readonly exceptions: ExceptionBreakpoints;
  readonly evaluation: EvaluationSettings;

  constructor(readonly vm: Vm, readonly sources: Sources, settings: CommonSettings, readonly say: Say) {
    this.threads = new Threads(vm, settings.suspendAllThreads);
    this.stepper = new Stepper(vm, this.threads, settings.stepFilters, async (type) => (await sources.inWorkspace(type)) === undefined);
    this.exceptions = new ExceptionBreakpoints(vm, this.threads);
    this.evaluation = { time: settings.evaluationTimeout, importsOf: async (type) => (await sources.outlineFor(type))?.imports ?? [] };
    vm.warmUp();
  }
}
