import type { BXCNumber } from '@bxc/arithmetic';
import { digitsOf } from '../paper/digits.ts';

export const BYTE = 8;

/** A wider word gets no grid. */
export const MAX_PAPER_BITS = 128;

/** The pattern of a whole number in a word, from the left. */
export function bitsOf(value: BXCNumber, bits: number): number[] {
  return digitsOf(value.asUintN(bits).toBase(2), bits).whole;
}
