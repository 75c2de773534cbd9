// Checks a contender's results, and only then times or counts its work.
import type { Library } from './contenders/library.ts';
import type { Counted, Fault, Timing } from './outcome.ts';
import { secondsOf, summarise } from './samples.ts';
import type { Task } from './task.ts';

/** `check` runs each task once. `count` runs only the first. */
export type Mode = 'check' | 'time' | 'count';

export interface Method {
  readonly mode: Mode;
  isRight(text: string, index: number): boolean;
  /** Times tasks that have just run once, in `checkSeconds`, to be checked. */
  time(tasks: readonly Task[], checkSeconds: number): Timing;
}

/** Runs each task once, and returns the time that they took. Returns undefined if any result is wrong. */
export function check(tasks: readonly Task[], isRight: Method['isRight']): number | undefined {
  let seconds = 0;
  for (const [index, task] of tasks.entries()) {
    let result: unknown;
    seconds += secondsOf(() => {
      result = task.run();
    });
    if (!isRight(task.show(result), index)) return undefined;
  }
  return seconds;
}

const CHANGED_RESULT = 'Its result was right at first and wrong after more calls. It must not change its operands.';

export function measureTasks(
  library: Library,
  tasks: readonly Task[],
  { mode, isRight, time }: Method,
): Timing | Counted | Fault {
  const measure = (): Timing | Counted | Fault => {
    let seconds: number | undefined;
    const runChecks = (): void => {
      seconds = check(mode === 'count' ? tasks.slice(0, 1) : tasks, isRight);
    };
    const counts = library.count ? library.count(runChecks) : runChecks();
    if (seconds === undefined) return { status: 'wrong' };
    if (mode === 'check') return summarise([seconds / tasks.length]);
    if (mode === 'count') {
      return counts
        ? { status: 'counted', counts, seconds }
        : { status: 'failed', message: 'It does not count its operations.' };
    }
    const timing = time(tasks, seconds);
    const hasChanged = library.needsRecheck && check(tasks, isRight) === undefined;
    return hasChanged ? { status: 'failed', message: CHANGED_RESULT } : timing;
  };
  return library.within ? library.within(measure) : measure();
}
