// Worker threads that share one memory. The calling thread runs jobs too, so the work gets done even if a worker starts
// late or never.
import type { Worker } from 'node:worker_threads';
import {
  compile,
  type LongRoutines,
  PAGE_BYTES,
  type SliceRoutines,
  TWIDDLES,
  Workspace,
} from '@bxc/arithmetic/kernel';
import { MAX_PAGES, SHARED_KERNEL_TEXT } from './binary.generated.ts';
import { usableCores } from './capacity.ts';
import {
  createJobQueue,
  JOB_NAMES,
  type Job,
  type JobQueue,
  runWorker,
  takeJobs,
  type WorkerData,
} from './job-queue.ts';
import { slicedRoutines } from './slices.ts';

/** Polling this many times takes about as long as going to sleep and waking up. */
const SPINS = 20_000;
/** The timeout is counted in short waits, so that it does not expire while the process is suspended. */
const WAIT_MS = 50;
const MIN_TIMEOUT_MS = 2000;

let module: WebAssembly.Module | undefined;

export class WorkerPool {
  readonly workspace: Workspace<LongRoutines>;
  /** Set when the shared memory fails to grow. A new pool would fail in the same way. */
  isOutOfMemory = false;
  private readonly queue: JobQueue = createJobQueue();
  /** Waking more workers than there are cores would only make them queue for one. */
  private readonly maxWoken: number = Math.ceil(usableCores());
  private readonly routines: SliceRoutines;
  private readonly workers: Worker[] = [];
  private readonly startups: Promise<unknown>[] = [];

  constructor(threads: number) {
    module ??= compile(SHARED_KERNEL_TEXT);
    const memory = new WebAssembly.Memory({ initial: 0, maximum: MAX_PAGES, shared: true });
    this.routines = new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as SliceRoutines;
    this.workspace = new Workspace(
      slicedRoutines(this.routines, threads, (jobs: readonly Job[], threadLimit = threads) =>
        this.run(jobs, threadLimit),
      ),
      (bytes: number): ArrayBufferLike => {
        try {
          memory.grow(Math.ceil((bytes - memory.buffer.byteLength) / PAGE_BYTES));
        } catch (error) {
          this.isOutOfMemory = this.workspace.isAbandoned = true;
          throw error;
        }
        this.queue.memoryBytes[0] = memory.buffer.byteLength;
        return memory.buffer;
      },
    );
    this.workspace.threadCount = threads;
    for (let threadIndex = 1; threadIndex < threads; threadIndex++)
      this.spawn({ queue: this.queue, module, memory, threadIndex, scratchBytes: TWIDDLES, spins: SPINS });
  }

  private spawn(workerData: WorkerData): void {
    const { Worker } = process.getBuiltinModule('node:worker_threads');
    let worker: Worker;
    try {
      worker = new Worker(`(${runWorker})(${takeJobs})`, {
        eval: true,
        workerData,
        execArgv: [],
        env: {},
        stdout: true,
        stderr: true,
      });
    } catch (error) {
      if (this.workers.length === 0) throw error;
      return;
    }
    this.startups.push(
      new Promise((resolve) => worker.once('message', resolve).on('error', resolve).once('exit', resolve)),
    );
    worker.unref();
    this.workers.push(worker);
  }

  async whenReady(): Promise<void> {
    // The workers do not keep the process alive, so something must while they start.
    const keepAlive = setInterval((): void => undefined, 2 ** 30);
    await Promise.all(this.startups);
    clearInterval(keepAlive);
  }

  async terminate(): Promise<void> {
    await Promise.all(this.workers.map((worker: Worker) => worker.terminate()));
  }

  /** Runs the jobs on the first `threadLimit` threads, last job first, and returns their results. */
  private run(jobs: readonly Job[], threadLimit: number): number[] {
    const { queue, workspace } = this;
    if (!workspace.isAbandoned) {
      jobs.forEach(([name, ...fields]: Job, i: number): void => {
        queue.rows[i * queue.rowLength] = JOB_NAMES.indexOf(name);
        queue.rows.set(fields, i * queue.rowLength + 1);
      });
      Atomics.store(queue.unfinished, 0, jobs.length);
      Atomics.store(queue.pending, 0, (threadLimit << 16) | jobs.length);
      // Atomics.notify cannot choose which workers wake, so all must be woken when some may not take jobs.
      Atomics.notify(
        queue.pending,
        0,
        threadLimit < workspace.threadCount ? Infinity : Math.min(jobs.length - 1, this.maxWoken),
      );
      const start = performance.now();
      takeJobs(queue, this.routines, 0);
      workspace.isAbandoned = !this.waitForWorkers(MIN_TIMEOUT_MS + 4 * (performance.now() - start));
    }
    return jobs.map((_: Job, i: number) => (workspace.isAbandoned ? 0 : queue.rows[i * queue.rowLength]));
  }

  /**
   * Returns whether every job succeeded. A worker's exit is reported by an event, which cannot arrive while this thread
   * blocks, so a timeout counts as a failure. If the worker was only slow, it writes to a memory that is never used
   * again.
   */
  private waitForWorkers(timeoutMs: number): boolean {
    const { unfinished, hasFailed } = this.queue;
    for (let i = 0; i < SPINS && Atomics.load(unfinished, 0) > 0; i++);
    for (let waited = 0, jobsLeft = Atomics.load(unfinished, 0); jobsLeft > 0; ) {
      Atomics.wait(unfinished, 0, jobsLeft, WAIT_MS);
      const previousJobsLeft = jobsLeft;
      jobsLeft = Atomics.load(unfinished, 0);
      waited = jobsLeft < previousJobsLeft ? 0 : waited + WAIT_MS;
      if (waited > timeoutMs) return false;
    }
    return Atomics.load(hasFailed, 0) === 0;
  }
}
