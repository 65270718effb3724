import { createHash, randomBytes } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf, UserError } from '@shared/text/problems';
import { LIMITS } from '../limits';

const MACHINE = createHash('sha256').update(os.hostname()).digest('hex').slice(0, 8);

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/**
 * Keeps writers in different processes apart. Each puts a ticket of its own into a folder, and may go on if it finds no other there.
 * A dead writer's ticket is removed by its name, so that clearing one can never take the lock from a living writer.
 */
export class Lock {
  readonly ticket = `${MACHINE}-${process.pid}-${randomBytes(4).toString('hex')}`;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(readonly folder: string) {}

  /** Runs `action`, which must not wait for anything, while no other process does. Actions run in the order of their calls. */
  hold<T>(action: () => T): Promise<T> {
    const result = this.queue.then(() => this.acquireAndRun(action));
    this.queue = result.catch(() => undefined);
    return result;
  }

  private async acquireAndRun<T>(action: () => T): Promise<T> {
    const file = path.join(this.folder, this.ticket);
    const deadline = Date.now() + 2 * LIMITS.lockSeconds * 1000;
    while (Date.now() < deadline) {
      try {
        if (this.enter(file)) return action();
      } finally {
        if (fs.existsSync(file)) fs.rmSync(file, { force: true });
      }
      await sleep(1 + Math.random() * 10);
    }
    throw new UserError('Another window keeps the feeds busy. Try again, or close that window.');
  }

  private enter(file: string): boolean {
    try {
      fs.mkdirSync(this.folder, { recursive: true, mode: 0o700 });
      fs.writeFileSync(file, '');
      return fs.readdirSync(this.folder).every((ticket) => ticket === this.ticket || this.clearIfDead(ticket));
    } catch (error) {
      throw new UserError(`${messageOf(error)} Nothing was changed in ${path.dirname(this.folder)}.`);
    }
  }

  private clearIfDead(ticket: string): boolean {
    const file = path.join(this.folder, ticket);
    const [machine, pid] = ticket.split('-');
    const age = Math.abs(Date.now() - (fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? Date.now()));
    const isDead = (machine === MACHINE && !isRunning(Number(pid))) || age > LIMITS.lockSeconds * 1000;
    if (isDead) fs.rmSync(file, { force: true });
    return isDead;
  }
}
