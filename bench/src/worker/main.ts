// One contender's process. It loads that contender alone and serves requests until its input ends.
import { pathToFileURL } from 'node:url';
import { answerRequests, loadModule } from '@bxc/benchmark/worker';
import type { Library } from '../contenders/library.ts';
import { projectPath } from '../paths.ts';
import { programNamed } from '../programs/catalogue.ts';
import { contenderNamed } from '../suite/contenders.ts';
import { serveGp } from './gp.ts';
import type { Reply, Request } from './protocol.ts';
import { serve } from './serve.ts';
import { serveScript } from './whole-process.ts';

const [name, path] = process.argv.slice(2);

async function load(): Promise<Library | undefined> {
  if (name === '--module') return loadModule(path, pathToFileURL(projectPath('dist/index.js')).href);
  return contenderNamed(name).load?.();
}

async function replyTo(library: Library | undefined, request: Request): Promise<Reply> {
  const { job } = request;
  if (request.mode !== 'name' && job.kind === 'program') {
    const program = programNamed(job.name);
    if (program && 'file' in program) return serveScript(program, name, job.size, request);
    if (name === 'gp' && program?.rivals.gp) return serveGp(program.rivals.gp, job, request);
  }
  if (!library) throw new Error(`${name} cannot do this work.`);
  return serve(library, request);
}

await answerRequests(load, replyTo);
