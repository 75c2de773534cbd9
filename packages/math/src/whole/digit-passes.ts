// Loops over the digits of a natural number. In a small base, a lookup table handles half a limb at a time.
import { BXCError } from '@bxc/arithmetic';
import { MAX_BASE } from '@bxc/arithmetic/limits';
import {
  allocateLimbs,
  type Natural,
  natural,
  naturalFromDigits,
  naturalToDigits,
  type Radix,
} from '@bxc/arithmetic/natural';

/** JavaScript engines store a longer array as a dictionary, which would fill the heap. */
const MAX_LIST_LENGTH = 2 ** 25;

/** Lookup tables for each value of half a limb: the sum of its digits, and its digits in reverse order. */
interface HalfLimbs {
  readonly halfLimbSize: number;
  readonly sums: Uint8Array;
  readonly reversals: Uint16Array;
}

const tables: (HalfLimbs | undefined)[] = [];

const halfSize = ({ powers, digitsPerLimb }: Radix): number => powers[Math.ceil(digitsPerLimb / 2)];

function halfLimbs(radix: Radix): HalfLimbs {
  const { base } = radix;
  const cached = tables[base];
  if (cached) return cached;
  const halfLimbSize = halfSize(radix);
  const table = { halfLimbSize, sums: new Uint8Array(halfLimbSize), reversals: new Uint16Array(halfLimbSize) };
  for (let value = 1; value < halfLimbSize; value++) {
    const remaining = Math.floor(value / base);
    table.sums[value] = table.sums[remaining] + (value % base);
    table.reversals[value] = ((value % base) * halfLimbSize + table.reversals[remaining]) / base;
  }
  tables[base] = table;
  return table;
}

export function sumOfDigits(radix: Radix, x: Natural): number {
  let sum = 0;
  if (radix.base > MAX_BASE) {
    for (const digit of naturalToDigits(radix, x)) sum += digit;
    return sum;
  }
  const { halfLimbSize, sums } = halfLimbs(radix);
  const inverse = 1 / halfLimbSize;
  for (let i = 0; i < x.length; i++) {
    const high = ((x[i] + 0.5) * inverse) | 0;
    sum += sums[high] + sums[x[i] - high * halfLimbSize];
  }
  return sum;
}

export function reversed(radix: Radix, x: Natural): Natural {
  if (radix.base > MAX_BASE) return naturalFromDigits(radix, naturalToDigits(radix, x).reverse());
  const { halfLimbSize, reversals } = halfLimbs(radix);
  const inverse = 1 / halfLimbSize;
  const upperSize = radix.limb / halfLimbSize;
  // If a limb has an odd number of digits, its upper half is shorter, so its reversal ends in an extra zero to remove.
  const upperScale = (upperSize / halfLimbSize) * (1 + 2 ** -30);
  const { length } = x;
  const limbs = allocateLimbs(length);
  for (let i = 0; i < length; i++) {
    const high = ((x[i] + 0.5) * inverse) | 0;
    limbs[length - 1 - i] = reversals[x[i] - high * halfLimbSize] * upperSize + ((reversals[high] * upperScale) | 0);
  }
  const padding = length * radix.digitsPerLimb - natural.digitCount(radix, x);
  return natural.shiftDigits(radix, natural.trimmed(limbs), -padding);
}

/** Counts each nonzero digit value. The count of zeros is left at 0. */
export function countDigits(radix: Radix, x: Natural): number[] {
  const { base } = radix;
  const counts = new Array<number>(base).fill(0);
  const tally = (value: number, times: number): void => {
    for (let remaining = value; remaining > 0; remaining = (remaining / base) | 0) counts[remaining % base] += times;
  };
  const halfLimbSize = halfSize(radix);
  if (x.length < halfLimbSize) for (let i = 0; i < x.length; i++) tally(x[i], 1);
  else {
    const halves = allocateLimbs(halfLimbSize);
    const inverse = 1 / halfLimbSize;
    for (let i = 0; i < x.length; i++) {
      const high = ((x[i] + 0.5) * inverse) | 0;
      halves[high]++;
      halves[x[i] - high * halfLimbSize]++;
    }
    for (let value = 1; value < halfLimbSize; value++) tally(value, halves[value]);
  }
  counts[0] = 0;
  return counts;
}

export function checkListLength(count: number): void {
  if (count <= MAX_LIST_LENGTH) return;
  throw new BXCError('LIMIT_EXCEEDED', 'A list can hold at most 2^25 digits. Use digitsAt to get them in parts.');
}

/** The `count` digits of x from place `lowest` up, highest first. Places outside x have zeros. */
export function listDigits(
  { base, digitsPerLimb, powers }: Radix,
  x: Natural,
  lowest: number,
  count: number,
): number[] {
  checkListLength(count);
  const list = new Array<number>(count);
  const start = Math.max(0, Math.floor(lowest / digitsPerLimb));
  const end = Math.min(x.length, Math.ceil((lowest + count) / digitsPerLimb));
  if (start >= end) return list.fill(0);
  // Each digit is computed from the whole limb, so that it does not have to wait for the previous division.
  const inverses = powers.map((power: number) => 1 / power);
  let at = (count + lowest - end * digitsPerLimb) | 0;
  list.fill(0, 0, Math.max(0, at));
  for (let i = (end - 1) | 0; i >= start; i--) {
    const limb = x[i] + 0.5;
    for (let place = digitsPerLimb - 1, higherDigits = 0; place >= 0; place--, at++) {
      const leading = (limb * inverses[place]) | 0;
      if (at >= 0 && at < count) list[at] = (leading - Math.imul(higherDigits, base)) | 0;
      higherDigits = leading;
    }
  }
  return list.fill(0, at);
}
