// The queue of jobs, in shared memory. A job is one call of the kernel, so a worker needs none of the engine's other
// code. Workers are started from the source text of `takeJobs` and `runWorker`, so those two must use nothing outside
// themselves.
import type { SliceRoutines } from '@bxc/arithmetic/kernel';

export const JOB_NAMES = [
  'split',
  'fold',
  'forwardSlice',
  'forward',
  'convolve',
  'inverseSlice',
  'unfold',
  'carry',
  'sumRuns',
] as const;
export type Job = {
  [Name in (typeof JOB_NAMES)[number]]: [Name, ...Parameters<SliceRoutines[Name]>];
}[(typeof JOB_NAMES)[number]];

/** A job is stored as a row of numbers: the index of its name, then its arguments. Its result overwrites the index. */
const ROW_LENGTH = 12;
const MAX_JOBS = 2 ** 13;

export interface JobQueue {
  /**
   * The low 16 bits count the jobs that no thread has taken yet, and the high bits the threads that may take them. Both
   * are in one word so that a single atomic exchange checks both.
   */
  readonly pending: Int32Array;
  readonly unfinished: Int32Array;
  /** Not 0 once a job has thrown. */
  readonly hasFailed: Int32Array;
  /** The size of the shared memory, in bytes. */
  readonly memoryBytes: Float64Array;
  readonly rows: Float64Array;
  readonly rowLength: number;
  readonly names: readonly string[];
}

export function createJobQueue(): JobQueue {
  const counter = (): Int32Array => new Int32Array(new SharedArrayBuffer(64));
  const rows = new Float64Array(new SharedArrayBuffer(8 * ROW_LENGTH * MAX_JOBS));
  const memoryBytes = new Float64Array(new SharedArrayBuffer(8));
  return {
    memoryBytes,
    pending: counter(),
    unfinished: counter(),
    hasFailed: counter(),
    rows,
    rowLength: ROW_LENGTH,
    names: JOB_NAMES,
  };
}

/**
 * Runs jobs until none is left for this thread, and returns the last value that it read from `pending`. A job's row is
 * read only after the job is taken, so it does no harm if the job belongs to a later batch.
 */
export function takeJobs(
  { pending, unfinished, hasFailed, rows, rowLength, names }: JobQueue,
  routines: SliceRoutines,
  threadIndex: number,
  prepare?: () => void,
): number {
  for (;;) {
    const state = Atomics.load(pending, 0);
    const jobsLeft = state & 0xffff;
    if (jobsLeft === 0 || threadIndex >= state >> 16) return state;
    if (Atomics.compareExchange(pending, 0, state, jobsLeft === 1 ? 0 : state - 1) !== state) continue;
    const at = (jobsLeft - 1) * rowLength;
    try {
      prepare?.();
      const routine = routines[names[rows[at]] as keyof SliceRoutines] as (...fields: number[]) => number;
      rows[at] = routine(...rows.subarray(at + 1, at + rowLength));
    } catch {
      Atomics.store(hasFailed, 0, 1);
    }
    if (Atomics.sub(unfinished, 0, 1) === 1) Atomics.notify(unfinished, 0);
  }
}

export interface WorkerData {
  readonly queue: JobQueue;
  readonly module: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
  readonly threadIndex: number;
  /** The size of each worker's scratch area. These areas are at the end of the memory. */
  readonly scratchBytes: number;
  /** How many times to poll for the next batch before sleeping. */
  readonly spins: number;
}

export function runWorker(take: typeof takeJobs): never {
  const { parentPort, workerData } = process.getBuiltinModule('node:worker_threads');
  const { queue, module, memory, threadIndex, scratchBytes, spins }: WorkerData = workerData;
  const routines = new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as SliceRoutines;
  parentPort?.postMessage('ready');
  for (;;) {
    const lastState = take(queue, routines, threadIndex, (): void => {
      // A thread may not see at once that another has grown the memory. Growing it by 0 pages updates its view.
      if (memory.buffer.byteLength < queue.memoryBytes[0]) memory.grow(0);
      routines.bindThread(threadIndex, queue.memoryBytes[0] - threadIndex * scratchBytes);
    });
    for (let i = 0; i < spins && Atomics.load(queue.pending, 0) === lastState; i++);
    Atomics.wait(queue.pending, 0, lastState);
  }
}
