// Correct rounding by Ziv's strategy: narrow a value's bounds until both round to the same number. That ends unless the
// value is on a rounding boundary. Boundaries are rational, so every function detects its rational results first.
import { BXCError } from '@bxc/arithmetic';
import { type CheckedPrecision, checkLength, MAX_DIGITS, placesFor } from '@bxc/arithmetic/limits';
import { natural, type Radix } from '@bxc/arithmetic/natural';
import { type Rational, rational } from '@bxc/arithmetic/rational';
import type { Ball } from '../ball/ball.ts';
import { boundsOf } from '../ball/conversion.ts';
import { PrecisionContext } from '../ball/precision-context.ts';

/** A value that can be enclosed in a ball at any precision. */
export interface Enclosure {
  enclose(ctx: PrecisionContext): Ball;
  /**
   * Strict bounds: the value is above `above` and below `below`. They decide cases that no practical precision would,
   * such as that tanh(10^9) is below 1.
   */
  readonly above?: Rational;
  readonly below?: Rational;
  /** Computes the exact value. It is present if the value is rational, but so long that bounds are quicker. */
  exactly?(): Rational;
  /** The approximate number of digits in the exact value. */
  readonly exactLength?: number;
}

/** A function's result before rounding. */
export type Outcome = Rational | Enclosure;

export function isEnclosure(outcome: Outcome): outcome is Enclosure {
  return 'enclose' in outcome;
}

/** With these extra bits, the first attempt fails to decide the rounding about once in 2^GUARD_BITS calls. */
const GUARD_BITS = 12;
/**
 * A long calculation starts with a trial at low precision, to learn whether the result is within the limit on digits.
 */
const MIN_BITS_FOR_TRIAL = 10_000;
const TRIAL_BITS = 128;

/** Rounds a value that is just above x, or just below it. */
function roundBeside(x: Rational, side: -1 | 1, target: CheckedPrecision): Rational {
  const { radix } = x;
  const isTowardsZero = x.sign === -side;
  let leading = x.sign === 0 ? 0 : rational.leadingPlace(x);
  const power = rational.shift(rational.fromSafeInteger(radix, x.sign), leading);
  if (isTowardsZero && rational.compare(x, power) === 0) leading--;
  const places = placesFor(target, leading);
  const halves = rational.scaledFloor(x, places, 2);
  const floor = isTowardsZero && halves.exact ? natural.subtract(radix, halves.floor, natural.ONE) : halves.floor;
  return rational.roundHalves(radix, x.sign || side, { floor, exact: false }, places, target.rounding);
}

/**
 * Rounds a lower (`side` 1) or upper (−1) bound. If a strict bound is tighter, it rounds a value just inside that
 * instead.
 */
function roundBound(
  bound: Rational,
  limits: readonly (Rational | undefined)[],
  side: -1 | 1,
  target: CheckedPrecision,
): Rational {
  let tightest = bound;
  for (const limit of limits) if (limit && rational.compare(limit, tightest) !== -side) tightest = limit;
  return tightest === bound ? rational.round(bound, target) : roundBeside(tightest, side, target);
}

function roundIfDecided(
  ctx: PrecisionContext,
  x: Ball,
  log2LastPlace: number,
  enclosure: Enclosure,
  target: CheckedPrecision,
): Rational | undefined {
  const [low, high] = boundsOf(ctx, x, log2LastPlace - ctx.bits);
  const rounded = rational.round(low, target);
  if (rational.compare(rounded, rational.round(high, target)) === 0) return rounded;
  const zero = ctx.hasKnownSign(x) ? rational.fromSafeInteger(ctx.radix, 0) : undefined;
  const roundedLow = roundBound(low, [enclosure.above, x.sign > 0 ? zero : undefined], 1, target);
  const roundedHigh = roundBound(high, [enclosure.below, x.sign < 0 ? zero : undefined], -1, target);
  return rational.compare(roundedLow, roundedHigh) === 0 ? roundedLow : undefined;
}

function refine(radix: Radix, enclosure: Enclosure, target: CheckedPrecision): Rational {
  const digitBits = Math.log2(radix.base);
  const requestedBits = Math.max(0, target.digits) * digitBits + GUARD_BITS;
  for (let bits = requestedBits > MIN_BITS_FOR_TRIAL ? TRIAL_BITS : Math.max(requestedBits, 40); ; ) {
    const ctx = new PrecisionContext(radix, bits);
    const x = enclosure.enclose(ctx);
    const log2Size = ctx.log2Lower(x);
    const leading = target.significant ? log2Size : 0;
    if (target.significant && !ctx.hasKnownSign(x) && -ctx.log2Upper(x) / digitBits > MAX_DIGITS + 1) {
      // The bounds have underflowed, so the number of zeros is not known.
      const message =
        'The result would have over 100 million zeros after the point, which is the limit. Round to places instead of significant digits.';
      throw new BXCError('LIMIT_EXCEEDED', message);
    }
    checkLength(
      target.significant
        ? Math.max(log2Size, target.digits * digitBits - ctx.log2Upper(x)) / digitBits - 1
        : Math.max(0, log2Size) / digitBits + target.digits,
    );
    // About log₂ of a unit in the last place.
    const log2LastPlace = leading - target.digits * digitBits;
    const rounded = x.error < log2LastPlace ? roundIfDecided(ctx, x, log2LastPlace, enclosure, target) : undefined;
    if (rounded) return rounded;
    const missingBits = x.error - log2LastPlace;
    if (missingBits > 0 && Number.isFinite(missingBits))
      bits += Math.max(missingBits + GUARD_BITS + ctx.limbBits, bits / 8);
    else bits += bits < requestedBits && Number.isFinite(missingBits) ? requestedBits : bits / 2 + 64;
    checkLength(bits / digitBits);
  }
}

/**
 * Returns the correctly rounded outcome. Without a target precision it returns the exact value, or throws `INEXACT`.
 */
export function roundOutcome(
  name: string,
  radix: Radix,
  outcome: Outcome,
  target: CheckedPrecision | undefined,
): Rational {
  if (!isEnclosure(outcome)) return target ? rational.round(outcome, target) : outcome;
  if (target) return refine(radix, outcome, target);
  if (outcome.exactly) return outcome.exactly();
  throw new BXCError('INEXACT', `This result of ${name} is irrational. Give a precision, such as { places: 20 }.`);
}
