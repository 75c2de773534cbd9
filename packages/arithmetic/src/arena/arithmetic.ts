// Arithmetic on arena integers. An operation runs in the arena if the operands fit and the kernel's quadratic algorithm
// is the best choice, and on ordinary values otherwise. Operands have the receiver's radix, and may be the receiver
// itself. Anything that can throw happens before the receiver changes.

import { smallInteger, type Value } from '../forms.ts';
import { maxDivisionTerms, maxLimbFactor } from '../kernel/routines.ts';
import type { Sign } from '../rational/rational.ts';
import { thresholds } from '../thresholds.ts';
import * as values from '../value.ts';
import { addMultiple, divideByLimb, remainderByLimb } from './by-limb.ts';
import type { ArenaInteger } from './integer.ts';
import { clearOperands, columnSums, longQuotient, productTerm } from './scratch.ts';

/** Above this, an estimate from the leading limbs is too imprecise to determine a quotient. */
const MAX_ESTIMATE = 2 ** 40;
/**
 * A bound on an estimate's relative error. The ignored limbs cost 2^−39 for each operand, because a limb is above 2^13.
 * The remaining margin covers rounding.
 */
const ESTIMATE_ERROR = 2 ** -37;

/**
 * Applies the operation to ordinary values. It clears the scratch operands, so the caller must not use them afterwards.
 */
function computeOutsideArena<T>(operation: (x: Value, y: Value) => T, x: ArenaInteger, y: ArenaInteger): T {
  try {
    return operation(x.value, y.value);
  } finally {
    clearOperands();
  }
}

const isInArena = (x: ArenaInteger): boolean => x.spilled === undefined;

/**
 * Moves both integers into the arena, and returns whether that worked. Making room for one may spill the other, but a
 * second try starts from an emptied arena, which holds both.
 */
function ensureBothInArena(x: ArenaInteger, minCapacity: number, y: ArenaInteger): boolean {
  return (
    y.ensureInArena(y.length) &&
    x.ensureInArena(minCapacity) &&
    (isInArena(y) || (y.ensureInArena(y.length) && x.ensureInArena(minCapacity) && isInArena(y)))
  );
}

function compareMagnitudes(x: ArenaInteger, y: ArenaInteger): number {
  if (x.count !== y.count) return x.count - y.count;
  const { words } = x.arena;
  const xWordIndex = x.address >> 2;
  const yWordIndex = y.address >> 2;
  let at = x.count - 1;
  while (at > 0 && words[xWordIndex + at] === words[yWordIndex + at]) at--;
  return at < 0 ? 0 : words[xWordIndex + at] - words[yWordIndex + at];
}

export function signOf(x: ArenaInteger): Sign {
  return x.spilled ? values.signOf(x.spilled) : x.count === 0 ? 0 : (x.sign as Sign);
}

export function compare(x: ArenaInteger, y: ArenaInteger): Sign {
  if (!ensureBothInArena(x, x.length, y)) return computeOutsideArena(values.compare, x, y);
  const order = signOf(x) - signOf(y) || x.sign * compareMagnitudes(x, y);
  return order < 0 ? -1 : order > 0 ? 1 : 0;
}

export function negate(x: ArenaInteger): void {
  if (x.spilled) x.store(values.negate(x.spilled));
  else x.sign = 0 - x.sign;
}

export function assign(x: ArenaInteger, y: ArenaInteger): void {
  if (x === y) return;
  if (isInArena(y) && x.reserveForOverwrite(y.count + 1) && isInArena(y)) {
    x.routines.copy(y.address, y.count, x.address);
    x.setLimbs(y.count, y.sign);
  } else x.store(computeOutsideArena((_: Value, value: Value): Value => value, y, y));
}

