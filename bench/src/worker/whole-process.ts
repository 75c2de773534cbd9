// Times a script as a shell would run it: start-up, work, and printing into a pipe.

import { summarise } from '@bxc/benchmark';
import { projectPath } from '../paths.ts';
import type { Script } from '../programs/program.ts';
import { type Finished, REPORTING_PEAK, runChild } from './child.ts';
import { runGp } from './gp.ts';
import { type Reply, type Request, replyWith, type Timing } from './protocol.ts';

/** A process has nothing to warm up, so the run that is checked is a sample, and a long one is the only one. */
const MIN_SECONDS = 2;

export function serveScript(script: Script, contender: string, size: number, request: Request): Reply {
  const threads = contender === 'bxc' && script.threads ? [String(script.threads)] : [];
  const run = (): Finished =>
    contender === 'gp' && script.rivals.gp
      ? runGp(script.rivals.gp, size)
      : runChild(process.execPath, [...REPORTING_PEAK, projectPath(script.file), String(size), ...threads]);
  const { output, seconds, peak } = run();
  return replyWith(request, output.trimEnd(), (): Timing => {
    const samples = [seconds];
    for (let spent = seconds; request.mode === 'time' && spent < MIN_SECONDS; spent += samples[0]) {
      samples.unshift(run().seconds);
    }
    return { ...summarise(samples), peak };
  });
}
