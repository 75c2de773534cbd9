// The layout of the kernel's memory. These constants must match src/kernel/routines.ts.
export const TWIDDLES: usize = 1024;
export const TWIDDLE_BYTES: usize = 96;
export const SYMBOL_TABLE: usize = 0;

/** The index of the thread that runs this instance, and the address of that thread's kilobyte of scratch space. */
export let threadIndex: usize = 0;
export let scratchBase: usize = 0;

export function bindThread(newThreadIndex: usize, newScratchBase: usize): void {
  threadIndex = newThreadIndex;
  scratchBase = newScratchBase;
}
