import { parseArgs } from 'node:util';
import { messageOf, UserError } from '../text/problems';
import { type Command, Exit, type ExitCode, type Invocation } from './command';

export function columns(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n');
}

function usage({ name, operands = [], options = {} }: Command): string {
  const required = Object.entries(options).filter(([, spec]) => spec.required).map(([option, spec]) => `--${option} ${spec.value}`);
  return ['beanery', name, ...operands, ...required].join(' ');
}

function help(command: Command): string {
  const options = Object.entries(command.options ?? {}).map(([name, spec]): [string, string] => [`--${name} ${spec.value ?? ''}`, spec.help]);
  const optionHelp = options.length > 0 ? `Options:\n${columns(options)}\n\n` : '';
  return `Usage: ${usage(command)}\n\n${command.summary}.\n\n${optionHelp}Example:\n  beanery ${command.example}\n`;
}

function parse(command: Command, args: string[]): Invocation {
  const specs = Object.entries(command.options ?? {});
  // A negative number is an operand, never a cluster of short options.
  const guarded = args.map((argument) => (/^-[\d.]/.test(argument) ? `\0${argument}` : argument));
  const unguard = (argument: string): string => (argument.startsWith('\0') ? argument.slice(1) : argument);
  const { values, positionals } = parseArgs({
    args: guarded,
    allowPositionals: true,
    options: Object.fromEntries(specs.map(([name, spec]) => [name, { type: spec.value ? 'string' : 'boolean', multiple: true } as const])),
  });
  const names = command.operands ?? [];
  const missing = names.filter((name) => !name.startsWith('['))[positionals.length]
    ?? specs.filter(([name, spec]) => spec.required && !values[name]).map(([name]) => `--${name}`)[0];
  if (missing) throw new UserError(`${missing.replace('…', '')} is missing.`);
  if (positionals.length > names.length && !names.at(-1)?.includes('…')) throw new UserError(`"${positionals[names.length]}" is one argument too many.`);
  const optionValues = (name: string): string[] => (values[name] ?? []).map((value) => unguard(String(value)));
  return { operands: positionals.map(unguard), optionValues, option: (name) => optionValues(name).at(-1), flag: (name) => name in values };
}

/** Runs the command that `args` starts with, or prints the help that fits. Never throws. */
export async function dispatch(commands: Command[], args: string[], version: string): Promise<ExitCode> {
  const options = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  const wantsHelp = options.includes('--help') || options.includes('-h');
  const command = commands.find(({ name }) => name.split(' ').every((word, index) => args[index] === word));
  const say = (text: string, code: ExitCode): ExitCode => {
    (code === Exit.clean ? process.stdout : process.stderr).write(text);
    return code;
  };
  if (options.includes('--version')) return say(`${version}\n`, Exit.clean);
  if (!command) {
    const list = `Commands:\n${columns(commands.map((each) => [usage(each), each.summary]))}\n\nExample:\n  beanery ${commands[0]?.example}\n`;
    return wantsHelp ? say(list, Exit.clean) : say(`beanery: there is no command "${args.slice(0, 2).join(' ')}".\n\n${list}`, Exit.failed);
  }
  if (wantsHelp) return say(help(command), Exit.clean);
  let invocation: Invocation;
  try {
    invocation = parse(command, args.slice(command.name.split(' ').length));
  } catch (error) {
    return say(`beanery ${command.name}: ${messageOf(error)}\n\n${help(command)}`, Exit.failed);
  }
  try {
    return await command.run(invocation);
  } catch (error) {
    return say(`${messageOf(error)}\n`, Exit.failed);
  }
}
