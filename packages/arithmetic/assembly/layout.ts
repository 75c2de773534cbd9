// As in src/kernel/routines.ts.
export const TWIDDLES: usize = 1024;
export const TWIDDLE_BYTES: usize = 96;
export const SYMBOL_TABLE: usize = 0;

/** Which of the threads on this memory runs this instance, and where its first kilobyte of scratch is. */
export let threadIndex: usize = 0;
export let scratchBase: usize = 0;

export function bindThread(newThreadIndex: usize, newScratchBase: usize): void {
  threadIndex = newThreadIndex;
  scratchBase = newScratchBase;
}
