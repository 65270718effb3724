import { formatProblem, messageOf, type Place, UserError } from '../text/problems';
import { Exit, type ExitCode } from './command';

/** Collects what a command has to say, prints it as text or as one JSON array, and keeps the worst exit code. */
export class Report {
  private readonly entries: object[] = [];
  private code: ExitCode = Exit.clean;

  constructor(private readonly json: boolean) {}

  /** One element of the JSON array. Prints nothing in text mode. */
  entry(entry: object): void {
    if (this.json) this.entries.push(entry);
  }

  /** A line of the result, in text mode only. */
  line(text: string): void {
    this.progress('');
    if (!this.json) process.stdout.write(`${text}\n`);
  }

  /** Something to report, which makes the exit code 1. */
  finding(file: string, place: Place | undefined, message: string): void {
    this.line(formatProblem(file, place, message));
    if (this.code === Exit.clean) this.code = Exit.findings;
  }

  /** Goes to stderr and leaves the exit code alone. */
  warning(file: string, place: Place | undefined, message: string): void {
    this.progress('');
    process.stderr.write(`${formatProblem(file, place, `warning: ${message}`)}\n`);
  }

  /** A file that could not be handled, which makes the exit code 2. `fields` go into its JSON entry. */
  failure(file: string, error: unknown, fields: object = {}): void {
    const known = error instanceof UserError ? error : undefined;
    const text = formatProblem(known?.file ?? file, known?.place, known?.reason ?? messageOf(error));
    this.entry({ file, ...fields, error: known?.file && known.file !== file ? text : known?.reason ?? messageOf(error), ...known?.place });
    this.progress('');
    if (!this.json) process.stderr.write(`${text}\n`);
    this.code = Exit.failed;
  }

  progress(text: string): void {
    if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text.slice(0, (process.stderr.columns || 80) - 1)}`);
  }

  finish(): ExitCode {
    this.progress('');
    if (this.json) process.stdout.write(`${JSON.stringify(this.entries, null, 2)}\n`);
    return this.code;
  }
}
