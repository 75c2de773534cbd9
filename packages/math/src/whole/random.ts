import { BXCError, type BXCNumber, type BXCValue } from '@bxc/arithmetic';
import { describe } from '@bxc/arithmetic/errors';
import { allocateLimbs, natural, radixOf, rebase } from '@bxc/arithmetic/natural';
import { numberOf, rational, rationalOf } from '@bxc/arithmetic/rational';
import { wholeAtLeast } from './arguments.ts';

/** They bring the chances of any two results within 2^−104 of each other, with no draw thrown away. */
const SPARE_LIMBS = 4;

/** A whole number from 0 to below n, each as likely. `random` is like `Math.random`, and gives 26 bits a call. */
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
      throw new BXCError('INVALID_ARGUMENT', `random must give a number from 0 to below 1, not ${describe(drawn)}.`);
    }
    fraction[i] = drawn * binary.limb;
  }
  const scaled = natural.shiftLimbs(natural.multiply(binary, bits, natural.trimmed(fraction)), -fraction.length);
  return numberOf(rational.fromNatural(bound.radix, rebase(scaled, binary, bound.radix)));
}
