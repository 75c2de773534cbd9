export { Accumulator } from './accumulator.ts';
export { BXCNumber, type BXCValue } from './bxc-number.ts';
export { BXCError, type BXCErrorCode } from './errors.ts';
export { ops } from './ops.ts';
export type { Precision, Rounding } from './rational/precision.ts';
