// As in src/kernel/routines.ts.
export const TWIDDLES: usize = 1024;
export const TWIDDLE_BYTES: usize = 96;
export const SYMBOL_TABLE: usize = 0;
