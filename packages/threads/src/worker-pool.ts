// Workers on one shared memory. The calling thread takes jobs too, so a worker that is late or never starts is not missed.
import type { Worker } from 'node:worker_threads';
import {
  compile,
  KERNEL_TEXT,
  type LongRoutines,
  PAGE_BYTES,
  type SliceRoutines,
  spellBytes,
  TWIDDLES,
  Workspace,
} from '@bxc/arithmetic/kernel';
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

const MAX_PAGES = 2 ** 15;
/** The kernel's section of imports, and the same with a shared memory of at most MAX_PAGES. */
const PRIVATE_IMPORT = '020f0103656e76066d656d6f7279020000';
const SHARED_IMPORT = '02120103656e76066d656d6f7279020300808002';
/** About as long as sleeping and waking take. */
const SPINS = 20_000;
/** Patience is counted in short waits, so that a process which was suspended does not use it up. */
const WAIT_MS = 50;
const MIN_TIMEOUT_MS = 2000;

const spellHex = (hex: string): string => spellBytes(Buffer.from(hex, 'hex'));

let module: WebAssembly.Module | undefined;

export class WorkerPool {
  readonly workspace: Workspace<LongRoutines>;
  /** Set once the shared memory could not grow. Another pool would fare no better. */
  isOutOfMemory = false;
  private readonly queue: JobQueue = createJobQueue();
  /** Waking more workers than there are cores would only make them queue for one. */
  private readonly maxWoken: number = Math.ceil(usableCores());
  private readonly routines: SliceRoutines;
  private readonly workers: Worker[] = [];
  private readonly starts: Promise<unknown>[] = [];

  constructor(threads: number) {
    module ??= compile(KERNEL_TEXT.replace(spellHex(PRIVATE_IMPORT), spellHex(SHARED_IMPORT)));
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
        this.queue.size[0] = memory.buffer.byteLength;
        return memory.buffer;
      },
    );
    this.workspace.seats = threads;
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
    this.starts.push(
      new Promise((resolve) => worker.once('message', resolve).on('error', resolve).once('exit', resolve)),
    );
    worker.unref();
    this.workers.push(worker);
  }

  async whenReady(): Promise<void> {
    // The workers do not keep the process alive, so something must while they start.
    const keepAlive = setInterval((): void => undefined, 2 ** 30);
    await Promise.all(this.starts);
    clearInterval(keepAlive);
  }

  async terminate(): Promise<void> {
    await Promise.all(this.workers.map((worker: Worker) => worker.terminate()));
  }

  /** The results of the jobs, which only the first `threadLimit` threads may do. The last is taken first. */
  private run(jobs: readonly Job[], threadLimit: number): number[] {
    const { queue, workspace } = this;
    if (!workspace.isAbandoned) {
      jobs.forEach(([name, ...fields]: Job, i: number): void => {
        queue.rows[i * queue.rowLength] = JOB_NAMES.indexOf(name);
        queue.rows.set(fields, i * queue.rowLength + 1);
      });
      Atomics.store(queue.unfinished, 0, jobs.length);
      Atomics.store(queue.pending, 0, (threadLimit << 16) | jobs.length);
      // There is no choosing which sleepers wake, so all must if some may not take part.
      Atomics.notify(
        queue.pending,
        0,
        threadLimit < workspace.seats ? Infinity : Math.min(jobs.length - 1, this.maxWoken),
      );
      const start = performance.now();
      takeJobs(queue, this.routines, 0);
      workspace.isAbandoned = !this.waitForWorkers(MIN_TIMEOUT_MS + 4 * (performance.now() - start));
    }
    return jobs.map((_: Job, i: number) => (workspace.isAbandoned ? 0 : queue.rows[i * queue.rowLength]));
  }

  /**
   * A worker's death is told by an event, which cannot come while this thread waits. So one that stays silent is taken
   * for dead. If it is only slow, it writes to a memory that is never used again.
   */
  private waitForWorkers(timeoutMs: number): boolean {
    const { unfinished, faults } = this.queue;
    for (let i = 0; i < SPINS && Atomics.load(unfinished, 0) > 0; i++);
    for (let waited = 0, left = Atomics.load(unfinished, 0); left > 0; ) {
      Atomics.wait(unfinished, 0, left, WAIT_MS);
      const before = left;
      left = Atomics.load(unfinished, 0);
      waited = left < before ? 0 : waited + WAIT_MS;
      if (waited > timeoutMs) return false;
    }
    return Atomics.load(faults, 0) === 0;
  }
}
