import path from 'node:path';
import { UserError } from '@shared/text/problems';
import { EventKind, type Filter, type JdwpEvent, only } from '../jdwp/events';
import type { Id } from '../jdwp/values';
import { isJdkClass, JDK_PATTERNS, nameOf, namesClass } from '../mirrors/signatures';
import { is, locationIn, type Method, type TypeMirror } from '../mirrors/type';
import type { Sources } from '../sources/sources';
import { covers, type Outline } from '../sources/outline';

export interface Watch {
  kind: number;
  filters: Filter[];
}

/** What a target is in one class: where to stop, or why nowhere. */
export type Placement = { watches: Watch[]; line?: number; methods?: Method[] } | { refusal: string };

/** Where a breakpoint belongs, in whichever classes come to be loaded. */
export interface Target {
  reason: string;
  /** Each entry is one request to hear of new classes. */
  classFilters: Filter[][];
  wants(className: string): boolean;
  /** Nothing where the class turns out not to be concerned. */
  place(type: TypeMirror, sources: Sources): Promise<Placement | undefined>;
  /** What it waits for. */
  pending: string;
  accepts?(event: JdwpEvent): boolean;
}

export type FieldAccess = 'read' | 'write' | 'readWrite';

const OWN_CLASSES = JDK_PATTERNS.map(only.notMatching);
const isWithin = (outer: string, name: string): boolean => name === outer || name.startsWith(`${outer}$`);
const breakAt = (method: Method, index: number): Watch => ({ kind: EventKind.breakpoint, filters: [only.at(locationIn(method, index))] });

function namedClass(written: string): Pick<Target, 'classFilters' | 'wants' | 'pending'> {
  return {
    classFilters: [[only.matching(`*${written.replace(/.*[.$]/, '')}`)]],
    wants: (name) => namesClass(written, name),
    pending: `The class ${written} is not loaded yet.`,
  };
}

async function placeLine(type: TypeMirror, wanted: number, outline: Outline | undefined): Promise<Placement | undefined> {
  const [name, methods, fields] = await Promise.all([type.name(), type.methods(), type.fields()]);
  const withCode = methods.filter(
    (each) => !is(each, 'abstract') && !is(each, 'native') && !is(each, 'bridge') && !/^(access\$|\$deserializeLambda)/.test(each.name),
  );
  const tables = await Promise.all(withCode.map(async (method) => ({ method, entries: await type.lines(method.id) })));
  const lines = tables.flatMap(({ entries }) => entries.map((entry) => entry.line)).sort((a, b) => a - b);
  if (lines.length === 0) return withCode.length === 0 ? undefined : { refusal: `${name} was compiled without line numbers. Compile it with -g.` };
  // javac puts the table for a switch on enums into a class of its own, under the switch's line.
  if (fields.some((field) => field.name.startsWith('$SwitchMap$'))) return undefined;

  let line = outline?.codeLines.find((each) => each >= wanted) ?? wanted;
  if (!lines.includes(line)) {
    // Only the class whose body holds the line may move it: another, not loaded yet, may have code right there.
    const owner = outline?.types.findLast((each) => covers(each, line)) ?? outline?.types.find((each) => each.first > line);
    const isOwner =
      owner &&
      (owner.binaryName ? owner.binaryName === name : owner.depth === name.split('$').length - 1 && lines.every((each) => covers(owner, each)));
    if (!isOwner) return undefined;
    const next = lines.find((each) => each > line);
    if (next === undefined) return { refusal: `${name} has no code at or after line ${wanted}.` };
    line = next;
  }
  // The compiler copies a finally block to each way out. Any other line that comes up again is the same statement going on.
  const copied = outline?.finallyBlocks.some((block) => covers(block, line)) ?? false;
  const found = tables.flatMap(({ method, entries }) =>
    entries
      .filter((entry) => entry.line === line)
      .slice(0, copied ? undefined : 1)
      .map(({ index }) => ({ method, index })),
  );
  return { line, watches: found.map(({ method, index }) => breakAt(method, index)), methods: found.map(({ method }) => method) };
}

