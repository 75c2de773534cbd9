// Trigonometry on balls. It goes by the squared chord 2 − 2 cos θ, which keeps its digits when θ is small.
import { BXCError } from '@bxc/arithmetic';
import { MAX_DIGITS } from '@bxc/arithmetic/limits';
import { natural } from '@bxc/arithmetic/natural';
import { abs, type Ball, centre, EXACT, negate, ONE, signed, small, top, UNKNOWN, widen, ZERO } from '../ball/ball.ts';
import { nearDouble, toDouble } from '../ball/conversion.ts';
import type { Working } from '../ball/working.ts';
import { pi } from './constants.ts';
import { ODD_RECIPROCALS } from './exponential.ts';
import { nearZero } from './near-zero.ts';
import { burst, countHalvings, guessing } from './reduction.ts';
import { type Series, sumByRectangles, sumBySplitting } from './series.ts';

/** The squared chord is θ² times this series in −θ². */
const CHORD: Series = {
  divisors: [
    [2, 1],
    [2, 2],
  ],
};
const TWO: Ball = /* @__PURE__ */ small(2);
const FOUR: Ball = /* @__PURE__ */ small(4);

/** log₂ 1.6. An angle below that needs no π. */
const UNREDUCED_SIZE = 0.678;

function chordBy(sum: typeof sumByRectangles, w: Working, angle: Ball): Ball {
  const square = w.multiply(angle, angle);
  return w.multiply(square, sum(w, CHORD, negate(square)));
}

function doubled(w: Working, chord: Ball): Ball {
  return w.multiply(chord, w.subtract(FOUR, chord));
}

/** 2 |sin θ|, which is the chord of 2θ. */
function twiceSine(w: Working, chord: Ball): Ball {
  return w.sqrt(doubled(w, chord));
}

/** The addition theorems, for u = 2 − 2 cos and s = 2 sin. Every piece is positive, and smaller than the one before. */
function chordOfSum(w: Working, pieces: readonly Ball[], rest: Ball): Ball {
  let u = chordBy(sumBySplitting, w, pieces[0]);
  let s = twiceSine(w, u);
  for (const piece of [...pieces.slice(1), rest]) {
    if (piece.sign === 0 && piece.error === EXACT) break;
    const coarse = w.more(w.upper(piece) - w.size(pieces[0]));
    const v = chordBy(piece === rest ? sumByRectangles : sumBySplitting, coarse, piece);
    const t = twiceSine(coarse, v);
    const gain = coarse.add(v, coarse.halve(coarse.subtract(coarse.multiply(s, t), coarse.multiply(u, v))));
    if (piece !== rest) {
      s = w.add(s, coarse.subtract(t, coarse.halve(coarse.add(coarse.multiply(s, v), coarse.multiply(t, u)))));
    }
    u = w.add(u, gain);
  }
  return u;
}

/** For an exact angle below 2. */
function squaredChord(w: Working, angle: Ball): Ball {
  if (angle.sign === 0) return ZERO;
  const halvings = countHalvings(w, angle, 2);
  const fine = w.more(8);
  const { pieces, rest } = burst(fine, fine.halve(abs(angle), halvings));
  let chord = pieces.length > 0 ? chordOfSum(fine, pieces, rest) : chordBy(sumByRectangles, fine, rest);
  for (let i = 0; i < halvings; i++) chord = doubled(fine, chord);
  return chord;
}

/** An angle as some quarter turns, counted modulo 4, and a rest below 1.6. */
interface Reduced {
  readonly quarters: number;
  readonly rest: Ball;
  /** Of the rest's centre. Neither sine nor cosine moves further than its argument, so the rest's error adds to theirs. */
  readonly chord: Ball;
}

/** The precision that holds an angle of 2^size to as many places as `w` has digits. */
export function forReduction(w: Working, size: number): Working {
  const wide = w.more(Math.max(0, size) + 8);
  if (wide.bits <= MAX_DIGITS * Math.log2(w.radix.base)) return wide;
  const message =
    'This angle would need over 100 million digits of π, which is the limit. Use a smaller angle or fewer places.';
  throw new BXCError('LIMIT_EXCEEDED', message);
}

