// PARI/GP's side of a call. Each request gets a new gp, which times the work by its own clock.
import { readFileSync } from 'node:fs';
import { summarise } from '@bxc/benchmark';
import { projectPath } from '../paths.ts';
import { type Finished, runChild } from './child.ts';
import { type ProgramJob, type Reply, type Request, replyWith } from './protocol.ts';

/** No start-up file, one thread, a stack that never has to grow, and an error ends the process. */
const ARGUMENTS = ['-q', '-f', '-s', '2G', '-D', 'nbthreads=1', '-D', 'recover=0'];

export function runGp(source: string, size: number): Finished {
  return runChild('gp', ARGUMENTS, `size = ${size};\n${source}\n`);
}

export function serveGp(source: string, { size }: ProgramJob, request: Request): Reply {
  const script = [
    readFileSync(projectPath('bench/src/worker/timing.gp'), 'utf8'),
    `operands = readvec(${JSON.stringify(request.operandFile)});`,
    source,
    `serve(${request.mode === 'time' ? Math.ceil(1000 * request.seconds) : 0});`,
  ];
  const [text, samples] = runGp(script.join('\n'), size).output.split('\n');
  return replyWith(request, text, () => summarise(samples.split(' ').map(Number)));
}
