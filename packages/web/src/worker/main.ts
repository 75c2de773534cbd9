// The entry point of the worker's bundle. It runs each requested job, and posts the output to the page.
import { BXCError } from '@bxc/arithmetic';
import * as exported from './jobs.ts';
import type { JobError, JobReply, JobRequest, Jobs } from './protocol.ts';

const jobs: Jobs = exported;

const reply = (message: JobReply): void => postMessage(message);

function toJobError(error: unknown): JobError {
  if (!(error instanceof BXCError)) return { message: `The calculation failed unexpectedly. ${error}` };
  const { message, position, suggestion, result } = error;
  return { message, position, suggestion, result };
}

addEventListener('message', async ({ data: { name, input } }: MessageEvent<JobRequest>) => {
  try {
    for await (const part of jobs[name](input as never)) reply({ part });
    reply({});
  } catch (error) {
    reply({ error: toJobError(error) });
  }
});
