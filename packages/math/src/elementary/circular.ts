// Trigonometric functions on balls. They are computed from the squared chord, 2 − 2 cos θ, because it keeps its
// relative precision when θ is small.
import { BXCError } from '@bxc/arithmetic';
import { MAX_DIGITS } from '@bxc/arithmetic/limits';
import { natural } from '@bxc/arithmetic/natural';
import {
  abs,
  type Ball,
  centre,
  EXACT,
  negate,
  negateIfNegative,
  ONE,
  smallInteger,
  topExponent,
  UNKNOWN,
  widen,
  ZERO,
} from '../ball/ball.ts';
import { nearDouble, toDouble } from '../ball/conversion.ts';
import type { PrecisionContext } from '../ball/precision-context.ts';
import { pi } from './constants.ts';
import { ODD_RECIPROCALS } from './exponential.ts';
import { nearZero } from './near-zero.ts';
import { contextForGuess, countHalvings, splitForBitBurst } from './reduction.ts';
import { type Series, sumByRectangles, sumBySplitting } from './series.ts';

/** The squared chord is θ² times this series in −θ². */
const CHORD: Series = {
  divisors: [
    [2, 1],
    [2, 2],
  ],
};
const TWO: Ball = /* @__PURE__ */ smallInteger(2);
const FOUR: Ball = /* @__PURE__ */ smallInteger(4);

/** This is log₂ 1.6. An angle below 1.6 needs no reduction by multiples of π/2. */
const MAX_UNREDUCED_LOG2 = 0.678;

function squaredChordBySeries(sum: typeof sumByRectangles, ctx: PrecisionContext, angle: Ball): Ball {
  const square = ctx.multiply(angle, angle);
  return ctx.multiply(square, sum(ctx, CHORD, negate(square)));
}

function doubleAngleChord(ctx: PrecisionContext, chord: Ball): Ball {
  return ctx.multiply(chord, ctx.subtract(FOUR, chord));
}

/** 2 |sin θ|, which is the chord of 2θ. */
function twiceSine(ctx: PrecisionContext, chord: Ball): Ball {
  return ctx.sqrt(doubleAngleChord(ctx, chord));
}

/**
 * Returns the squared chord of the sum of the pieces and the tail, by the angle addition formulas for u = 2 − 2 cos and
 * s = 2 sin. Every piece is positive, and smaller than the one before.
 */
function chordOfSum(ctx: PrecisionContext, pieces: readonly Ball[], tail: Ball): Ball {
  let u = squaredChordBySeries(sumBySplitting, ctx, pieces[0]);
  let s = twiceSine(ctx, u);
  for (const piece of [...pieces.slice(1), tail]) {
    if (piece.sign === 0 && piece.error === EXACT) break;
    const lowPrecision = ctx.withExtraBits(ctx.log2Upper(piece) - ctx.log2Centre(pieces[0]));
    const v = squaredChordBySeries(piece === tail ? sumByRectangles : sumBySplitting, lowPrecision, piece);
    const t = twiceSine(lowPrecision, v);
    const increase = lowPrecision.add(
      v,
      lowPrecision.halve(lowPrecision.subtract(lowPrecision.multiply(s, t), lowPrecision.multiply(u, v))),
    );
    if (piece !== tail) {
      s = ctx.add(
        s,
        lowPrecision.subtract(
          t,
          lowPrecision.halve(lowPrecision.add(lowPrecision.multiply(s, v), lowPrecision.multiply(t, u))),
        ),
      );
    }
    u = ctx.add(u, increase);
  }
  return u;
}

/** The angle must be exact and below 2. */
function squaredChord(ctx: PrecisionContext, angle: Ball): Ball {
  if (angle.sign === 0) return ZERO;
  const halvings = countHalvings(ctx, angle, 2);
  const highPrecision = ctx.withExtraBits(8);
  const { pieces, tail } = splitForBitBurst(highPrecision, highPrecision.halve(abs(angle), halvings));
  let chord =
    pieces.length > 0
      ? chordOfSum(highPrecision, pieces, tail)
      : squaredChordBySeries(sumByRectangles, highPrecision, tail);
  for (let i = 0; i < halvings; i++) chord = doubleAngleChord(highPrecision, chord);
  return chord;
}

/** An angle as a count of quarter turns, modulo 4, plus a remainder below 1.6. */
interface ReducedAngle {
  readonly quarters: number;
  readonly remainder: Ball;
  /**
   * The squared chord of the remainder's centre. Sine and cosine have slopes of at most 1, so it is enough to add the
   * remainder's error to theirs.
   */
  readonly chord: Ball;
}

/** Returns a context in which an angle of about 2^log2Size still has `ctx.bits` bits after the point. */
export function contextForReduction(ctx: PrecisionContext, log2Size: number): PrecisionContext {
  const reductionContext = ctx.withExtraBits(Math.max(0, log2Size) + 8);
  if (reductionContext.bits <= MAX_DIGITS * Math.log2(ctx.radix.base)) return reductionContext;
  const message =
    'This angle would need over 100 million digits of π, which is the limit. Use a smaller angle or fewer places.';
  throw new BXCError('LIMIT_EXCEEDED', message);
}

