// Division by multiplying with a reciprocal (Brent and Zimmermann, Modern Computer Arithmetic, §3.4).
// If r is near 1/y, then r + r(1 − yr) has twice as many digits right, so the reciprocal costs a few products. x × r is
// then the quotient to within one, and a last product settles it.
// Below, L is the limb size. Guard limbs take the place of normalising the divisor.
import { reaches } from '../../kernel/select.ts';
import { allocateLimbs } from '../../memory.ts';
import { add, subtract } from '../add.ts';
import { multiply } from '../multiply/index.ts';
import { compare, type Natural, ONE, section, shiftLimbs, trimmed, ZERO } from '../natural.ts';
import type { Radix } from '../radix.ts';
import { type Division, type Floor, floorOf } from './division.ts';
import { longDivision } from './knuth.ts';

/** A divisor, made ready to give `blockLength` limbs of a quotient at a time. */
export interface Inverse {
  readonly divisor: Natural;
  readonly blockLength: number;
  readonly reciprocal: Natural;
}

/** A block's estimate has one limb below the point, and is off by less than this many units of that limb. */
const GUARD_ERROR = 8;

/** L^(y.length + precision) ÷ y, with a relative error below 4 ÷ L^precision. y has two limbs or more. */
function reciprocal(radix: Radix, y: Natural, precision: number): Natural {
  // Three truncations each cost one unit: of y here, and of the residual and the correction below.
  const top = section(y, Math.max(0, y.length - precision - 1));
  if (precision < 3 || !reaches('newton', 2 * precision)) {
    return longDivision(radix, shiftLimbs(ONE, top.length + precision), top).quotient;
  }
  // The step squares the error, and 2 × half > precision makes that square negligible.
  const half = (precision >> 1) + 1;
  const rough = reciprocal(radix, top, half);
  const product = multiply(radix, top, rough);
  const target = shiftLimbs(ONE, top.length + half);
  const tooHigh = compare(product, target) > 0;
  const residual = tooHigh ? subtract(radix, product, target) : subtract(radix, target, product);
  const dropped = Math.max(0, top.length + half - precision - 1);
  const scaled = multiply(radix, rough, section(residual, dropped));
  const correction = section(scaled, top.length + 2 * half - precision - dropped);
  return (tooHigh ? subtract : add)(radix, shiftLimbs(rough, precision - half), correction);
}

/** Two blocks by default, even for a quotient as short as the divisor: half a reciprocal saves more than they cost. */
export function invert(
  radix: Radix,
  divisor: Natural,
  quotientLength: number,
  blocks: number = 2 * quotientLength < divisor.length ? 1 : Math.max(2, Math.round(quotientLength / divisor.length)),
): Inverse {
  const blockLength = Math.ceil(quotientLength / blocks);
  return { divisor, blockLength, reciprocal: reciprocal(radix, divisor, blockLength + 1) };
}

/** About L × x ÷ divisor, for x < divisor × L^blockLength. */
function estimate(radix: Radix, x: Natural, { divisor, blockLength, reciprocal }: Inverse): Natural {
  return section(multiply(radix, section(x, divisor.length - 2), reciprocal), blockLength + 2);
}

/** Turns an estimate into the exact quotient, which is at most one away. */
function settle(radix: Radix, x: Natural, divisor: Natural, guarded: Natural): Division {
  const quotient = section(guarded, 1);
  const product = multiply(radix, quotient, divisor);
  if (compare(product, x) > 0) {
    return { quotient: subtract(radix, quotient, ONE), remainder: subtract(radix, add(radix, x, divisor), product) };
  }
  const remainder = subtract(radix, x, product);
  if (compare(remainder, divisor) < 0) return { quotient, remainder };
  return { quotient: add(radix, quotient, ONE), remainder: subtract(radix, remainder, divisor) };
}

/** Long division with blocks for digits. `finish` turns the last block's estimate into its result. */
function divideInBlocks(radix: Radix, x: Natural, inverse: Inverse, finish: typeof settle): Division {
  const { divisor, blockLength } = inverse;
  if (x.length < divisor.length) return { quotient: ZERO, remainder: x };
  const quotient = allocateLimbs(x.length - divisor.length + 1);
  let remainder = section(x, quotient.length);
  for (let end = quotient.length; end > 0; end -= blockLength) {
    const start = Math.max(0, end - blockLength);
    const limbs = allocateLimbs(end - start + remainder.length);
    limbs.set(x.subarray(start, end));
    limbs.set(remainder, end - start);
    const part = trimmed(limbs);
    const step = (start === 0 ? finish : settle)(radix, part, divisor, estimate(radix, part, inverse));
    quotient.set(step.quotient, start);
    remainder = step.remainder;
  }
  return { quotient: trimmed(quotient), remainder };
}

export function newton(radix: Radix, x: Natural, inverse: Inverse): Division {
  return divideInBlocks(radix, x, inverse, settle);
}

/** Skips the last product whenever the guard limb shows that the quotient is right and the remainder not zero. */
export function newtonFloor(radix: Radix, x: Natural, inverse: Inverse): Floor {
  const finish = (_: Radix, part: Natural, divisor: Natural, guarded: Natural): Division => {
    const isClear = guarded[0] >= GUARD_ERROR && guarded[0] < radix.limb - GUARD_ERROR;
    // Any remainder but zero will do: `floorOf` asks no more of it.
    return isClear ? { quotient: section(guarded, 1), remainder: ONE } : settle(radix, part, divisor, guarded);
  };
  return floorOf(divideInBlocks(radix, x, inverse, finish));
}
