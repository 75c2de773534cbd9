// Modular exponentiation by a sliding window (Handbook of Applied Cryptography, algorithm 14.85). Each bit of the
// exponent costs a squaring. With a table of small odd powers, one further product covers a whole window of bits.
import { naturalToDigits } from '../digits.ts';
import { isOne, type Natural, ONE, ZERO } from '../natural.ts';
import { type Radix, radixOf } from '../radix.ts';
import { rebase } from '../rebase.ts';
import { createMultiplier } from './multiplier.ts';

/** The exponent lengths, in bits, at which widening the window by one bit saves more than its larger table costs. */
const WINDOW_THRESHOLD_BITS = [8, 24, 80, 240, 672];

/** x^exponent mod modulus, for x < modulus. */
export function modularPower(radix: Radix, x: Natural, exponent: Natural, modulus: Natural): Natural {
  if (exponent.length === 0) return isOne(modulus) ? ZERO : ONE;
  const binary = radixOf(2);
  const bits = naturalToDigits(binary, rebase(exponent, radix, binary));
  const width = 1 + WINDOW_THRESHOLD_BITS.filter((from: number): boolean => bits.length >= from).length;
  // Slot k holds x^(2k + 1), and the one after those holds the result.
  const result = 2 ** (width - 1);
  const multiplier = createMultiplier(radix, x, modulus, result + 1);
  if (width > 1) multiplier.multiply(0, 0, result);
  for (let slot = 1; slot < result; slot++) multiplier.multiply(slot - 1, result, slot);

  let current = -1;
  for (let start = 0; start < bits.length; ) {
    let end = bits[start] === 0 ? start + 1 : Math.min(start + width, bits.length);
    while (end > start + 1 && bits[end - 1] === 0) end--;
    let run = 0;
    for (; start < end; start++) {
      run = 2 * run + bits[start];
      if (current < 0) continue;
      multiplier.multiply(current, current, result);
      current = result;
    }
    if (current < 0) current = run >> 1;
    else if (run > 0) multiplier.multiply(result, run >> 1, result);
  }
  return multiplier.finish(current);
}
