import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Settings } from '../link/settings.ts';
import { JobRunner } from '../worker/job-runner.ts';
import type { JobError, JobOutput } from '../worker/protocol.ts';

export interface RaceState extends JobOutput<'race'> {
  phase: 'ready' | 'running' | 'stopped' | 'finished';
  error?: JobError;
}

const READY: RaceState = { phase: 'ready' };

/** Runs a race on request. Stopping keeps its results, and a change of settings discards them. */
export function useRace(settings: Settings['race']): RaceState & { start: () => void; stop: () => void } {
  const runner = useMemo(() => new JobRunner(), []);
  const [state, setState] = useState(READY);

  useLayoutEffect(() => {
    setState(READY);
    return () => runner.close();
  }, [runner, settings]);

  return {
    ...state,
    start(): void {
      // Each race gets a new worker, so that code which an earlier race optimised cannot affect its times.
      runner.close();
      setState({ phase: 'running' });
      runner.run({ name: 'race', input: settings }, ({ part, error }) =>
        setState((last) => (part ? { ...last, ...part } : { ...last, error, phase: error ? 'stopped' : 'finished' })),
      );
    },
    stop(): void {
      runner.close();
      setState((last) => ({ ...last, phase: 'stopped' }));
    },
  };
}
