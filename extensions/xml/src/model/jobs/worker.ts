import { parentPort } from 'node:worker_threads';
import { messageOf, UserError } from '@shared/text/problems';
import { JOBS } from './jobs';
import type { Answer, JobName } from './lane';

async function answer({ job, input }: { job: JobName; input: never }): Promise<Answer> {
  try {
    return { result: await JOBS[job](input) };
  } catch (error) {
    return { failure: error instanceof UserError ? { reason: error.reason, file: error.file, place: error.place } : { reason: messageOf(error) } };
  }
}

parentPort?.on('message', (request: { job: JobName; input: never }) => void answer(request).then((reply) => parentPort?.postMessage(reply)));
