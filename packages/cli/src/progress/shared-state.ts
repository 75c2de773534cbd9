// Arithmetic blocks the thread that does it, so another thread draws progress. This is the memory that they share.

export const Slot = {
  /** Held by whichever thread writes to the terminal. */
  lock: 0,
  /** 0 at rest. Each stretch of work has a number of its own. */
  task: 1,
  isDrawn: 2,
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
