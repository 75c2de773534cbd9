import { isTerminal } from '../os/descriptors.ts';
import { installedPath } from '../os/installation.ts';
import { createSharedState, ERASE_LINE, Slot, withLock } from './shared-state.ts';

const isEnabled = isTerminal(2) && process.env.TERM !== 'dumb';
let state: Int32Array | undefined;
let taskCount = 0;

function startDrawing(): Int32Array {
  // Loading threads takes time, which a run with no terminal should not pay.
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  const workerData = createSharedState();
  try {
    const worker = new Worker(installedPath('cli-progress.cjs'), { workerData, stdout: true, stderr: true });
    worker.on('error', () => undefined).unref();
  } catch {
    // Whether the worker is forbidden or fails later, the work goes on without its progress line.
  }
  return workerData;
}

/** Says that work is going on, at this line of the input. A terminal shows it once it has lasted a second. */
export function showProgress(line = 0): void {
  if (!isEnabled) return;
  state ??= startDrawing();
  Atomics.store(state, Slot.line, line);
  if (Atomics.load(state, Slot.task) === 0) Atomics.store(state, Slot.task, ++taskCount);
}

/** Ends the stretch of work and leaves the terminal's line clear. */
export function hideProgress(): void {
  const shared = state;
  if (!shared) return;
  withLock(shared, () => {
    Atomics.store(shared, Slot.task, 0);
    if (Atomics.exchange(shared, Slot.isDrawn, 0)) process.stderr.write(ERASE_LINE);
  });
}