/** Sets x to x + sign × y. */
export const add = (x: ArenaInteger, y: ArenaInteger, sign: number): void => {
  const isReady = x.spilled === undefined && y.spilled === undefined && x.count < x.capacity && y.count < x.capacity;
  if (isReady && x.sign === sign * y.sign) x.count = x.routines.add(x.address, x.count, y.address, y.count, x.limb);
  else if (isReady) subtractMagnitudes(x, y);
  else makeRoomAndAdd(x, y, sign);
};

/** This is separate from `add` so that `add` is small enough to be inlined into a caller's loop. */
function makeRoomAndAdd(x: ArenaInteger, y: ArenaInteger, sign: number): void {
  if (ensureBothInArena(x, Math.max(x.length, y.length) + 1, y)) add(x, y, sign);
  else x.store(computeOutsideArena(sign > 0 ? values.add : values.subtract, x, y));
}

/** Subtracts the smaller magnitude from the larger, and stores the signed result in x. */
function subtractMagnitudes(x: ArenaInteger, y: ArenaInteger): void {
  const { routines, limb, address, count } = x;
  if (compareMagnitudes(x, y) >= 0) x.count = routines.subtract(address, count, y.address, y.count, limb, address);
  else x.setLimbs(routines.subtract(y.address, y.count, address, count, limb, address), 0 - x.sign);
}

/** Sets `out` to x × y. `out` may be x or y. */
export function multiply(out: ArenaInteger, x: ArenaInteger, y: ArenaInteger): void {
  const minCapacity = x.length + y.length;
  const long = x.length >= y.length ? x : y;
  const short = long === x ? y : x;
  if (short.length >= thresholds.fft || !ensureBothInArena(long, long === out ? minCapacity : long.length, short)) {
    out.store(computeOutsideArena(values.multiply, x, y));
    return;
  }
  const { radix } = long;
  const sign = x.sign * y.sign;
  const factor = short.count > 1 ? radix.limb : short.count && short.lowest;
  const isByLimb = factor <= maxLimbFactor(radix.limb);
  const target = isByLimb && out === long ? out : columnSums.borrow(radix);
  if ((target !== out && !target.reserveForOverwrite(2 * minCapacity)) || !isInArena(long) || !isInArena(short)) {
    out.store(computeOutsideArena(values.multiply, x, y));
    return;
  }
  const count = isByLimb
    ? x.routines.multiplyByLimb(long.address, long.count, factor, radix.limb, target.address)
    : x.routines.schoolbook(long.address, long.count, short.address, short.count, radix.limb, target.address);
  target.setLimbs(count, sign);
  if (target !== out) moveResult(target, out);
}

/** Moves the value of a scratch integer to `out`. The two swap blocks where possible, to avoid a copy. */
function moveResult(from: ArenaInteger, out: ArenaInteger): void {
  if (out.capacity === 0) assign(out, from);
  else {
    const { address, capacity } = out;
    out.address = from.address;
    out.capacity = from.capacity;
    out.setLimbs(from.count, from.sign);
    from.address = address;
    from.capacity = capacity;
  }
  from.clear();
}

/** Adds y × factor to x if the factor is one limb and `addMultiple` applies, and returns whether it did. */
function addIfLimbFactor(x: ArenaInteger, y: ArenaInteger, factor: ArenaInteger): boolean {
  return isInArena(factor) && factor.count === 1 && addMultiple(x, y, factor.sign * factor.lowest);
}

export function addProduct(x: ArenaInteger, a: ArenaInteger, b: ArenaInteger): void {
  if (addIfLimbFactor(x, a, b) || addIfLimbFactor(x, b, a)) return;
  const product = productTerm.borrow(x.radix);
  multiply(product, a, b);
  add(x, product, 1);
  product.clear();
}

/** Returns |y| if y has exactly one limb, and otherwise 0. y must be in the arena. */
const asLimb = (y: ArenaInteger): number => (y.count === 1 ? y.lowest : 0);

