// Argument reduction: makes an argument small and short enough for a series. These choices affect only speed, and never
// the correctness of the bounds.
import { natural } from '@bxc/arithmetic/natural';
import { type Ball, ball, EXACT, topExponent } from '../ball/ball.ts';
import { PrecisionContext } from '../ball/precision-context.ts';

/** From this precision on, the bit-burst method is faster. Measured on arguments of full length. */
const MIN_BURST_LIMBS = 700;
/** The argument is halved until it has this many zero limbs after the point. */
const BURST_DEPTH = 3;
/** Each piece ends this many times further from the point than it starts. */
const BURST_GROWTH = 3;
/** The tail is summed by rectangular splitting once it needs at most this many terms. */
const MAX_TAIL_TERMS = 100;
const MIN_GUESS_LIMBS = 200;
const GUESS_PRECISION_DIVISOR = 32;

/** Returns how many times to halve x. Each halving shortens the series, but takes `cost` operations to undo. */
export function countHalvings(ctx: PrecisionContext, x: Ball, cost: number): number {
  const depth = ctx.limbs >= MIN_BURST_LIMBS ? BURST_DEPTH * ctx.limbBits : 2 + (0.3 * Math.sqrt(ctx.bits)) / cost;
  return Math.max(0, Math.ceil(ctx.log2Centre(x) + depth));
}

/**
 * The bit-burst method (Brent and Zimmermann, §4.9) cuts x into exact pieces, each about as long as the zeros before
 * it, so that a longer piece needs fewer terms of a series. The tail needs only a few terms, and carries the error of
 * x.
 */
export function splitForBitBurst(ctx: PrecisionContext, x: Ball): { pieces: Ball[]; tail: Ball } {
  const pieces: Ball[] = [];
  let tail = x;
  while (ctx.limbs >= MIN_BURST_LIMBS && tail.sign !== 0 && -topExponent(tail) * MAX_TAIL_TERMS < ctx.limbs) {
    const { sign, magnitude, exponent, error } = tail;
    const splitIndex = Math.max(0, Math.floor(BURST_GROWTH * Math.min(-1, topExponent(tail))) - exponent);
    const zeros = natural.lowZeroLimbs(natural.section(magnitude, splitIndex));
    pieces.push(ball(sign, natural.section(magnitude, splitIndex + zeros), exponent + splitIndex + zeros, EXACT));
    tail = ball(sign, natural.section(magnitude, 0, splitIndex), exponent, error);
  }
  return { pieces, tail };
}

/** Returns the context for a first guess at an inverse function, or undefined if a double is precise enough. */
export function contextForGuess(ctx: PrecisionContext): PrecisionContext | undefined {
  return ctx.limbs >= MIN_GUESS_LIMBS ? new PrecisionContext(ctx.radix, ctx.bits / GUESS_PRECISION_DIVISOR) : undefined;
}
