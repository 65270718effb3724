import fs from 'node:fs';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { UserError } from '@shared/text/problems';
import type { Breakpoint, BreakpointRequest } from '../control/breakpoints';
import type { ExceptionRule } from '../control/exceptions';
import { fieldTarget, lineTarget, namedTarget } from '../control/targets';
import type { Handlers, SessionState } from './state';

const FIELD_ID = /^(.+)#([^#@]+)(?:@(\d+))?$/;

export function describeBreakpoint({ id, status: { state, message, line } }: Breakpoint, lineShift: number): DebugProtocol.Breakpoint {
  const reason = state === 'verified' ? undefined : state === 'invalid' ? 'failed' : 'pending';
  return { id, verified: state === 'verified', reason, message, line: line === undefined ? undefined : line - lineShift };
}

function exceptionRules({ filters = [], filterOptions = [], exceptionOptions = [] }: DebugProtocol.SetExceptionBreakpointsArguments): ExceptionRule[] {
  const byFilter = [...filters.map((filterId) => ({ filterId, condition: '' })), ...filterOptions]
    .filter(({ filterId }) => /^(un)?caught$/.test(filterId))
    .map(({ filterId, condition = '' }) => ({
      caught: filterId === 'caught',
      classes: condition.match(/!?\s*[^\s,;|!]+/g)?.map((each) => each.replace(/\s/g, '')) ?? [],
    }));
  const byOption = exceptionOptions.flatMap(({ path, breakMode }) => {
    const { names = [], negate = false } = path?.at(-1) ?? {};
    return (breakMode === 'always' ? [true, false] : breakMode === 'never' ? [] : [false]).map((caught) => ({
      caught,
      classes: names.map((name) => (negate ? `!${name}` : name)),
    }));
  });
  return [...byFilter, ...byOption];
}

export function breakpointRequests(state: SessionState): Handlers {
  const set = async (group: string, requests: BreakpointRequest[]): Promise<{ breakpoints: DebugProtocol.Breakpoint[] }> => {
    const breakpoints = (await state.breakpoints.set(group, requests)).map((each) => describeBreakpoint(each, state.lineShift));
    const noDebug = state.run?.settings.request === 'launch' && state.run.settings.noDebug;
    return { breakpoints: noDebug ? breakpoints.map((each) => ({ ...each, message: 'The program runs without debugging.' })) : breakpoints };
  };
  return {
    setBreakpoints: ({ source: { path: file }, breakpoints, lines = [] }: DebugProtocol.SetBreakpointsArguments) => {
      if (!file) throw new UserError('A breakpoint needs its source file\'s path.');
      state.sources.note(file);
      const version = fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs;
      return set(`file ${file}`, (breakpoints ?? lines.map((line) => ({ line }))).map((each) =>
        ({ ...each, key: `${each.line} ${version}`, target: () => lineTarget(file, state.sources.outline(file), each.line + state.lineShift) })));
    },
    setFunctionBreakpoints: ({ breakpoints }: DebugProtocol.SetFunctionBreakpointsArguments) =>
      set('named', breakpoints.map((each) => ({ ...each, key: each.name, target: () => namedTarget(each.name) }))),
    dataBreakpointInfo: async ({ variablesReference, name }: DebugProtocol.DataBreakpointInfoArguments) => {
      const { field, object } = (variablesReference ? state.variables.row(variablesReference, name)?.field : undefined) ?? {};
      const written = variablesReference ? undefined : /^([\p{L}\d_$.]+)[.#]([\p{L}\d_$]+)$/u.exec(name)?.slice(1).join('#');
      const dataId = field ? `${await field.owner.name()}#${field.name}${object ? `@${object.id}` : ''}` : written;
      if (!dataId) return { dataId: null, description: 'The JVM can watch only fields.' };
      return {
        dataId,
        description: dataId.replace(/^.*\./, '').replace('#', '.').replace('@', ' of @'),
        accessTypes: ['write', 'read', 'readWrite'],
        canPersist: !object,
      };
    },
    setDataBreakpoints: ({ breakpoints }: DebugProtocol.SetDataBreakpointsArguments) => set('fields', breakpoints.map((each) => ({
      ...each,
      key: `${each.dataId} ${each.accessType}`,
      target: () => {
        const [, className, name, object] = FIELD_ID.exec(each.dataId) ?? [];
        if (!className || !name) throw new UserError(`"${each.dataId}" names no field.`);
        return fieldTarget(className, name, each.accessType ?? 'write', object === undefined ? undefined : BigInt(object));
      },
    }))),
    setExceptionBreakpoints: async (args: DebugProtocol.SetExceptionBreakpointsArguments) => {
      state.exceptionRules = exceptionRules(args);
      await state.run?.debuggee?.exceptions.set(state.exceptionRules);
    },
  };
}
