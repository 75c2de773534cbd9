// Shows and hides the progress line on a terminal.
import { isTerminal } from '../os/descriptors.ts';
import { installedPath } from '../os/installation.ts';
import { createSharedState, ERASE_LINE, Slot, withLock } from './shared-state.ts';

const isEnabled = isTerminal(2) && process.env.TERM !== 'dumb';
let state: Int32Array | undefined;
let taskCount = 0;

function startDrawing(): Int32Array {
  // Loading worker_threads takes time, so it is loaded only when there is a terminal.
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  const workerData = createSharedState();
  try {
    const worker = new Worker(installedPath('cli-progress.cjs'), { workerData, stdout: true, stderr: true });
    worker.on('error', () => undefined).unref();
  } catch {
    // If the worker is not permitted or fails later, the command continues without a progress line.
  }
  return workerData;
}

/** Records that a task is running, at this line of the input. A terminal shows it once the task has lasted a second. */
export function showProgress(line = 0): void {
  if (!isEnabled) return;
  state ??= startDrawing();
  Atomics.store(state, Slot.line, line);
  if (Atomics.load(state, Slot.task) === 0) Atomics.store(state, Slot.task, ++taskCount);
}

/** Ends the current task and erases the progress line. */
export function hideProgress(): void {
  const shared = state;
  if (!shared) return;
  withLock(shared, () => {
    Atomics.store(shared, Slot.task, 0);
    if (Atomics.exchange(shared, Slot.isDrawn, 0)) process.stderr.write(ERASE_LINE);
  });
}
