import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { messageOf, type Place, UserError } from '@shared/text/problems';
import { LIMITS } from '../limits';
import type { Jobs } from './jobs';

export type JobName = keyof Jobs;
export type JobResult<Name extends JobName> = Awaited<ReturnType<Jobs[Name]>>;

export interface Answer {
  result?: unknown;
  failure?: { reason: string; file?: string; place?: Place };
}

/** WebAssembly never gives memory back, so an idle worker is ended. */
const IDLE_MILLISECONDS = 60_000;

/** Runs jobs one after another in a worker thread, which is started when it is needed and ended to cancel one. */
export class Lane {
  private worker: Worker | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private idleTimer: NodeJS.Timeout | undefined;

  run<Name extends JobName>(job: Name, input: Parameters<Jobs[Name]>[0], signal?: AbortSignal): Promise<JobResult<Name>> {
    const result = this.queue.then(() => this.start(job, input, signal));
    this.queue = result.catch(() => undefined);
    return result as Promise<JobResult<Name>>;
  }

  dispose(): void {
    clearTimeout(this.idleTimer);
    void this.worker?.terminate();
    this.worker = undefined;
  }

  private async start(job: JobName, input: unknown, signal: AbortSignal | undefined): Promise<unknown> {
    signal?.throwIfAborted();
    clearTimeout(this.idleTimer);
    const worker = (this.worker ??= new Worker(path.join(__dirname, 'worker.js'), {
      resourceLimits: { stackSizeMb: LIMITS.jobStackMebibytes, maxOldGenerationSizeMb: LIMITS.jobHeapMebibytes },
    }));
    let release = (): void => undefined;
    try {
      const { result, failure } = await new Promise<Answer>((resolve, reject) => {
        const stop = (error: Error): void => {
          if (this.worker === worker) this.dispose();
          reject(error);
        };
        const cancel = (): void => stop(new UserError('Cancelled.'));
        const timer = setTimeout(() =>
          stop(new UserError(`That took longer than ${LIMITS.jobSeconds} seconds, which is the limit.`)), LIMITS.jobSeconds * 1000);
        signal?.addEventListener('abort', cancel);
        worker.removeAllListeners('error').once('message', resolve)
          .on('error', (error) => stop(new UserError(`The work was given up: ${messageOf(error)}`)));
        release = () => {
          clearTimeout(timer);
          signal?.removeEventListener('abort', cancel);
        };
        worker.postMessage({ job, input });
      });
      if (failure) throw new UserError(failure.reason, failure.file, failure.place);
      return result;
    } finally {
      release();
      this.idleTimer = setTimeout(() => this.dispose(), IDLE_MILLISECONDS).unref();
    }
  }
}
