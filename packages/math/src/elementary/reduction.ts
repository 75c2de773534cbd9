// How an argument is made small and short enough for a series. None of these choices bears on a result's bounds.
import { natural } from '@bxc/arithmetic/natural';
import { type Ball, ball, EXACT, topExponent } from '../ball/ball.ts';
import { PrecisionContext } from '../ball/precision-context.ts';

/** Measured on full-length arguments. Lengths are in limbs. */
const MIN_BURST_LIMBS = 700;
/** The zeros after the point before the first piece, and how many times further out each piece ends than it starts. */
const BURST_DEPTH = 3;
const BURST_GROWTH = 3;
/** What is left goes to rectangular splitting once it needs no more terms than this. */
const MAX_TAIL_TERMS = 100;
const MIN_GUESS_LIMBS = 200;
const GUESS_PRECISION_DIVISOR = 32;

/** How often to halve x. Each halving shortens the series, but takes `cost` operations to undo. */
export function countHalvings(ctx: PrecisionContext, x: Ball, cost: number): number {
  const depth = ctx.limbs >= MIN_BURST_LIMBS ? BURST_DEPTH * ctx.limbBits : 2 + (0.3 * Math.sqrt(ctx.bits)) / cost;
  return Math.max(0, Math.ceil(ctx.log2Centre(x) + depth));
}

/**
 * The bit-burst method (Brent and Zimmermann, §4.9): x is cut into exact pieces, each about as long as the zeros before
 * it, so that the longer a piece is, the fewer terms it takes. The tail takes only a few, and carries the error.
 */
export function splitForBitBurst(ctx: PrecisionContext, x: Ball): { pieces: Ball[]; tail: Ball } {
  const pieces: Ball[] = [];
  let tail = x;
  while (ctx.limbs >= MIN_BURST_LIMBS && tail.sign !== 0 && -topExponent(tail) * MAX_TAIL_TERMS < ctx.limbs) {
    const { sign, magnitude, exponent, error } = tail;
    const cut = Math.max(0, Math.floor(BURST_GROWTH * Math.min(-1, topExponent(tail))) - exponent);
    const zeros = natural.lowZeroLimbs(natural.section(magnitude, cut));
    pieces.push(ball(sign, natural.section(magnitude, cut + zeros), exponent + cut + zeros, EXACT));
    tail = ball(sign, natural.section(magnitude, 0, cut), exponent, error);
  }
  return { pieces, tail };
}

/** The precision of a first guess at an inverse function, or undefined where a double will do. */
export function contextForGuess(ctx: PrecisionContext): PrecisionContext | undefined {
  return ctx.limbs >= MIN_GUESS_LIMBS ? new PrecisionContext(ctx.radix, ctx.bits / GUESS_PRECISION_DIVISOR) : undefined;
}
