import type { BuildProblem } from '@shared/java/build/problems';

export const DEBUG_TYPE = 'beanery-java';

export interface ThreadInfo {
  /** As in the protocol's `threads` request. */
  id: number;
  name: string;
  state: 'running' | 'sleeping' | 'blocked' | 'waiting';
  suspended: boolean;
  virtual: boolean;
  /** From the outermost group to its own. */
  group: string[];
  owns: string[];
  waitsFor?: string;
  /** The thread that holds what this one waits for. */
  heldBy?: number;
  place?: string;
}

export interface ThreadReport {
  threads: ThreadInfo[];
  /** In each, a thread waits for the next, and the last for the first. */
  deadlocks: number[][];
}

/** The adapter's own requests, beside the Debug Adapter Protocol's. docs/debug-adapter.md describes them. */
export interface OwnRequests {
  'beanery.threads': { args: { searchHeap?: boolean }; body: ThreadReport };
  'beanery.suspendThread': { args: { threadId: number }; body: void };
  'beanery.resumeThread': { args: { threadId: number }; body: void };
  'beanery.forceReturn': { args: { threadId: number; expression?: string }; body: void };
  'beanery.replaceCode': { args: { file: string }; body: { replaced: string[] } };
  'beanery.setFormat': { args: { hex: boolean }; body: void };
}

export const PROBLEMS_EVENT = 'beanery.problems';

export interface ProblemsEvent {
  /** The one file that was compiled. Without it, these replace all earlier problems. */
  file?: string;
  problems: BuildProblem[];
  /** The errors keep the program from starting. */
  blocking?: boolean;
}

export function describeDeadlock({ threads }: ThreadReport, cycle: number[]): string {
  const find = (id: number | undefined): ThreadInfo | undefined => threads.find((each) => each.id === id);
  return cycle.map((id) => `"${find(id)?.name}" waits for ${find(id)?.waitsFor}, which "${find(find(id)?.heldBy)?.name}" holds`).join('; ');
}