export function lineTarget(file: string, outline: Outline, line: number): Target {
  if (!outline.codeLines.some((each) => each >= line) || outline.types.length === 0)
    throw new UserError(`${path.basename(file)} has no code at or after line ${line}.`);
  const classes = outline.types.flatMap(({ depth, binaryName }) => (depth === 0 && binaryName ? [binaryName] : []));
  const codeLine = outline.codeLines.find((each) => each >= line) ?? line;
  const concerned = outline.types.filter((each) => covers(each, codeLine));
  // Reading a class's line tables holds up the program, so those that the source rules out are left alone.
  const elsewhere = concerned.length === 0 ? [] : outline.types.flatMap((each) => (concerned.includes(each) ? [] : each.binaryName ?? []));
  return {
    reason: 'breakpoint',
    classFilters: classes.map((name) => [only.matching(`${name}*`)]),
    wants: (name) => classes.some((each) => isWithin(each, name)) && !elsewhere.some((each) => isWithin(each, name)) && !name.includes('$$Lambda'),
    pending: 'The class with this line is not loaded yet.',
    async place(type, sources) {
      const [other, placement] = await Promise.all([sources.rivalOf(file, type), placeLine(type, line, outline)]);
      return other ? { refusal: `The running ${await type.name()} comes from another file: ${other}` } : placement;
    },
  };
}

function classLineTarget(written: string, line: number): Target {
  const top = /^(?:\p{Ll}[^.]*\.)+[^.$]+/u.exec(written)?.[0];
  return {
    reason: 'breakpoint',
    classFilters: [top ? [only.matching(`${top}*`)] : OWN_CLASSES],
    wants: (name) => !name.includes('$$Lambda') && name.split('$').some((_, at, parts) => namesClass(written, parts.slice(0, at + 1).join('$'))),
    pending: `No loaded class ${written} has code at line ${line} yet.`,
    place: async (type, sources) => placeLine(type, line, await sources.outlineFor(type)),
  };
}

/** With `object`, only that object's field is watched. */
export function fieldTarget(className: string, name: string, access: FieldAccess, object?: Id): Target {
  const kinds = [...(access === 'write' ? [] : [EventKind.fieldAccess]), ...(access === 'read' ? [] : [EventKind.fieldModification])];
  return {
    ...namedClass(className),
    reason: 'data breakpoint',
    accepts: (event) => object === undefined || event.object?.id === object,
    async place(type) {
      const field = (await type.allFields()).find((each) => each.name === name);
      return field
        ? { watches: kinds.map((kind) => ({ kind, filters: [only.field(field.owner.id, field.id)] })) }
        : { refusal: `${await type.name()} has no field ${name}.` };
    },
  };
}

export function methodTarget(className: string | undefined, name: string, parameters?: string[]): Target {
  const fitsParameters = (method: Method): boolean => !parameters
    || (parameters.length === method.parameters.length && parameters.every((each, at) => namesClass(each, nameOf(method.parameters[at] ?? ''))));
  return {
    classFilters: [OWN_CLASSES],
    wants: (each) => !isJdkClass(each) && !each.includes('$$Lambda'),
    pending: `No loaded class has a method ${name} yet.`,
    ...(className && namedClass(className)),
    reason: 'function breakpoint',
    async place(type, sources) {
      const jvmName = name === 'new' || namesClass(name, await type.name()) ? '<init>' : name;
      const named = (await (className ? type.allMethods() : type.methods())).filter(
        (each) => each.name === jvmName && !is(each, 'bridge') && fitsParameters(each),
      );
      const methods = named.filter((each) => !is(each, 'abstract') && !is(each, 'native'));
      if (methods.length > 0) return { watches: methods.map((method) => breakAt(method, 0)), methods };
      if (!className) return undefined;
      if (named.length > 0)
        return { refusal: `${className}.${name} is abstract or native, so it has no code to stop in. Name a class that implements it.` };
      if (!parameters && (await type.allFields()).some((each) => each.name === name)) return fieldTarget(className, name, 'write').place(type, sources);
      return { refusal: `${await type.name()} has no ${parameters ? `method ${name}(${parameters.join(', ')})` : `method or field ${name}`}.` };
    },
  };
}

/** `Class:line`, `Class.method`, `Class.method(int, String)`, `Class.field` or a method's name alone. */
export function namedTarget(text: string): Target {
  const [, className, line] = /^([\p{L}\d_$.]+?)(?:\.java)?\s*:\s*(\d+)$/u.exec(text.trim()) ?? [];
  if (className) return classLineTarget(className, Number(line));
  const [, owner, name, parameters] = /^(?:([\p{L}\d_$.]+)(?:[.#]|::))?([\p{L}\d_$]+|<(?:cl)?init>)\s*(?:\((.*)\))?$/u.exec(text.trim()) ?? [];
  if (!name) throw new UserError(`"${text}" names no place. Write Class.method, Class.method(int, String), Class.field or Class:line.`);
  const types = parameters
    ?.replace(/<(?:[^<>]|<[^<>]*>)*>/g, '')
    .split(',')
    .map((each) =>
      each
        .trim()
        .replace('...', '[]')
        .replace(/\s+[^\s\]]+$/, ''),
    )
    .filter(Boolean);
  return methodTarget(owner, name, types);
}