function reduce(w: Working, x: Ball): Reduced {
  if (!(x.error < 0)) return { quarters: 0, rest: UNKNOWN, chord: UNKNOWN };
  const size = w.size(x);
  if (size < UNREDUCED_SIZE) return { quarters: 0, rest: x, chord: squaredChord(w, centre(x)) };
  const wide = forReduction(w, size);
  const quarter = wide.halve(pi(wide));
  // Any whole count gives a true identity, and the nearest leaves the least.
  const rough = w.more(size + 16 - w.bits);
  const count = centre(rough.cutAt(rough.add(rough.divide(abs(x), quarter), rough.halve(ONE)), 0));
  const rest = signed(w.cut(wide.subtract(abs(x), wide.multiply(count, quarter))), x.sign);
  const quarters = natural.remainderByLimb(w.radix, natural.shiftLimbs(count.magnitude, count.exponent), 4);
  return { quarters: (x.sign * quarters) & 3, rest, chord: squaredChord(w, centre(rest)) };
}

/** The cosine of the angle less `lag` quarter turns: 0 for its cosine, and 1 for its sine. */
function project(w: Working, { quarters, rest, chord }: Reduced, lag: number): Ball {
  const turn = (quarters - lag) & 3;
  const twice = turn % 2 === 0 ? w.subtract(TWO, chord) : signed(twiceSine(w, chord), rest.sign);
  return widen(signed(w.halve(twice), turn === 1 || turn === 2 ? -1 : 1), rest.error);
}

export function cos(w: Working, x: Ball): Ball {
  return project(w, reduce(w, x), 0);
}

export function sin(w: Working, x: Ball): Ball {
  return nearZero(w, x, (): Ball => project(w, reduce(w, x), 1));
}

export function tan(w: Working, x: Ball): Ball {
  return nearZero(w, x, (): Ball => {
    const reduced = reduce(w, x);
    return w.divide(project(w, reduced, 1), project(w, reduced, 0));
  });
}

function guessAngle(w: Working, y: Ball, x: Ball): Ball {
  const coarse = guessing(w);
  if (coarse) {
    const guess = centre(rightAngle(coarse, centre(y), centre(x)));
    return w.size(guess) < -coarse.bits ? ZERO : guess;
  }
  const scale = x.sign === 0 ? top(y) : y.sign === 0 ? top(x) : Math.max(top(x), top(y));
  return nearDouble(w, Math.atan2(toDouble(w, y, scale), toDouble(w, x, scale)));
}

/** The angle of a point whose centre has x ≥ 0. Turned back by a good guess, it leaves the series few terms. */
function rightAngle(w: Working, y: Ball, x: Ball): Ball {
  const guess = guessAngle(w, y, x);
  const chord = squaredChord(w, guess);
  const cosine = w.subtract(TWO, chord);
  const sine = signed(twiceSine(w, chord), guess.sign);
  const along = w.add(w.multiply(x, cosine), w.multiply(y, sine));
  if (along.sign <= 0) return UNKNOWN;
  const t = w.divide(w.subtract(w.multiply(y, cosine), w.multiply(x, sine)), along);
  return w.add(guess, w.multiply(t, sumByRectangles(w, ODD_RECIPROCALS, negate(w.multiply(t, t)))));
}

export function atan(w: Working, x: Ball): Ball {
  return nearZero(w, x, (fine: Working): Ball => rightAngle(fine, x, ONE));
}

export function atan2(w: Working, y: Ball, x: Ball): Ball {
  if (x.sign > 0 && w.upper(y) < w.lower(x) - 4) return atan(w, w.divide(y, x));
  if (x.sign >= 0) return rightAngle(w, y, x);
  // The angle jumps from π to −π as y passes zero.
  if (!w.isSigned(y) && y.error !== EXACT) return UNKNOWN;
  return w.subtract(signed(pi(w), y.sign), rightAngle(w, y, negate(x)));
}

/** √(1 − x²), for |x| ≤ 1. */
function otherSide(w: Working, x: Ball): Ball {
  return w.sqrt(w.multiply(w.subtract(ONE, x), w.add(ONE, x)));
}

export function asin(w: Working, x: Ball): Ball {
  return nearZero(w, x, (fine: Working): Ball => rightAngle(fine, x, otherSide(fine, x)));
}

export function acos(w: Working, x: Ball): Ball {
  const side = otherSide(w, x);
  return x.sign >= 0 ? atan2(w, side, x) : w.subtract(pi(w), atan2(w, side, negate(x)));
}
