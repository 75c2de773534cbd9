// Finds the period of 1/m by long division, without factoring m. The period is the first k > 0 at which the remainder,
// base^k mod m, is 1 again. One division gives many limbs but not the remainders between them, so those are tracked
// modulo a small prime: each is the previous one times the limb base, minus the quotient's limb times m. A remainder is
// computed in full only when its residue matches.
import { type Natural, natural, type Radix } from '@bxc/arithmetic/natural';

/** A safe prime, so that no base has a short cycle modulo it. Below 2^26, so that a product is exact in a double. */
const PRIME = 67_108_187;
/** The most limbs that one division gives, unless the modulus is longer. */
const MAX_BLOCK_LIMBS = 2 ** 16;

const reduce = (x: number): number => x - Math.floor(x / PRIME) * PRIME;

/**
 * Returns the order of the base modulo a larger number that is coprime to it, or undefined if that exceeds `maxDigits`.
 */
export function searchPeriod(radix: Radix, modulus: Natural, maxDigits: number): number | undefined {
  const { limb, digitsPerLimb, powers } = radix;
  const minusModulus =
    PRIME - modulus.reduceRight((sum: number, currentLimb: number) => reduce(sum * limb + currentLimb), 0);
  // The division may pass the period by j digits of a limb, and the remainder is then base^j.
  const largestPower = powers[digitsPerLimb - 1];
  const maxLimbs = Math.ceil(maxDigits / digitsPerLimb);
  let remainder = natural.ONE;
  let residue = 1;
  for (let done = 0; done < maxLimbs; ) {
    const count = Math.min(maxLimbs - done, Math.max(modulus.length + 1, MAX_BLOCK_LIMBS));
    const block = natural.divide(radix, natural.shiftLimbs(remainder, count), modulus);
    const { quotient } = block;
    for (let step = 1; step <= count; step++) {
      const currentLimb = count - step < quotient.length ? quotient[count - step] : 0;
      residue = reduce(residue * limb + currentLimb * minusModulus);
      if (residue > largestPower || !powers.includes(residue)) continue;
      const fullRemainder = natural.remainder(radix, natural.shiftLimbs(remainder, step), modulus);
      const excess = fullRemainder.length === 1 ? powers.indexOf(fullRemainder[0]) : -1;
      if (excess >= 0) return (done + step) * digitsPerLimb - excess;
    }
    remainder = block.remainder;
    done += count;
  }
  return undefined;
}
