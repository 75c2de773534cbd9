import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { JobRunner } from './job-runner.ts';
import type { JobError, JobInput, JobName, JobOutput } from './protocol.ts';

/**
 * The previous output stays visible this long after the input changes, so that typing does not make the page flicker.
 */
const STALE_OUTPUT_MS = 250;

export interface JobState<Parts> {
  output: Partial<Parts>;
  error?: JobError;
  busy: boolean;
}

/**
 * Runs a job in a worker, and again whenever the identity of `input` changes. Nothing runs while `input` is undefined.
 */
export function useJob<Name extends JobName>(name: Name, input: JobInput<Name> | undefined): JobState<JobOutput<Name>> {
  const runner = useMemo(() => new JobRunner(), []);
  const [state, setState] = useState<JobState<JobOutput<Name>>>({ output: {}, busy: input !== undefined });

  useLayoutEffect(() => () => runner.close(), [runner]);

  useLayoutEffect(() => {
    if (input === undefined) {
      runner.cancel();
      setState({ output: {}, busy: false });
      return undefined;
    }
    let output: Partial<JobOutput<Name>> = {};
    setState((last) => ({ ...last, busy: true }));
    const staleTimer = setTimeout(() => setState({ output, busy: true }), STALE_OUTPUT_MS);
    runner.run({ name, input }, ({ part, error }) => {
      if (part === undefined) {
        clearTimeout(staleTimer);
        setState({ output, error, busy: false });
      } else {
        output = { ...output, ...part };
        setState((last) => ({ output: { ...last.output, ...part }, busy: true }));
      }
    });
    return () => clearTimeout(staleTimer);
  }, [runner, name, input]);

  return state;
}
