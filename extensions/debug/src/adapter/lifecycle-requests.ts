import type { DebugProtocol } from '@vscode/debugprotocol';
import { UserError } from '@shared/text/problems';
import { type AttachSettings, attachSettings, type LaunchSettings, launchSettings } from '../launch/configuration';
import { Run } from './run';
import type { Handlers, SessionState } from './state';

const BY_CLASS = { supportsCondition: true, conditionDescription: 'Exception classes, such as IOException, !FileNotFoundException' };

const CAPABILITIES: DebugProtocol.Capabilities = {
  supportsConfigurationDoneRequest: true,
  supportsRestartRequest: true,
  supportsTerminateRequest: true,
  supportTerminateDebuggee: true,
  supportsConditionalBreakpoints: true,
  supportsHitConditionalBreakpoints: true,
  supportsLogPoints: true,
  supportsFunctionBreakpoints: true,
  supportsDataBreakpoints: true,
  supportsExceptionFilterOptions: true,
  supportsExceptionOptions: true,
  supportsExceptionInfoRequest: true,
  supportsRestartFrame: true,
  supportsStepInTargetsRequest: true,
  supportsSingleThreadExecutionRequests: true,
  supportsDelayedStackTraceLoading: true,
  supportsSetVariable: true,
  supportsSetExpression: true,
  supportsValueFormattingOptions: true,
  supportsEvaluateForHovers: true,
  supportsClipboardContext: true,
  supportsCompletionsRequest: true,
  completionTriggerCharacters: ['.'],
  exceptionBreakpointFilters: [
    { filter: 'caught', label: 'Caught Exceptions', ...BY_CLASS },
    { filter: 'uncaught', label: 'Uncaught Exceptions', description: 'Also those that escape from a Swing listener.', default: true, ...BY_CLASS },
  ],
};

export function lifecycleRequests(state: SessionState): Handlers {
  const begin = async (settings: LaunchSettings | AttachSettings): Promise<void> => {
    if (state.run) throw new UserError('This session already has a program.');
    await (state.run = new Run(settings, state)).start();
    state.client.send('initialized');
  };
  return {
    initialize: (traits: DebugProtocol.InitializeRequestArguments) => {
      if (traits.pathFormat === 'uri') throw new UserError('The debug adapter takes paths, not URIs.');
      state.client.traits = traits;
      return CAPABILITIES;
    },
    launch: (given: Record<string, unknown>) => begin(launchSettings(given)),
    attach: (given: Record<string, unknown>) => begin(attachSettings(given)),
    configurationDone: () => state.finishConfiguration(),
    terminate: () => state.run?.terminate(),
    disconnect: ({ terminateDebuggee }: DebugProtocol.DisconnectArguments) => state.run?.stop({ kill: terminateDebuggee }),
    restart: async ({ arguments: given }: { arguments?: Record<string, unknown> }) => {
      const old = state.run;
      if (!old) throw new UserError('There is no program to restart.');
      const settings = !given ? old.settings : old.settings.request === 'launch' ? launchSettings(given) : attachSettings(given);
      for (const { number } of old.debuggee?.threads.listed() ?? []) state.client.send('thread', { reason: 'exited', threadId: number });
      await old.stop({ restart: true });
      await state.breakpoints.use(undefined);
      await (state.run = new Run(settings, state)).start().catch((error: unknown) => {
        setImmediate(() => state.client.send('terminated'));
        throw error;
      });
    },
    'beanery.replaceCode': async ({ file }: { file: string }) => {
      const { debuggee, run } = state;
      const replaced = (await run?.replaceCode(debuggee, file)) ?? [];
      if (replaced.length > 0) {
        debuggee.say(`Replaced the running code of ${replaced.join(', ')}.`, 'console');
        state.invalidate('stacks');
      }
      return { replaced };
    },
  };
}
