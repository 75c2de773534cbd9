// Logarithms to any base, which are exact where they are rational.
import { BXCError } from '@bxc/arithmetic';
import { natural } from '@bxc/arithmetic/natural';
import { type Rational, rational } from '@bxc/arithmetic/rational';
import type { Ball } from '../ball/ball.ts';
import { centreOf } from '../ball/conversion.ts';
import { PrecisionContext } from '../ball/precision-context.ts';
import { cachedConstant } from '../elementary/constants.ts';
import { ln } from '../elementary/exponential.ts';
import { nearestFraction } from '../whole/fractions.ts';
import { exactRoot, heightBits } from './exact-root.ts';
import type { Outcome } from './outcome.ts';
import { checkDomain, POSITIVE } from './unary.ts';

export function logarithmBaseError(): BXCError {
  return new BXCError('OUT_OF_RANGE', 'The base of a logarithm must be above 0, and cannot be 1.');
}

/** The logarithm of a small whole base is cached, because loops ask for it again and again. */
function lnOfBase(ctx: PrecisionContext, base: Rational): Ball {
  const compute = (highPrecision: PrecisionContext): Ball => ln(highPrecision, highPrecision.from(base));
  const isSmall = rational.isInteger(base) && base.exponent === 0 && base.magnitude.length === 1;
  return isSmall ? cachedConstant(ctx, `ln ${base.magnitude[0]}`, compute) : compute(ctx);
}

/**
 * The logarithm is p/q in lowest terms just when base = c^q and x = c^p for a rational c. So q is at most the base's
 * length in bits, and an estimate to within 1 ÷ 2q² leaves one candidate, which is then tried exactly.
 */
function exactLogarithm(x: Rational, base: Rational, enclose: (ctx: PrecisionContext) => Ball): Rational | undefined {
  const { radix } = x;
  const maxDenominator = Math.ceil(heightBits(base));
  const maxLog2Error = -2 * Math.log2(maxDenominator) - 20;
  let ctx = new PrecisionContext(radix, 16 - maxLog2Error);
  let estimate = enclose(ctx);
  while (!(estimate.error < maxLog2Error)) {
    // The numerator p is at most the length of x in bits, so a larger logarithm cannot be rational.
    if (ctx.log2Lower(estimate) > Math.log2(heightBits(x))) return undefined;
    ctx = ctx.withExtraBits(ctx.bits);
    estimate = enclose(ctx);
  }
  const candidate = nearestFraction(centreOf(ctx, estimate), natural.fromSafeInteger(radix, maxDenominator));
  const difference = ctx.subtract(estimate, ctx.from(candidate));
  if (candidate.sign === 0 || ctx.hasKnownSign(difference)) return undefined;
  const { numerator, denominator } = rational.lowestTerms(candidate);
  const rootOfBase = exactRoot(base, natural.approximate(radix, denominator));
  const rootOfX = rootOfBase && exactRoot(x, natural.approximate(radix, numerator));
  return rootOfX && rational.compare(rational.power(rootOfBase, candidate.sign), rootOfX) === 0 ? candidate : undefined;
}

export function logarithmOutcome(x: Rational, base: Rational): Outcome {
  const one = rational.fromSafeInteger(x.radix, 1);
  checkDomain('log', POSITIVE, x);
  if (base.sign <= 0 || rational.compare(base, one) === 0) throw logarithmBaseError();
  if (rational.compare(x, one) === 0) return rational.fromSafeInteger(x.radix, 0);
  const enclose = (ctx: PrecisionContext): Ball => ctx.divide(ln(ctx, ctx.from(x)), lnOfBase(ctx, base));
  return exactLogarithm(x, base, enclose) ?? { enclose };
}
