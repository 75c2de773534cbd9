// Runs another program from start to end.
import { spawnSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { projectPath } from '../paths.ts';

export interface Finished {
  readonly output: string;
  readonly seconds: number;
  /** The most bytes that it had resident, if it was started with `REPORTING_PEAK`. */
  readonly peak?: number;
}

/** Arguments for Node. */
export const REPORTING_PEAK = ['--import', pathToFileURL(projectPath('bench/dist/report-peak.js')).href];

/** A setting such as NODE_EXTRA_CA_CERTS slows every start of Node, and would bend a ratio. */
const PLAIN_ENVIRONMENT = Object.fromEntries(
  Object.entries(process.env).filter(([name]: [string, unknown]) => !name.startsWith('NODE_')),
);

export function runChild(command: string, args: readonly string[], input?: Buffer | string): Finished {
  const start = performance.now();
  const { status, output, error } = spawnSync(command, args, {
    input,
    env: PLAIN_ENVIRONMENT,
    stdio: ['pipe', 'pipe', 'pipe', 'pipe'],
    maxBuffer: Infinity,
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${command} ended with status ${status}: ${output?.[2] ?? error}`);
  return { output: String(output[1]), seconds, peak: Number(output[3]) || undefined };
}
