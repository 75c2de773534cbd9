import { BXCError } from '@bxc/arithmetic';
import type { Fault, Jobs, Reply, Request } from './protocol.ts';

const reply = (message: Reply): void => postMessage(message);

function faultOf(error: unknown): Fault {
  if (error instanceof BXCError) return { message: error.message, position: error.position };
  return { message: `The work could not be finished. ${error}` };
}

export function serve(jobs: Jobs): void {
  addEventListener('message', ({ data: { name, input } }: MessageEvent<Request>) => {
    try {
      for (const part of jobs[name](input as never)) reply({ part });
      reply({});
    } catch (error) {
      reply({ fault: faultOf(error) });
    }
  });
}
