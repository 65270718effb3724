import type { DebugProtocol } from '@vscode/debugprotocol';
import { UserError } from '@shared/text/problems';
import { callsAhead } from '../control/stepping';
import { parseExpression } from '../expression/parser';
import { reportThreads } from '../inspect/thread-report';
import { ignore } from '../jdwp/errors';
import type { StepDirection } from '../jdwp/events';
import { VOID } from '../jdwp/values';
import { nameOf, parseMethodSignature, shortNameOf } from '../mirrors/signatures';
import { describeDeadlock, type OwnRequests } from '../protocol';
import type { Handlers, SessionState } from './state';

type Args<K extends keyof OwnRequests> = OwnRequests[K]['args'];

export function controlRequests(state: SessionState): Handlers {
  const announceResumed = (threadId: number): void => state.client.send('continued', { threadId, allThreadsContinued: false });
  const step = (direction: StepDirection) => async ({ threadId, targetId, singleThread }: DebugProtocol.StepInArguments): Promise<void> => {
    const { stepper, threads } = state.debuggee;
    const halt = threads.haltOf(threadId);
    if (!singleThread) await threads.releaseBystanders(threads.numbered(threadId), ({ number }) => announceResumed(number));
    // A target's id is its call's place in the bytecode plus one, since clients take 0 for none.
    return targetId ? stepper.stepInto(halt, targetId - 1) : stepper.step(halt, direction);
  };
  return {
    next: step('over'),
    stepIn: step('into'),
    stepOut: step('out'),
    threads: async () => ({
      threads: await Promise.all(
        (state.run?.debuggee?.threads.listed() ?? []).map(async ({ number, name }) => ({
          id: number,
          name: (await name) || `Virtual thread ${number}`,
        })),
      ),
    }),
    continue: async ({ threadId, singleThread }: DebugProtocol.ContinueArguments) => {
      const { threads } = state.debuggee;
      const thread = threads.numbered(threadId);
      const { resumed, all } = singleThread ? await threads.resume(thread).then(() => ({ resumed: [], all: false })) : await threads.continue(thread);
      if (!all) for (const each of resumed) if (each !== thread && !each.halt) announceResumed(each.number);
      // A client that hears of all threads running would also forget one that stops while this answer is on its way.
      return { allThreadsContinued: all && resumed.length > 1 };
    },
    pause: async ({ threadId }: DebugProtocol.PauseArguments) => {
      const { debuggee, debuggee: { threads } } = state;
      const thread = threads.listed().find(({ number }) => number === threadId) ?? threads.listed()[0];
      if (thread) await threads.pause(thread, true);
      // Not waited for, since the answer must come before the `stopped` event.
      reportThreads(debuggee, false).then((report) => {
        for (const cycle of report.deadlocks) debuggee.say(`Deadlock: ${describeDeadlock(report, cycle)}.`, 'important');
      }, ignore);
    },
    stepInTargets: async ({ frameId }: DebugProtocol.StepInTargetsArguments) => {
      const frame = await state.frame(frameId);
      const sites = frame.depth === 0 ? await callsAhead(frame) : [];
      return {
        targets: sites.map(({ index, owner, name, signature }) => {
          const [type, parameters] = [shortNameOf(`L${owner};`), parseMethodSignature(signature).parameters.map(shortNameOf).join(', ')];
          return { id: index + 1, label: `${name === '<init>' ? `new ${type}` : `${type}.${name}`}(${parameters})` };
        }),
      };
    },
    restartFrame: async ({ frameId }: DebugProtocol.RestartFrameArguments) => state.debuggee.stepper.restart(await state.frame(frameId)),
    'beanery.forceReturn': async ({ threadId, expression = '' }: Args<'beanery.forceReturn'>) => {
      const { threads, stepper } = state.debuggee;
      const frame = await threads.haltOf(threadId).top();
      const { name = 'The method', result = 'V' } = (await frame.place()).method ?? {};
      if ((result === 'V') !== (expression.trim() === ''))
        throw new UserError(`${name}() returns ${nameOf(result)}, so give ${result === 'V' ? 'no' : 'a'} value.`);
      const value = result === 'V' ? VOID : await state.variables.run(frame, (evaluator) => evaluator.valueAs(parseExpression(expression), result));
      await stepper.forceReturn(frame.halt, value);
    },
    'beanery.threads': ({ searchHeap = false }: Args<'beanery.threads'>) => reportThreads(state.debuggee, searchHeap),
    'beanery.suspendThread': ({ threadId }: Args<'beanery.suspendThread'>) =>
      state.debuggee.threads.pause(state.debuggee.threads.numbered(threadId), false),
    'beanery.resumeThread': ({ threadId }: Args<'beanery.resumeThread'>) => {
      const { threads } = state.debuggee;
      return threads.resume(threads.numbered(threadId), () => announceResumed(threadId));
    },
  };
}
