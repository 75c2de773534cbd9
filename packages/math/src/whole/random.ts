import { BXCError, type BXCNumber, type BXCValue } from '@bxc/arithmetic';
import { describe } from '@bxc/arithmetic/errors';
import { allocateLimbs, natural, radixOf, rebase } from '@bxc/arithmetic/natural';
import { numberOf, rational, rationalOf } from '@bxc/arithmetic/rational';
import { wholeAtLeast } from './arguments.ts';

/**
 * With these extra limbs, any two results' probabilities differ by a fraction of at most 2^−104, with no rejection
 * sampling.
 */
const SPARE_LIMBS = 4;

/**
 * Returns a uniformly random whole number from 0 to n − 1, in the base of n.
 *
 * @param random Returns a number from 0 to below 1, of which 26 bits are used. The default is `Math.random`, which is
 * not suitable for cryptography.
 * @throws {BXCError} `INVALID_ARGUMENT` if n is not a whole number, or `random` is not such a function. `OUT_OF_RANGE`
 * if n is below 1.
 * @example
 * randomBelow(100, () => 0.5); // → 50
 */
export function randomBelow(n: BXCValue, random: () => number = Math.random): BXCNumber {
  const bound = rationalOf(wholeAtLeast(1, n, 'The argument of randomBelow'));
  if (typeof random !== 'function')
    throw new BXCError('INVALID_ARGUMENT', `random must be a function, not ${describe(random)}.`);
  const binary = radixOf(2);
  const bits = rebase(rational.wholeMagnitude(bound), bound.radix, binary);
  const fraction = allocateLimbs(bits.length + SPARE_LIMBS);
  for (let i = fraction.length - 1; i >= 0; i--) {
    const drawn = random();
    if (typeof drawn !== 'number' || !(drawn >= 0 && drawn < 1)) {
      throw new BXCError(
        'INVALID_ARGUMENT',
        `random must return a number that is at least 0 and less than 1, not ${describe(drawn)}.`,
      );
    }
    fraction[i] = drawn * binary.limb;
  }
  const scaled = natural.shiftLimbs(natural.multiply(binary, bits, natural.trimmed(fraction)), -fraction.length);
  return numberOf(rational.fromNatural(bound.radix, rebase(scaled, binary, bound.radix)));
}
