// Decides which work is shared, and when a crew is started and dismissed.
import { BXCError } from '@bxc/arithmetic';
import { describe } from '@bxc/arithmetic/errors';
import { KEPT_BYTES, type LongRoutines, setTeam, type Workspace } from '@bxc/arithmetic/kernel';
import { affordableThreads, MAX_DEFAULT_THREADS, MAX_THREADS } from './capacity.ts';
import { Crew } from './crew.ts';

export { MAX_DEFAULT_THREADS, MAX_THREADS };

/** Measured. Below this, a transform's steps are over before a thread has woken. */
const SHARED_FROM_BYTES = 2 ** 19;
/** Shared memory cannot shrink and an idle worker collects nothing, so a crew with much of it goes after this long. */
const IDLE_MS = 1000;
const MOST_LOSSES = 3;

let wanted: number | undefined;
let threads: number | undefined;
let crew: Crew | undefined;
let bytesBeforeStart = 0;
let losses = 0;
let idleTimer: NodeJS.Timeout | undefined;

async function dismiss(): Promise<void> {
  const ending = crew?.dismiss();
  crew = undefined;
  await ending;
}

function activeCrew(): Crew | undefined {
  if (crew?.workspace.isAbandoned) {
    losses += crew.isOutOfMemory ? MOST_LOSSES : 1;
    void dismiss();
  }
  if (crew || threads === 1 || losses >= MOST_LOSSES) return crew;
  try {
    threads ??= affordableThreads(wanted);
    if (threads > 1) crew = new Crew(threads);
  } catch {
    // No WebAssembly, no shared memory, no `getBuiltinModule`, or no permission to start a worker.
    losses = MOST_LOSSES;
  }
  return crew;
}

function workspaceFor(bytes: number): Workspace<LongRoutines> | undefined {
  if (bytes < SHARED_FROM_BYTES) return undefined;
  bytesBeforeStart -= bytes;
  const active = bytesBeforeStart > 0 ? undefined : activeCrew();
  if (!active) return undefined;
  // A timer runs only between operations. The global one may be a stand-in with no `unref`, as under jsdom.
  idleTimer ??= process
    .getBuiltinModule('node:timers')
    .setTimeout((): void => {
      if (crew && crew.workspace.bytes.length > KEPT_BYTES) void dismiss();
    }, IDLE_MS)
    .unref();
  idleTimer.refresh();
  return active.workspace;
}

/** Workers start once long operations have worked on that many bytes. It settles when any earlier ones have ended. */
export function offerThreads(count: number | undefined, afterBytes: number): Promise<void> {
  if (count !== undefined && !(Number.isInteger(count) && count >= 1 && count <= MAX_THREADS)) {
    throw new BXCError(
      'INVALID_ARGUMENT',
      `A count of threads is a whole number from 1 to ${MAX_THREADS}, not ${describe(count)}.`,
    );
  }
  [wanted, threads, bytesBeforeStart, losses] = [count, undefined, afterBytes, 0];
  setTeam(workspaceFor);
  return dismiss();
}

export async function startTeam(): Promise<void> {
  await activeCrew()?.whenReady();
}
