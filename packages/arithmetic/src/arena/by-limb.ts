// Fast paths for an arena integer and a positive JavaScript number that is smaller than a limb, the usual case in
// loops. The number is used directly, without being converted to limbs.
import { maxLimbFactor } from '../kernel/routines.ts';
import type { ArenaInteger } from './integer.ts';

/** Returns whether x and y meet the conditions of the functions in this file. */
export const canUseLimbPath = (x: ArenaInteger, y: unknown): y is number =>
  typeof y === 'number' &&
  (y | 0) === y &&
  y > 0 &&
  y <= maxLimbFactor(x.limb) &&
  x.spilled === undefined &&
  x.count > 0 &&
  x.count < x.capacity;

/** Adds a term of either sign to the lowest limb. Returns false, and changes nothing, if that would carry or borrow. */
export const addToLowest = (x: ArenaInteger, term: number): boolean => {
  const sum = x.lowest + x.sign * term;
  const fits = sum > 0 && sum < x.limb;
  if (fits) x.arena.words[x.address >> 2] = sum;
  return fits;
};

export const compareWithLimb = (x: ArenaInteger, y: number): number =>
  x.sign < 0 || x.count > 1 ? x.sign : Math.sign(x.lowest - y);

export const multiplyByLimb = (x: ArenaInteger, factor: number): void => {
  const { routines, address, count, limb } = x;
  // Doubling is common, and a sum takes half as long as a product.
  if (factor === 2) x.count = routines.add(address, count, address, count, limb);
  else x.count = routines.multiplyByLimb(address, count, factor, limb, address);
};

/**
 * Adds y × factor to x, for a whole factor of either sign. Returns false, and changes nothing, unless both are in the
 * arena, x has room, the factor is small enough and the product has the sign of x.
 */
export const addMultiple = (x: ArenaInteger, y: ArenaInteger, factor: number): boolean => {
  const magnitude = x.sign === y.sign ? factor : 0 - factor;
  const isReady =
    magnitude > 0 &&
    magnitude <= maxLimbFactor(x.limb) &&
    x.spilled === undefined &&
    y.spilled === undefined &&
    x.count < x.capacity &&
    y.count + 1 < x.capacity;
  if (isReady) x.count = x.routines.addMultiple(x.address, x.count, y.address, y.count, magnitude, x.limb);
  return isReady;
};

/** Divides x in place, truncating. Any positive divisor below the limb size is allowed. */
export const divideByLimb = (x: ArenaInteger, divisor: number): void => {
  const { routines, address, count, limb } = x;
  // To divide by a factor of the limb, multiply by the other factor and drop a limb.
  if (limb % divisor !== 0) x.count = routines.divideByLimb(address, count, divisor, limb);
  else if (divisor > 1) x.count = routines.multiplyByLimb(address, count, (limb / divisor) | 0, limb, address - 4) - 1;
};

/** Returns the remainder, with the sign of x. Any positive divisor below the limb size is allowed. */
export const remainderByLimb = (x: ArenaInteger, divisor: number): number => {
  const { count, limb } = x;
  if (count === 0) return 0;
  const needsOnlyLowestLimb = count === 1 || limb % divisor === 0;
  return (
    x.sign * (needsOnlyLowestLimb ? x.lowest % divisor : x.routines.remainderByLimb(x.address, count, divisor, limb))
  );
};
