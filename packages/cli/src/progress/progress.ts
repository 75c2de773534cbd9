import { isTerminal } from '../os/descriptors.ts';
import { installedPath } from '../os/installation.ts';
import { createBoard, ERASE_LINE, Slot, withLock } from './board.ts';

const isWanted = isTerminal(2) && process.env.TERM !== 'dumb';
let board: Int32Array | undefined;
let stretches = 0;

function startDrawing(): Int32Array {
  // Loading threads takes time, which a run with no terminal should not pay.
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  const workerData = createBoard();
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
  if (!isWanted) return;
  board ??= startDrawing();
  Atomics.store(board, Slot.line, line);
  if (Atomics.load(board, Slot.stretch) === 0) Atomics.store(board, Slot.stretch, ++stretches);
}

/** Ends the stretch of work and leaves the terminal's line clear. */
export function hideProgress(): void {
  const shared = board;
  if (!shared) return;
  withLock(shared, () => {
    Atomics.store(shared, Slot.stretch, 0);
    if (Atomics.exchange(shared, Slot.isDrawn, 0)) process.stderr.write(ERASE_LINE);
  });
}
