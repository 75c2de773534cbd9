// How an argument is made small and short enough for a series. None of these choices bears on a result's bounds.
import { natural } from '@bxc/arithmetic/natural';
import { type Ball, ball, EXACT, top } from '../ball/ball.ts';
import { Working } from '../ball/working.ts';

/** Measured on full-length arguments. Lengths are in limbs. */
const BURST_FROM = 700;
/** The zeros after the point before the first piece, and how many times further out each piece ends than it starts. */
const BURST_DEPTH = 3;
const BURST_GROWTH = 3;
/** What is left goes to rectangular splitting once it needs no more terms than this. */
const TAIL_TERMS = 100;
const GUESS_FROM = 200;
const GUESS_SHARE = 32;

/** How often to halve x. Each halving shortens the series, but takes `cost` operations to undo. */
export function countHalvings(w: Working, x: Ball, cost: number): number {
  const depth = w.limbs >= BURST_FROM ? BURST_DEPTH * w.limbBits : 2 + (0.3 * Math.sqrt(w.bits)) / cost;
  return Math.max(0, Math.ceil(w.size(x) + depth));
}

/**
 * The bit-burst method (Brent and Zimmermann, §4.9): x is cut into exact pieces, each about as long as the zeros before
 * it, so that the longer a piece is, the fewer terms it takes. The rest takes only a few, and carries the error.
 */
export function burst(w: Working, x: Ball): { pieces: Ball[]; rest: Ball } {
  const pieces: Ball[] = [];
  let rest = x;
  while (w.limbs >= BURST_FROM && rest.sign !== 0 && -top(rest) * TAIL_TERMS < w.limbs) {
    const { sign, magnitude, exponent, error } = rest;
    const cut = Math.max(0, Math.floor(BURST_GROWTH * Math.min(-1, top(rest))) - exponent);
    const zeros = natural.lowZeroLimbs(natural.section(magnitude, cut));
    pieces.push(ball(sign, natural.section(magnitude, cut + zeros), exponent + cut + zeros, EXACT));
    rest = ball(sign, natural.section(magnitude, 0, cut), exponent, error);
  }
  return { pieces, rest };
}

/** The precision of a first guess at an inverse function, or undefined where a double will do. */
export function guessing(w: Working): Working | undefined {
  return w.limbs >= GUESS_FROM ? new Working(w.radix, w.bits / GUESS_SHARE) : undefined;
}
