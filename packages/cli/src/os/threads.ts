// Turns on the engine's worker threads for the command.
import { offerThreads } from '@bxc/threads/pool';

/** Transforms of this many bytes were measured at about 30 ms, which is the time that a worker takes to start. */
const BREAK_EVEN_BYTES = 2 ** 24;

/** The value of `--threads`. */
export let chosenThreads: number | undefined;

/** Without a count, the library's default is used, and the workers start only after `BREAK_EVEN_BYTES` of work. */
export function enableThreads(count: number | undefined): void {
  chosenThreads = count;
  void offerThreads(count, count === undefined ? BREAK_EVEN_BYTES : 0);
}