function reduce(ctx: PrecisionContext, x: Ball): ReducedAngle {
  if (!(x.error < 0)) return { quarters: 0, remainder: UNKNOWN, chord: UNKNOWN };
  const log2Size = ctx.log2Centre(x);
  if (log2Size < MAX_UNREDUCED_LOG2) return { quarters: 0, remainder: x, chord: squaredChord(ctx, centre(x)) };
  const reductionContext = contextForReduction(ctx, log2Size);
  const halfPi = reductionContext.halve(pi(reductionContext));
  // Any whole count of quarter turns gives a correct result. The nearest one leaves the smallest remainder.
  const countContext = ctx.withExtraBits(log2Size + 16 - ctx.bits);
  const count = centre(
    countContext.truncateAt(countContext.add(countContext.divide(abs(x), halfPi), countContext.halve(ONE)), 0),
  );
  const remainder = negateIfNegative(
    ctx.truncate(reductionContext.subtract(abs(x), reductionContext.multiply(count, halfPi))),
    x.sign,
  );
  const quarters = natural.remainderByLimb(ctx.radix, natural.shiftLimbs(count.magnitude, count.exponent), 4);
  return { quarters: (x.sign * quarters) & 3, remainder, chord: squaredChord(ctx, centre(remainder)) };
}

/** Returns cos(angle − quarterTurnsBack × π/2), which is the cosine for 0 quarter turns and the sine for 1. */
function shiftedCosine(
  ctx: PrecisionContext,
  { quarters, remainder, chord }: ReducedAngle,
  quarterTurnsBack: number,
): Ball {
  const quadrant = (quarters - quarterTurnsBack) & 3;
  const doubledResult =
    quadrant % 2 === 0 ? ctx.subtract(TWO, chord) : negateIfNegative(twiceSine(ctx, chord), remainder.sign);
  return widen(negateIfNegative(ctx.halve(doubledResult), quadrant === 1 || quadrant === 2 ? -1 : 1), remainder.error);
}

export function cos(ctx: PrecisionContext, x: Ball): Ball {
  return shiftedCosine(ctx, reduce(ctx, x), 0);
}

export function sin(ctx: PrecisionContext, x: Ball): Ball {
  return nearZero(ctx, x, (): Ball => shiftedCosine(ctx, reduce(ctx, x), 1));
}

export function tan(ctx: PrecisionContext, x: Ball): Ball {
  return nearZero(ctx, x, (): Ball => {
    const reduced = reduce(ctx, x);
    return ctx.divide(shiftedCosine(ctx, reduced, 1), shiftedCosine(ctx, reduced, 0));
  });
}

function guessAngle(ctx: PrecisionContext, y: Ball, x: Ball): Ball {
  const lowPrecision = contextForGuess(ctx);
  if (lowPrecision) {
    const guess = centre(rightHalfPlaneAngle(lowPrecision, centre(y), centre(x)));
    return ctx.log2Centre(guess) < -lowPrecision.bits ? ZERO : guess;
  }
  const scale =
    x.sign === 0 ? topExponent(y) : y.sign === 0 ? topExponent(x) : Math.max(topExponent(x), topExponent(y));
  return nearDouble(ctx, Math.atan2(toDouble(ctx, y, scale), toDouble(ctx, x, scale)));
}

/**
 * Returns the angle of a point whose centre has x ≥ 0. The point is first rotated back by a guess at that angle, so
 * that the series for the remaining angle needs few terms.
 */
function rightHalfPlaneAngle(ctx: PrecisionContext, y: Ball, x: Ball): Ball {
  const guess = guessAngle(ctx, y, x);
  const chord = squaredChord(ctx, guess);
  const cosine = ctx.subtract(TWO, chord);
  const sine = negateIfNegative(twiceSine(ctx, chord), guess.sign);
  const rotatedX = ctx.add(ctx.multiply(x, cosine), ctx.multiply(y, sine));
  if (rotatedX.sign <= 0) return UNKNOWN;
  const t = ctx.divide(ctx.subtract(ctx.multiply(y, cosine), ctx.multiply(x, sine)), rotatedX);
  return ctx.add(guess, ctx.multiply(t, sumByRectangles(ctx, ODD_RECIPROCALS, negate(ctx.multiply(t, t)))));
}

export function atan(ctx: PrecisionContext, x: Ball): Ball {
  return nearZero(ctx, x, (highPrecision: PrecisionContext): Ball => rightHalfPlaneAngle(highPrecision, x, ONE));
}

export function atan2(ctx: PrecisionContext, y: Ball, x: Ball): Ball {
  if (x.sign > 0 && ctx.log2Upper(y) < ctx.log2Lower(x) - 4) return atan(ctx, ctx.divide(y, x));
  if (x.sign >= 0) return rightHalfPlaneAngle(ctx, y, x);
  // The angle jumps from π to −π as y passes zero.
  if (!ctx.hasKnownSign(y) && y.error !== EXACT) return UNKNOWN;
  return ctx.subtract(negateIfNegative(pi(ctx), y.sign), rightHalfPlaneAngle(ctx, y, negate(x)));
}

/** √(1 − x²), for |x| ≤ 1. */
function sqrtOneMinusSquare(ctx: PrecisionContext, x: Ball): Ball {
  return ctx.sqrt(ctx.multiply(ctx.subtract(ONE, x), ctx.add(ONE, x)));
}

export function asin(ctx: PrecisionContext, x: Ball): Ball {
  return nearZero(
    ctx,
    x,
    (highPrecision: PrecisionContext): Ball =>
      rightHalfPlaneAngle(highPrecision, x, sqrtOneMinusSquare(highPrecision, x)),
  );
}

export function acos(ctx: PrecisionContext, x: Ball): Ball {
  const sine = sqrtOneMinusSquare(ctx, x);
  return x.sign >= 0 ? atan2(ctx, sine, x) : ctx.subtract(pi(ctx), atan2(ctx, sine, negate(x)));
}
