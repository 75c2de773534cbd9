// The queue on which jobs are posted. A job is one call of the kernel, so a worker needs none of the engine's other code.
// Workers are started from the text of the two functions below, which therefore use nothing from outside themselves.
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

/** A job's row: the index of its name, which its result replaces, and then its arguments. */
const ROW_LENGTH = 12;
const MAX_JOBS = 2 ** 13;

export interface JobQueue {
  /**
   * The low 16 bits count the jobs that nobody has taken, and the rest the threads that may take them. They share a
   * word so that one atomic exchange checks both.
   */
  readonly pending: Int32Array;
  readonly unfinished: Int32Array;
  /** Not 0 once a job has thrown. */
  readonly faults: Int32Array;
  /** Of the memory, in bytes. */
  readonly size: Float64Array;
  readonly rows: Float64Array;
  readonly rowLength: number;
  readonly names: readonly string[];
}

export function createJobQueue(): JobQueue {
  const counter = (): Int32Array => new Int32Array(new SharedArrayBuffer(64));
  const rows = new Float64Array(new SharedArrayBuffer(8 * ROW_LENGTH * MAX_JOBS));
  const size = new Float64Array(new SharedArrayBuffer(8));
  return {
    size,
    pending: counter(),
    unfinished: counter(),
    faults: counter(),
    rows,
    rowLength: ROW_LENGTH,
    names: JOB_NAMES,
  };
}

/**
 * Does jobs until none is open to this thread, and returns what `pending` then held. A job is read only once it is taken,
 * so one from a later batch is as good.
 */
export function takeJobs(
  { pending, unfinished, faults, rows, rowLength, names }: JobQueue,
  routines: SliceRoutines,
  threadIndex: number,
  prepare?: () => void,
): number {
  for (;;) {
    const state = Atomics.load(pending, 0);
    const left = state & 0xffff;
    if (left === 0 || threadIndex >= state >> 16) return state;
    if (Atomics.compareExchange(pending, 0, state, left === 1 ? 0 : state - 1) !== state) continue;
    const at = (left - 1) * rowLength;
    try {
      prepare?.();
      const routine = routines[names[rows[at]] as keyof SliceRoutines] as (...fields: number[]) => number;
      rows[at] = routine(...rows.subarray(at + 1, at + rowLength));
    } catch {
      Atomics.store(faults, 0, 1);
    }
    if (Atomics.sub(unfinished, 0, 1) === 1) Atomics.notify(unfinished, 0);
  }
}

export interface WorkerData {
  readonly queue: JobQueue;
  readonly module: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
  readonly threadIndex: number;
  /** The scratch of the seats is at the end of the memory. */
  readonly scratchBytes: number;
  /** How often to look for the next batch before sleeping. */
  readonly spins: number;
}

export function runWorker(take: typeof takeJobs): never {
  const { parentPort, workerData } = process.getBuiltinModule('node:worker_threads');
  const { queue, module, memory, threadIndex, scratchBytes, spins }: WorkerData = workerData;
  const routines = new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as SliceRoutines;
  parentPort?.postMessage('ready');
  for (;;) {
    const seen = take(queue, routines, threadIndex, (): void => {
      // This thread learns of the memory's growth in its own time, unless it grows it too.
      if (memory.buffer.byteLength < queue.size[0]) memory.grow(0);
      routines.sit(threadIndex, queue.size[0] - threadIndex * scratchBytes);
    });
    for (let i = 0; i < spins && Atomics.load(queue.pending, 0) === seen; i++);
    Atomics.wait(queue.pending, 0, seen);
  }
}
