import type { DebugProtocol } from '@vscode/debugprotocol';
import { UserError } from '@shared/text/problems';
import { LineIndex } from '@shared/text/lines';
import { complete } from '../expression/completion';
import { parseExpression } from '../expression/parser';
import { hasEffects } from '../expression/syntax';
import { describeFrame } from '../inspect/stack';
import { ignore } from '../jdwp/errors';
import { asReference, isObject, type Reference } from '../jdwp/values';
import { LIMITS } from '../limits';
import { type Caller, callMethod, callStatic, callToString, describeException, HaltCaller, loadType } from '../mirrors/calls';
import type { Handlers, SessionState } from './state';

async function stackTraceText(caller: Caller, exception: Reference): Promise<string> {
  const text = asReference(await callStatic(caller, await loadType(caller, 'Ljava/io/StringWriter;'), '<init>', '()V'));
  const printer = await callStatic(caller, await loadType(caller, 'Ljava/io/PrintWriter;'), '<init>', '(Ljava/io/Writer;)V', text);
  await callMethod(caller, exception, 'printStackTrace', '(Ljava/io/PrintWriter;)V', printer);
  return callToString(caller, text);
}

export function inspectionRequests(state: SessionState): Handlers {
  const { variables } = state;
  return {
    stackTrace: async ({ threadId, startFrame = 0, levels, format }: DebugProtocol.StackTraceArguments) => {
      const { threads, sources } = state.debuggee;
      if (!threads.numbered(threadId).halt?.stop) return { stackFrames: [], totalFrames: 0 };
      const halt = threads.haltOf(threadId);
      return halt.exclusive(async () => {
        const frames = await halt.frames();
        if (startFrame === 0 && frames[0]) void variables.prefetch(frames[0]);
        const stackFrames = await Promise.all(frames.slice(startFrame, levels ? startFrame + levels : undefined).map(async (frame) => {
          const row = await describeFrame(frame, sources, format?.hex ?? variables.hexadecimal);
          return {
            ...row,
            id: state.frames.add(frame),
            ...(row.source && { line: row.line - state.lineShift, column: row.column - state.columnShift }),
          };
        }));
        return { stackFrames, totalFrames: frames.length };
      });
    },
    scopes: async ({ frameId }: DebugProtocol.ScopesArguments) => ({ scopes: variables.scopes(await state.frame(frameId)) }),
    variables: async (args: DebugProtocol.VariablesArguments) => ({ variables: await variables.list(args.variablesReference, args, args.format?.hex) }),
    setVariable: ({ variablesReference, name, value, format }: DebugProtocol.SetVariableArguments) =>
      variables.set(variablesReference, name, value, format?.hex),
    setExpression: async ({ expression, value, frameId, format }: DebugProtocol.SetExpressionArguments) =>
      variables.evaluate(await state.frame(frameId), `${expression} = ${value}`, { hex: format?.hex }),
    evaluate: async ({ expression, frameId, context, format }: DebugProtocol.EvaluateArguments) => {
      const { started, debuggee } = state.run ?? {};
      if (context === 'repl' && frameId === undefined && started?.process?.input && !debuggee?.threads.halts().length) {
        started.process.input(`${expression}\n`);
        return { result: '', variablesReference: 0 };
      }
      // The protocol promises clients that a hover has no side effects.
      if (context === 'hover' && hasEffects(parseExpression(expression))) {
        throw new UserError('A hover neither changes variables nor calls methods. Use a watch or the console.');
      }
      const { value, ...shown } = await variables.evaluate(await state.frame(frameId), expression, { hex: format?.hex, whole: context === 'clipboard' });
      return { result: value, ...shown, presentationHint: undefined };
    },
    completions: async ({ text, line, column, frameId }: DebugProtocol.CompletionsArguments) => {
      const end = new LineIndex(text).offsetOf({ line: line === undefined ? 1 : line + state.lineShift, column: column + state.columnShift });
      const found = await state
        .frame(frameId)
        .then((frame) => variables.run(frame, (evaluator) => complete(evaluator, text.slice(0, end))))
        .catch(ignore);
      const { completions = [], typed: length = 0 } = found ?? {};
      // VS Code overwrites backwards from the cursor, and would filter by a start that it counts from 0.
      const start = state.client.traits.clientID === 'vscode' ? undefined : end - length + 1 - state.columnShift;
      return { targets: completions.map(({ name, label, kind, detail }) => ({ label, text: name, type: kind, detail, start, length })) };
    },
    exceptionInfo: ({ threadId }: DebugProtocol.ExceptionInfoArguments) => {
      const halt = state.debuggee.threads.haltOf(threadId);
      const { object, uncaught } = halt.stop?.exception ?? {};
      if (!isObject(object)) throw new UserError('The thread has not stopped at an exception.');
      return halt.exclusive(async () => {
        const { name, message } = await describeException(halt.vm, object);
        const stackTrace = await stackTraceText(new HaltCaller(halt, LIMITS.toStringTime), object).catch(ignore);
        // The JVM works out a NullPointerException's message only when it is asked for.
        const description = message ?? (stackTrace?.startsWith(`${name}: `) ? stackTrace.slice(name.length + 2).split(/\r?\n/)[0] : undefined);
        return {
          exceptionId: name,
          description,
          breakMode: uncaught ? 'unhandled' : 'always',
          details: { fullTypeName: name, message: description, stackTrace },
        };
      });
    },
    'beanery.setFormat': ({ hex }: { hex: boolean }) => {
      variables.hexadecimal = hex === true;
      state.invalidate('variables');
    },
  };
}
