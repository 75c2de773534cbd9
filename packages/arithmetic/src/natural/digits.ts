// Counts and shifts the digits of a natural, and converts between limbs and single digits.
import { allocateBytes } from '../limits.ts';
import { allocateLimbs } from '../memory.ts';
import { multiplyByLimb } from './multiply/schoolbook.ts';
import { lowZeroLimbs, type Natural, shiftLimbs, trimmed } from './natural.ts';
import type { Radix } from './radix.ts';

/** Digit values, most significant first. */
export type Digits = Uint8Array | Int32Array;

export function allocateDigits(base: number, length: number): Digits {
  return base <= 256 ? allocateBytes(length) : allocateLimbs(length);
}

export function digitCount({ powers, digitsPerLimb }: Radix, x: Natural, length: number = x.length): number {
  if (length === 0) return 0;
  let topDigits = 1;
  while (powers[topDigits] <= x[length - 1]) topDigits++;
  return (length - 1) * digitsPerLimb + topDigits;
}

/** Counts the trailing zero digits of x > 0. */
export function lowZeroDigits({ powers, digitsPerLimb }: Radix, x: Natural): number {
  const limbs = lowZeroLimbs(x);
  let digits = 0;
  while (x[limbs] % powers[digits + 1] === 0) digits++;
  return limbs * digitsPerLimb + digits;
}

/** ⌊x × base^count⌋, for a count of either sign. */
export function shiftDigits(radix: Radix, x: Natural, count: number): Natural {
  const limbs = Math.floor(count / radix.digitsPerLimb);
  return shiftLimbs(multiplyByLimb(radix, x, radix.powers[count - limbs * radix.digitsPerLimb]), limbs);
}

export function naturalFromDigits({ base, digitsPerLimb }: Radix, digits: ArrayLike<number>): Natural {
  const limbs = allocateLimbs(Math.ceil(digits.length / digitsPerLimb));
  for (let i = 0, end = digits.length; end > 0; i++, end -= digitsPerLimb) {
    let limb = 0;
    for (let at = Math.max(0, end - digitsPerLimb); at < end; at++) limb = limb * base + digits[at];
    limbs[i] = limb;
  }
  return trimmed(limbs);
}

/** Returns the digits of x, padded with leading zeros to `width`. Without padding, zero has no digits. */
export function naturalToDigits(radix: Radix, x: Natural, width = 0): Digits {
  const { base, digitsPerLimb } = radix;
  const length = Math.max(width, digitCount(radix, x));
  const digits = allocateDigits(base, length);
  const bits = (base & (base - 1)) === 0 ? 31 - Math.clz32(base) : 0;
  for (let i = 0, end = length; i < x.length; i++, end -= digitsPerLimb) {
    let at = end - 1;
    let remaining = x[i];
    if (bits > 0) for (; remaining > 0; remaining >>= bits) digits[at--] = remaining & (base - 1);
    while (remaining > 0) {
      const high = (remaining / base) | 0;
      digits[at--] = remaining - high * base;
      remaining = high;
    }
  }
  return digits;
}
