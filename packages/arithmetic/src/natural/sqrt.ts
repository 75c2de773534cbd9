// Integer square roots. The root of the leading limbs of x gives the leading limbs of its root. From such a root s,
// Newton's step s + (x − s²) ÷ 2s doubles the correct digits. A short root does that step by division. A long one
// multiplies by a single reciprocal, one block of limbs at a time.
// Below, L is the limb size.
import { reaches } from '../kernel/select.ts';
import { add, subtract } from './add.ts';
import { divideByLimb } from './divide/by-limb.ts';
import type { Floor } from './divide/division.ts';
import { quotient } from './divide/index.ts';
import { reciprocal } from './divide/newton.ts';
import { multiply } from './multiply/index.ts';
import { multiplyByLimb } from './multiply/schoolbook.ts';
import { type SumEvaluator, withSums } from './multiply/sums.ts';
import { approximate, compare, fromSafeInteger, type Natural, ONE, section, shiftLimbs } from './natural.ts';
import type { Radix } from './radix.ts';

const ROOT_BLOCK_COUNT = 4;
/** The result of `approximateRoot` is too low by less than this. */
const MAX_ROOT_ERROR = 3;

const isLong = (x: Natural): boolean => x.length >= 4 * ROOT_BLOCK_COUNT && reaches('newton', x.length);

export function sqrt(radix: Radix, x: Natural): Floor {
  if (!isLong(x)) return correctDownwards(radix, x, overestimate(radix, x));
  const guardedRoot = approximateRoot(radix, shiftLimbs(x, 2));
  if (guardedRoot[0] > 0 && guardedRoot[0] <= radix.limb - MAX_ROOT_ERROR)
    return { floor: section(guardedRoot, 1), exact: false };
  return correctDownwards(radix, x, section(add(radix, guardedRoot, fromSafeInteger(radix, MAX_ROOT_ERROR)), 1));
}

function correctDownwards(radix: Radix, x: Natural, from: Natural): Floor {
  for (let floor = from; ; floor = subtract(radix, floor, ONE)) {
    const order = compare(multiply(radix, floor, floor), x);
    if (order <= 0) return { floor, exact: order === 0 };
  }
}

/**
 * Returns a slight underestimate of √x. The first part of the root has two limbs more than a block. So the errors of
 * Newton's step, of the reciprocal and of truncating x and the residual total under 32/L of a unit. Each block is then
 * rounded down and reduced by 1, which leaves it too low by under 2.01.
 */
function approximateRoot(radix: Radix, x: Natural): Natural {
  if (!isLong(x)) return sqrt(radix, x).floor;
  const length = Math.ceil(x.length / 2);
  const blockLength = Math.ceil((length - 2) / ROOT_BLOCK_COUNT);
  const leading = (limbs: number): Natural => section(x, 2 * (length - limbs));
  const first = approximateRoot(radix, leading(blockLength + 2));
  const doubledRoot = multiplyByLimb(radix, first, 2);
  const inverse = reciprocal(radix, doubledRoot, blockLength + 1);
  const maxLength = blockLength + 3 + inverse.length;
  return withSums(
    radix,
    { factors: [blockLength + 3, inverse.length], maxLength, repeated: [inverse] },
    (sum: SumEvaluator): Natural => {
      let root = first;
      for (let knownLimbs = blockLength + 2; knownLimbs < length; knownLimbs += blockLength) {
        const square = { terms: [[-1, root, root]], addend: leading(knownLimbs), length: knownLimbs + 1 } as const;
        const residual = withSums(
          radix,
          { factors: [knownLimbs, knownLimbs], maxLength: knownLimbs + 1, repeated: [] },
          (wrapped: SumEvaluator) => wrapped(square),
        );
        const count = Math.min(blockLength, length - knownLimbs);
        const scaled = sum({
          terms: [[1, section(residual, knownLimbs - blockLength - 2), inverse]],
          length: maxLength,
        });
        const digits = section(scaled, doubledRoot.length + blockLength + 1 - count);
        root = add(radix, root, digits.length > 0 ? subtract(radix, digits, ONE) : digits, count);
      }
      return root;
    },
  );
}

/** Returns ⌊√x⌋ or a slightly larger number. */
function overestimate(radix: Radix, x: Natural): Natural {
  const dropped = (x.length - 1) >> 2;
  // Four limbs have a root below 2^52, which a double misses by less than 3.
  if (dropped <= 0) return fromSafeInteger(radix, Math.ceil(Math.sqrt(approximate(radix, x)) * (1 + 2 ** -50)));
  // A guess at most limb^dropped too high is at most 1/2 too high after one Newton step.
  const guess = add(radix, sqrt(radix, shiftLimbs(x, -2 * dropped)).floor, ONE);
  const xOverGuess = quotient(radix, shiftLimbs(x, -dropped), guess);
  return divideByLimb(radix, add(radix, shiftLimbs(guess, dropped), xOverGuess), 2).quotient;
}
