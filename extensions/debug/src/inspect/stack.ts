import path from 'node:path';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { ignore } from '../jdwp/errors';
import { LIMITS } from '../limits';
import type { Frame } from '../mirrors/halt';
import { isJdkClass, nameOf, shortNameOf } from '../mirrors/signatures';
import type { Sources } from '../sources/sources';
import { shorten, summarize } from './summary';

async function argumentsOf(frame: Frame, hex: boolean): Promise<string> {
  const { locals, unnamed } = await frame.content();
  return (await Promise.all(locals.filter(({ argument }) => argument).map(async ({ name, value }) => {
    const text = shorten((await summarize(frame.halt.vm, value, { hex, brief: true })).text, LIMITS.argumentCharacters);
    return unnamed || /^arg\d+$/.test(name) ? text : `${name}=${text}`;
  }))).join(', ');
}

/** One row of the call stack, such as `Shop.price(item="tea", count=2)`. */
export async function describeFrame(frame: Frame, sources: Sources, hex: boolean): Promise<Omit<DebugProtocol.StackFrame, 'id'>> {
  const [{ signature, method, line }, file, args] = await Promise.all([
    frame.place(),
    sources.fileOf(frame.halt.vm.type(frame.location.type)),
    frame.depth < LIMITS.framesWithArguments ? argumentsOf(frame, hex).catch(ignore) : undefined,
  ]);
  const shown = file !== undefined && line !== undefined;
  const unnumbered = !isJdkClass(nameOf(signature)) && file ? ' [no line numbers: compile with -g]' : '';
  // Without a source, the protocol has no place for the line but the name.
  const remark = !method ? ' [old code]' : line === undefined ? unnumbered : shown ? '' : ` [line ${line}]`;
  return {
    name: `${shortNameOf(signature)}${method ? `.${method.name}(${args ?? '…'})` : ''}${remark}`,
    source: shown ? { name: path.basename(file), path: file, origin: sources.originOf(file) } : undefined,
    line: shown ? line : 0,
    column: shown ? 1 : 0,
    presentationHint: shown && !isJdkClass(nameOf(signature)) ? 'normal' : 'subtle',
  };
}
