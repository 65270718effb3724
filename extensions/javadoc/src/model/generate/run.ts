import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import readline from 'node:readline';
import { argumentFileLine, withUnicodeLocale } from '@shared/java/build/tools';
import { messageOf, UserError } from '@shared/text/problems';
import { LIMITS } from '../limits';
import { MessageReader, type ToolMessage } from './output';
import type { Plan } from './plan';

export interface Outcome {
  status: 'done' | 'failed' | 'cancelled';
  messages: ToolMessage[];
}

/** Each JDK reads another of these. */
const UTF8_EVERYWHERE = ['file', 'stdout', 'stderr', 'sun.stdout', 'sun.stderr'].map((name) => `-J-D${name}.encoding=UTF-8`);
const quoted = (argument: string): string => argumentFileLine(argument.replace(/\r\n?/g, '\n'));

/** The arguments go through a file, since a project's are too many for a command line. Resolves once the process has ended. */
export async function runJavadoc({ executable, args, folder }: Plan, signal: AbortSignal, onLine: (line: string) => void): Promise<Outcome> {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'beanery-javadoc-'));
  const reader = new MessageReader(folder);
  const isForJvm = (argument: string): boolean => argument.startsWith('-J-');
  let timer: NodeJS.Timeout | undefined;
  try {
    fs.writeFileSync(path.join(scratch, 'arguments'), args.filter((argument) => !isForJvm(argument)).map(quoted).join('\n'));
    const child = spawn(executable, [...UTF8_EVERYWHERE, ...args.filter(isForJvm), `@${path.join(scratch, 'arguments')}`], {
      cwd: folder, env: withUnicodeLocale(process.env), stdio: ['ignore', 'pipe', 'pipe'], windowsHide: true,
    });
    const stop = (): void => {
      child.kill('SIGKILL');
      // A wrapper script's own child would keep the pipes open.
      for (const stream of [child.stdout, child.stderr]) stream.destroy();
    };
    timer = setTimeout(stop, LIMITS.generation);
    if (signal.aborted) stop();
    signal.addEventListener('abort', stop, { once: true });
    for (const input of [child.stdout, child.stderr]) {
      readline.createInterface({ input, crlfDelay: Infinity }).on('line', (line) => {
        reader.read(line);
        onLine(line);
      });
    }
    const [code] = await once(child, 'close') as [number | null];
    if (child.killed && !signal.aborted) reader.read(`error: javadoc was stopped after ${LIMITS.generation / 60_000} minutes.`);
    return { status: signal.aborted ? 'cancelled' : code === 0 ? 'done' : 'failed', messages: reader.messages };
  } catch (error) {
    throw new UserError(`${executable} could not be run: ${messageOf(error)}`);
  } finally {
    clearTimeout(timer);
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}
