import { BXCError } from '@bxc/arithmetic';
import * as exported from './jobs.ts';
import type { Fault, Jobs, Reply, Request } from './protocol.ts';

const jobs: Jobs = exported;

const reply = (message: Reply): void => postMessage(message);

function faultOf(error: unknown): Fault {
  if (!(error instanceof BXCError)) return { message: `The work could not be finished. ${error}` };
  const { message, position, suggestion, result } = error;
  return { message, position, suggestion, result };
}

addEventListener('message', ({ data: { name, input } }: MessageEvent<Request>) => {
  try {
    for (const part of jobs[name](input as never)) reply({ part });
    reply({});
  } catch (error) {
    reply({ fault: faultOf(error) });
  }
});
