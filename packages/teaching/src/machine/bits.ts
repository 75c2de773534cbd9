import type { BXCNumber } from '@bxc/arithmetic';
import { digitsOf } from '../paper/digits.ts';

/** The number of bits in a byte. */
export const BYTE = 8;

/** A word with more bits than this gets no grid. */
export const MAX_PAPER_BITS = 128;

/** Returns an integer's two's complement bits in a word, highest first. */
export function bitsOf(value: BXCNumber, bits: number): number[] {
  return digitsOf(value.asUintN(bits).toBase(2), bits).whole;
}
