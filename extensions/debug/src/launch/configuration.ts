import path from 'node:path';
import { isKnownEncoding } from '@shared/text/encoding';
import { UserError } from '@shared/text/problems';
import type { StepFilters } from '../control/stepping';
import { LOOPBACK } from '../jdwp/sockets';
import { LIMITS } from '../limits';

export interface CommonSettings {
  /** The folder whose sources are searched and built. */
  projectRoot: string | undefined;
  sourcePaths: string[];
  classPaths: string[];
  stepFilters: StepFilters;
  suspendAllThreads: boolean;
  evaluationTimeout: number;
  timeout: number | undefined;
  javaExec: string | undefined;
  /** A JDK to use where `javaExec` names none. */
  javaHome: string | undefined;
}

export interface LaunchSettings extends CommonSettings {
  request: 'launch';
  projectRoot: string;
  mainClass: string | undefined;
  /** Tells apart main classes of the same name. */
  mainFile: string | undefined;
  args: string[];
  vmArgs: string[];
  modulePaths: string[];
  cwd: string;
  env: Record<string, string | undefined>;
  envFile: string | undefined;
  encoding: string;
  console: 'internalConsole' | 'integratedTerminal' | 'externalTerminal';
  stopOnEntry: boolean;
  noDebug: boolean;
}

export interface AttachSettings extends CommonSettings {
  request: 'attach';
  hostName: string;
  port: number;
  listen: boolean;
}

const CONSOLES = ['internalConsole', 'integratedTerminal', 'externalTerminal'] as const;
const LONGEST_TIMER = 2 ** 31 - 1;

/** Splits at white space outside quotes. A backslash escapes only a quote, so that Windows paths stay whole. */
export function splitArguments(text: string): string[] {
  const quotedPart = /\\["']|"((?:\\"|[^"])*)"|'([^']*)'/g;
  return (text.match(/(?:\\["']|"(?:\\"|[^"])*"|(?<![\p{L}\d])'[^']*'|\S)+/gu) ?? [])
    .map((word) => word.replace(quotedPart, (escape, double?: string, single?: string) => double?.replaceAll('\\"', '"') ?? single ?? escape.slice(1)));
}

/** Checks each attribute as it is read. One that is missing, null or empty takes its default. */
class Attributes {
  constructor(private readonly given: Record<string, unknown>, private readonly prefix = '') {}

  private read<T>(name: string, expected: string, accept: (value: unknown) => T | undefined): T | undefined {
    const value = this.given[name];
    if (value === undefined || value === null || value === '') return undefined;
    const result = accept(value);
    if (result === undefined)
      throw new UserError(`"${this.prefix}${name}" in the launch configuration must be ${expected}, but it is ${JSON.stringify(value)}.`);
    return result;
  }

  text(name: string, expected = 'a string', test: (text: string) => boolean = () => true): string | undefined {
    return this.read(name, expected, (value) => (typeof value === 'string' && test(value.trim()) ? value.trim() : undefined));
  }

  flag(name: string, otherwise = false): boolean {
    return this.read(name, 'true or false', (value) => (typeof value === 'boolean' ? value : undefined)) ?? otherwise;
  }

  whole(name: string, least: number, most: number): number | undefined {
    return this.read(name, `a whole number from ${least} to ${most}`, (value) => {
      const number = typeof value === 'string' || typeof value === 'number' ? Number(value) : NaN;
      return Number.isInteger(number) && number >= least && number <= most ? number : undefined;
    });
  }

  list(name: string, split: (text: string) => string[] = (text) => [text]): string[] | undefined {
    return this.read(name, 'a list of strings', (value) => {
      if (typeof value === 'string') return split(value);
      return Array.isArray(value) && value.every((each) => typeof each === 'string' || typeof each === 'number') ? value.map(String) : undefined;
    });
  }

  object(name: string): Record<string, unknown> {
    return (
      this.read(name, 'an object', (value) =>
        typeof value === 'object' && !Array.isArray(value) ? (value as Record<string, unknown>) : undefined,
      ) ?? {}
    );
  }
}

/** Entries such as `$Auto` and `!path` keep their mark. */
const resolveEach = (base: string, entries: string[] = []): string[] =>
  entries.map((entry) => (entry.startsWith('$') ? entry : entry.startsWith('!') ? `!${path.resolve(base, entry.slice(1))}` : path.resolve(base, entry)));

function commonSettings(attributes: Attributes): CommonSettings {
  const folder = attributes.text('projectRoot') ?? attributes.text('cwd');
  const base = path.resolve(folder ?? '.');
  const filters = new Attributes(attributes.object('stepFilters'), 'stepFilters.');
  return {
    projectRoot: folder && base,
    sourcePaths: resolveEach(base, attributes.list('sourcePaths')),
    classPaths: resolveEach(base, attributes.list('classPaths')),
    stepFilters: {
      skipClasses: filters.list('skipClasses') ?? filters.list('classNameFilters') ?? ['$JDK'],
      skipSynthetics: filters.flag('skipSynthetics', true),
      skipStaticInitializers: filters.flag('skipStaticInitializers'),
      skipConstructors: filters.flag('skipConstructors'),
    },
    suspendAllThreads: attributes.flag('suspendAllThreads'),
    evaluationTimeout: attributes.whole('evaluationTimeout', 1, LONGEST_TIMER) ?? LIMITS.evaluationTime,
    timeout: attributes.whole('timeout', 0, LONGEST_TIMER) || undefined,
    javaExec: attributes.text('javaExec'),
    javaHome: attributes.text('javaHome'),
  };
}

export function launchSettings(given: Record<string, unknown>): LaunchSettings {
  const attributes = new Attributes(given);
  const common = commonSettings(attributes);
  const projectRoot = common.projectRoot ?? process.cwd();
  const inProject = (name: string): string | undefined => resolveEach(projectRoot, attributes.list(name))[0];
  const console = attributes.text('console', `one of ${CONSOLES.join(', ')}`, (text) => CONSOLES.some((each) => each === text));
  return {
    ...common,
    request: 'launch',
    projectRoot,
    mainClass: attributes.text('mainClass', 'a class name or a .java file', (text) => !/^[-@]/.test(text)),
    mainFile: inProject('mainFile'),
    args: attributes.list('args', splitArguments) ?? [],
    vmArgs: attributes.list('vmArgs', splitArguments) ?? [],
    modulePaths: resolveEach(projectRoot, attributes.list('modulePaths')),
    cwd: (attributes.text('projectRoot') && inProject('cwd')) || projectRoot,
    env: Object.fromEntries(Object.entries(attributes.object('env'))
      .map(([name, value]) => [name, value === null ? undefined : typeof value === 'string' ? value : JSON.stringify(value)])),
    envFile: inProject('envFile'),
    encoding: attributes.text('encoding', 'an encoding such as UTF-8', isKnownEncoding) ?? 'UTF-8',
    console: CONSOLES.find((each) => each === console) ?? 'internalConsole',
    stopOnEntry: attributes.flag('stopOnEntry'),
    noDebug: attributes.flag('noDebug'),
  };
}

export function attachSettings(given: Record<string, unknown>): AttachSettings {
  const attributes = new Attributes(given);
  const listen = attributes.flag('listen');
  const port = attributes.whole('port', listen ? 0 : 1, 65535);
  if (port === undefined) throw new UserError('The launch configuration needs a "port": the one in the JVM\'s -agentlib:jdwp option.');
  return { ...commonSettings(attributes), request: 'attach', hostName: attributes.text('hostName') ?? LOOPBACK, port, listen };
}
