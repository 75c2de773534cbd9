// Decides which operations use the worker pool, and when the pool is started and terminated.
import { BXCError } from '@bxc/arithmetic';
import { describe } from '@bxc/arithmetic/errors';
import { KEPT_BYTES, type LongRoutines, setSharedWorkspaceProvider, type Workspace } from '@bxc/arithmetic/kernel';
import { affordableThreads, MAX_DEFAULT_THREADS, MAX_THREADS } from './capacity.ts';
import { WorkerPool } from './worker-pool.ts';

export { MAX_DEFAULT_THREADS, MAX_THREADS };

/** On less data than this, a step of a transform was measured to finish before a worker wakes. */
const MIN_PARALLEL_BYTES = 2 ** 19;
/** Shared memory cannot shrink, so a pool that holds a lot of it is terminated after being idle for this long. */
const IDLE_MS = 1000;
const MAX_FAILURES = 3;

let requested: number | undefined;
let threads: number | undefined;
let pool: WorkerPool | undefined;
let bytesBeforeStart = 0;
let failures = 0;
let idleTimer: NodeJS.Timeout | undefined;

async function terminate(): Promise<void> {
  const termination = pool?.terminate();
  pool = undefined;
  await termination;
}

function activePool(): WorkerPool | undefined {
  if (pool?.workspace.isAbandoned) {
    failures += pool.isOutOfMemory ? MAX_FAILURES : 1;
    void terminate();
  }
  if (pool || threads === 1 || failures >= MAX_FAILURES) return pool;
  try {
    threads ??= affordableThreads(requested);
    if (threads > 1) pool = new WorkerPool(threads);
  } catch {
    // No WebAssembly, no shared memory, no `getBuiltinModule`, or no permission to start a worker.
    failures = MAX_FAILURES;
  }
  return pool;
}

function workspaceFor(bytes: number): Workspace<LongRoutines> | undefined {
  if (bytes < MIN_PARALLEL_BYTES) return undefined;
  bytesBeforeStart -= bytes;
  const active = bytesBeforeStart > 0 ? undefined : activePool();
  if (!active) return undefined;
  // A timer runs only between operations. The global one may be a stand-in with no `unref`, as under jsdom.
  idleTimer ??= process
    .getBuiltinModule('node:timers')
    .setTimeout((): void => {
      if (pool && pool.workspace.bytes.length > KEPT_BYTES) void terminate();
    }, IDLE_MS)
    .unref();
  idleTimer.refresh();
  return active.workspace;
}

/**
 * Allows `count` threads, which start once long operations have processed `afterBytes` bytes. The promise resolves when
 * the workers of any earlier pool have exited.
 */
export function offerThreads(count: number | undefined, afterBytes: number): Promise<void> {
  if (count !== undefined && !(Number.isInteger(count) && count >= 1 && count <= MAX_THREADS)) {
    throw new BXCError(
      'INVALID_ARGUMENT',
      `The number of threads must be a whole number from 1 to ${MAX_THREADS}, not ${describe(count)}.`,
    );
  }
  [requested, threads, bytesBeforeStart, failures] = [count, undefined, afterBytes, 0];
  setSharedWorkspaceProvider(workspaceFor);
  return terminate();
}

export async function startPool(): Promise<void> {
  await activePool()?.whenReady();
}
