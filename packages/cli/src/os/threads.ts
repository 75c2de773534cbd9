import { offerThreads } from '@bxc/threads/pool';

/** Measured: about 30 ms of transforms, which is what a worker takes to start. */
const BREAK_EVEN_BYTES = 2 ** 24;

/** What `--threads` said. */
export let chosenThreads: number | undefined;

/** With no count, the library's default is used, but only once the work has shown itself to be long. */
export function enableThreads(count: number | undefined): void {
  chosenThreads = count;
  void offerThreads(count, count === undefined ? BREAK_EVEN_BYTES : 0);
}
