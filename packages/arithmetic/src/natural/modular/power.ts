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
  const resultSlot = 2 ** (width - 1);
  const multiplier = createMultiplier(radix, x, modulus, resultSlot + 1);
  if (width > 1) multiplier.multiply(0, 0, resultSlot);
  for (let slot = 1; slot < resultSlot; slot++) multiplier.multiply(slot - 1, resultSlot, slot);

  let currentSlot = -1;
  for (let start = 0; start < bits.length; ) {
    let end = bits[start] === 0 ? start + 1 : Math.min(start + width, bits.length);
    while (end > start + 1 && bits[end - 1] === 0) end--;
    let windowValue = 0;
    for (; start < end; start++) {
      windowValue = 2 * windowValue + bits[start];
      if (currentSlot < 0) continue;
      multiplier.multiply(currentSlot, currentSlot, resultSlot);
      currentSlot = resultSlot;
    }
    if (currentSlot < 0) currentSlot = windowValue >> 1;
    else if (windowValue > 0) multiplier.multiply(resultSlot, windowValue >> 1, resultSlot);
  }
  return multiplier.finish(currentSlot);
}