/** Returns the quotient if it is small and the leading limbs determine it. */
function estimateQuotient(x: ArenaInteger, y: ArenaInteger): number | undefined {
  if (x.count - y.count > 2) return undefined;
  const start = Math.max(0, y.count - 4);
  const estimate = x.leading(start) / y.leading(start);
  const floor = Math.floor(estimate * (1 - ESTIMATE_ERROR));
  return estimate < MAX_ESTIMATE && floor === Math.floor(estimate * (1 + ESTIMATE_ERROR)) ? floor : undefined;
}

/**
 * Divides in place, leaving the remainder in x. Returns the quotient, or undefined if the kernel cannot do this
 * division.
 */
function longDivision(x: ArenaInteger, y: ArenaInteger): ArenaInteger | undefined {
  const { arena, radix, count } = x;
  const terms = Math.min(y.count, count - y.count + 4);
  if (x === y || y.count < 2 || terms > maxDivisionTerms(radix.limb) || terms >= thresholds.newton) return undefined;
  const columns = columnSums.borrow(radix);
  const quotient = longQuotient.borrow(radix);
  const hasRoom = columns.reserveForOverwrite(2 * count) && quotient.reserveForOverwrite(2 * count);
  if (!hasRoom || !isInArena(x) || !isInArena(y) || columns.capacity === 0) return undefined;
  const length = x.routines.divide(x.address, count, y.address, y.count, radix.limb, columns.address, quotient.address);
  quotient.setLimbs(length, x.sign * y.sign);
  x.count = y.count;
  while (x.count > 0 && arena.words[(x.address >> 2) + x.count - 1] === 0) x.count--;
  return quotient;
}

/** Sets x to x ÷ y, truncated towards zero. */
export function divide(x: ArenaInteger, y: ArenaInteger): void {
  const isDone = ensureBothInArena(x, x.length, y) && y.count > 0 && divideInArena(x, y);
  if (!isDone) x.store(computeOutsideArena(values.quotient, x, y));
}

function divideInArena(x: ArenaInteger, y: ArenaInteger): boolean {
  const estimate = x.count < y.count ? 0 : y.count > 1 ? estimateQuotient(x, y) : undefined;
  if (estimate !== undefined) x.load(x.sign * y.sign * estimate);
  else if (y.count === 1) {
    x.sign *= y.sign;
    divideByLimb(x, y.lowest);
  } else if (compareMagnitudes(x, y) < 0) x.load(0);
  else {
    const quotient = longDivision(x, y);
    if (!quotient) return false;
    moveResult(quotient, x);
  }
  return true;
}

/** Returns the remainder, which has the sign of x. x does not change. */
export function remainder(x: ArenaInteger, y: ArenaInteger): Value {
  const divisor = ensureBothInArena(x, x.length, y) ? asLimb(y) : 0;
  return divisor > 0 ? smallInteger(x.radix, remainderByLimb(x, divisor)) : computeOutsideArena(values.remainder, x, y);
}

/** Sets x to x modulo y, which has the sign of y. */
export function reduce(x: ArenaInteger, y: ArenaInteger): void {
  if (ensureBothInArena(x, Math.max(x.length, y.length) + 1, y) && y.count > 0 && x !== y) {
    const divisor = asLimb(y);
    if (divisor > 0) x.load(remainderByLimb(x, divisor));
    if (compareMagnitudes(x, y) < 0 || longDivision(x, y)?.clear()) {
      if (x.count > 0 && x.sign !== y.sign) add(x, y, 1);
      return;
    }
  }
  x.store(computeOutsideArena(values.modulo, x, y));
}

export function isOdd(x: ArenaInteger): boolean {
  if (!x.ensureInArena(x.length)) return values.signOf(values.remainder(x.value, smallInteger(x.radix, 2))) !== 0;
  const { address, count } = x;
  // In an odd base every place value is odd, so the parity is that of the sum of the limbs.
  const sum = x.radix.base % 2 === 1 ? x.routines.sumLimbs(address, count) : x.lowest;
  return count > 0 && (sum & 1) === 1;
}
