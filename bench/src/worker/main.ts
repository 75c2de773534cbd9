// One contender's process. It loads that contender alone and serves requests until its input ends.
import { createInterface } from 'node:readline';
import { programNamed } from '../programs/catalogue.ts';
import { contenderNamed } from '../suite/contenders.ts';
import { serveGp } from './gp.ts';
import type { Reply, Request } from './protocol.ts';
import { serve } from './serve.ts';
import { serveScript } from './whole-process.ts';

const { name, load } = contenderNamed(process.argv[2]);
const library = await load?.();

async function replyTo(request: Request): Promise<Reply> {
  const { job } = request;
  if (job.kind === 'program') {
    const program = programNamed(job.name);
    if (program && 'file' in program) return serveScript(program, name, job.size, request);
    if (name === 'gp' && program?.rivals.gp) return serveGp(program.rivals.gp, job, request);
  }
  if (!library) throw new Error(`${name} cannot do this work.`);
  return serve(library, request);
}

for await (const line of createInterface({ input: process.stdin })) {
  const reply = await replyTo(JSON.parse(line)).catch(
    (error: unknown): Reply => ({ status: 'failed', message: String(error) }),
  );
  console.log(JSON.stringify(reply));
}
