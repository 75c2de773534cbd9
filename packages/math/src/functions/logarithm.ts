import { BXCError } from '@bxc/arithmetic';
import { natural } from '@bxc/arithmetic/natural';
import { type Rational, rational } from '@bxc/arithmetic/rational';
import type { Ball } from '../ball/ball.ts';
import { centreOf } from '../ball/conversion.ts';
import { Working } from '../ball/working.ts';
import { constant } from '../elementary/constants.ts';
import { ln } from '../elementary/exponential.ts';
import { nearestFraction } from '../whole/fractions.ts';
import { exactRoot, heightBits } from './exact-root.ts';
import type { Outcome } from './outcome.ts';
import { checkDomain, POSITIVE } from './unary.ts';

export function badLogarithmBase(): BXCError {
  return new BXCError('OUT_OF_RANGE', 'The base of a logarithm is above 0, and is not 1.');
}

/** The logarithm of a small whole base is kept, as loops ask for it again and again. */
function lnOfBase(w: Working, base: Rational): Ball {
  const compute = (fine: Working): Ball => ln(fine, fine.from(base));
  const isSmall = rational.isInteger(base) && base.exponent === 0 && base.magnitude.length === 1;
  return isSmall ? constant(w, `ln ${base.magnitude[0]}`, compute) : compute(w);
}

/**
 * The logarithm is p/q in lowest terms just when base = c^q and x = c^p for a rational c. So q is at most the base's
 * length in bits, and an estimate to within 1 ÷ 2q² leaves one candidate, which is then tried exactly.
 */
function exactLogarithm(x: Rational, base: Rational, enclose: (w: Working) => Ball): Rational | undefined {
  const { radix } = x;
  const most = Math.ceil(heightBits(base));
  const needed = -2 * Math.log2(most) - 20;
  let w = new Working(radix, 16 - needed);
  let estimate = enclose(w);
  while (!(estimate.error < needed)) {
    // Likewise p is at most the length of x.
    if (w.lower(estimate) > Math.log2(heightBits(x))) return undefined;
    w = w.more(w.bits);
    estimate = enclose(w);
  }
  const candidate = nearestFraction(centreOf(w, estimate), natural.fromSafeInteger(radix, most));
  const miss = w.subtract(estimate, w.from(candidate));
  if (candidate.sign === 0 || w.isSigned(miss)) return undefined;
  const { numerator, denominator } = rational.lowestTerms(candidate);
  const ofBase = exactRoot(base, natural.approximate(radix, denominator));
  const ofX = ofBase && exactRoot(x, natural.approximate(radix, numerator));
  return ofX && rational.compare(rational.power(ofBase, candidate.sign), ofX) === 0 ? candidate : undefined;
}

export function logarithmOutcome(x: Rational, base: Rational): Outcome {
  const one = rational.fromSafeInteger(x.radix, 1);
  checkDomain('log', POSITIVE, x);
  if (base.sign <= 0 || rational.compare(base, one) === 0) throw badLogarithmBase();
  if (rational.compare(x, one) === 0) return rational.fromSafeInteger(x.radix, 0);
  const enclose = (w: Working): Ball => w.divide(ln(w, w.from(x)), lnOfBase(w, base));
  return exactLogarithm(x, base, enclose) ?? { enclose };
}
