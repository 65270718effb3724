import { type Command, Exit, type ExitCode, type Invocation, JSON_OPTION } from '@shared/cli/command';
import { decodeText } from '@shared/text/encoding';
import { readText } from '@shared/text/files';
import { placeOf } from '@shared/text/lines';
import { messageOf, UserError } from '@shared/text/problems';
import { connectJdbc } from '../model/jdbc/provider';
import { splitPassword } from '../model/jdbc/url';
import { LIMITS } from '../model/limits';
import { lexiconOf, splitStatements } from '../model/statements';
import { csvPrinter, jsonPrinter, type Printer, tablePrinter } from './printers';

const PASSWORD_VARIABLE = 'BEANERY_DB_PASSWORD';

/** Settles once the text is out, so that a slow reader slows the query. */
const write = (text: string): Promise<void> =>
  new Promise((resolve, reject) => process.stdout.write(text, (error) => (error ? reject(error) : resolve())));

async function readInput(encoding: string | undefined): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > LIMITS.scriptBytes) throw new UserError(`The limit for a script is ${LIMITS.scriptBytes >> 20} MiB.`);
    chunks.push(chunk);
  }
  return checked(decodeText(Buffer.concat(chunks), encoding), 'standard input');
}

function checked({ text, encoding }: ReturnType<typeof decodeText>, source: string): string {
  if (encoding.guessed) throw new UserError(`The script in ${source} is not UTF-8. Name its encoding with --encoding, such as windows-1252.`);
  return text;
}

async function scriptOf({ operands: [sql], option }: Invocation): Promise<string> {
  const file = option('file');
  if ((sql === undefined) === (file === undefined)) throw new UserError('Give either the SQL or --file.');
  if (file !== undefined) return checked(readText(file, LIMITS.scriptBytes, option('encoding')), file);
  return sql === '-' ? readInput(option('encoding')) : sql ?? '';
}

async function query(invocation: Invocation, printer: Printer, signal: AbortSignal): Promise<void> {
  const { option, optionValues } = invocation;
  const script = await scriptOf(invocation);
  const given = splitPassword(option('url') ?? '');
  if (given.password !== undefined) process.stderr.write(`warning: others can see a password in the arguments. Put it in ${PASSWORD_VARIABLE}.\n`);
  const password = given.password ?? process.env[PASSWORD_VARIABLE];
  delete process.env[PASSWORD_VARIABLE];
  const attributes = {
    url: given.url, driver: optionValues('driver').join(';'), user: option('user') ?? given.user ?? '', driverClass: option('driver-class') ?? '',
  };
  const database = await connectJdbc({ attributes, password, signal }, { assets: __dirname, folder: process.cwd(), jdkHome: option('jdk') });
  try {
    const statements = splitStatements(script, lexiconOf(database.description));
    if (statements.length === 0) throw new UserError('There is no statement to run.');
    for (const { text, start } of statements) {
      try {
        for await (const outcome of database.execute(text, signal)) await write(printer.print(outcome));
      } catch (error) {
        const file = option('file') ?? (statements.length > 1 ? 'SQL' : undefined);
        throw error instanceof UserError ? new UserError(error.reason, file, placeOf(script, start)) : error;
      }
    }
  } finally {
    await database.close();
  }
}

async function run(invocation: Invocation): Promise<ExitCode> {
  if (invocation.flag('json') && invocation.flag('csv')) throw new UserError('Give --json or --csv, not both.');
  const printer = invocation.flag('json') ? jsonPrinter() : invocation.flag('csv') ? csvPrinter() : tablePrinter();
  const interrupted = new AbortController();
  process.once('SIGINT', () => interrupted.abort());
  try {
    await query(invocation, printer, interrupted.signal);
    await write(printer.end());
    return Exit.clean;
  } catch (error) {
    await write(printer.end(messageOf(error)));
    throw error;
  }
}

export const queryCommand: Command = {
  name: 'data query',
  summary: 'Run SQL through JDBC and print its rows. "-" reads the SQL from standard input',
  operands: ['[SQL]'],
  options: {
    url: { help: 'the JDBC URL', value: 'JDBC_URL', required: true },
    driver: { help: 'a JAR, a folder of JARs, or Maven coordinates; may be repeated', value: 'JAR', required: true },
    user: { help: `the user, whose password is read from ${PASSWORD_VARIABLE}`, value: 'NAME' },
    file: { help: 'run the statements of a file', value: 'FILE' },
    encoding: { help: 'the encoding of a script that is not Unicode', value: 'NAME' },
    'driver-class': { help: 'for a driver that does not name its class itself', value: 'CLASS' },
    jdk: { help: 'the JDK that runs the driver', value: 'DIR' },
    ...JSON_OPTION,
    csv: { help: 'print CSV' },
  },
  example: 'data query --url jdbc:sqlite:shop.db --driver sqlite-jdbc.jar "select * from orders" --json',
  run,
};
