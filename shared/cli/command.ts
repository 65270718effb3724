export const Exit = { clean: 0, findings: 1, failed: 2 } as const;
export type ExitCode = (typeof Exit)[keyof typeof Exit];

export interface OptionSpec {
  help: string;
  /** What the help calls the option's value. An option without one is a flag. */
  value?: string;
  required?: boolean;
}

export interface Invocation {
  operands: string[];
  /** The last value given. */
  option: (name: string) => string | undefined;
  /** Every value given, for an option that may be repeated. */
  optionValues: (name: string) => string[];
  flag: (name: string) => boolean;
}

export interface Command {
  /** The words after `beanery`, such as `form check`. */
  name: string;
  summary: string;
  /** Their names in the help. The last may end in `…` for "one or more"; one in `[]` is optional. */
  operands?: string[];
  options?: Record<string, OptionSpec>;
  /** A whole command line, without `beanery`. */
  example: string;
  /** A `UserError` becomes its message and exit code 2. */
  run(invocation: Invocation): ExitCode | Promise<ExitCode>;
}

export const JSON_OPTION: Record<string, OptionSpec> = { json: { help: 'print one JSON array and nothing else' } };
