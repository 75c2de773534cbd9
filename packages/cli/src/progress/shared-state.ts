// The memory shared with the thread that draws the progress line. The main thread cannot draw it while it computes.

export const Slot = {
  /** Held by whichever thread writes to the terminal. */
  lock: 0,
  /** 0 when idle. Otherwise a number that is new for each task, so that the worker can restart its timer. */
  task: 1,
  /** 1 while the progress line is on the screen. */
  isDrawn: 2,
  /** The line of the input that is being processed, or 0 if there is none. */
  line: 3,
} as const;

export const ERASE_LINE = '\r\x1b[K';

export function createSharedState(): Int32Array {
  return new Int32Array(new SharedArrayBuffer(Object.keys(Slot).length * Int32Array.BYTES_PER_ELEMENT));
}

export function withLock(state: Int32Array, work: () => void): void {
  while (Atomics.compareExchange(state, Slot.lock, 0, 1) !== 0) Atomics.wait(state, Slot.lock, 1);
  try {
    work();
  } finally {
    Atomics.store(state, Slot.lock, 0);
    Atomics.notify(state, Slot.lock);
  }
}
