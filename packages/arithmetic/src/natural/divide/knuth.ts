// Schoolbook long division: estimate a quotient limb from the leading limbs, subtract that multiple of the divisor, and
// bring down the next limb.
import { maxDivisionTerms, type SimdRoutines } from '../../kernel/routines.ts';
import { simdWorkspace } from '../../kernel/select.ts';
import { type Workspace, withMargin } from '../../kernel/workspace.ts';
import { allocateLimbs } from '../../memory.ts';
import { thresholds } from '../../thresholds.ts';
import { multiplyByLimb } from '../multiply/schoolbook.ts';
import { type Natural, section, trimmed, ZERO } from '../natural.ts';
import type { Radix } from '../radix.ts';
import { divideByLimb } from './by-limb.ts';
import type { Division } from './division.ts';

/**
 * Divides x by y, for x ≥ y and y of two limbs or more. It uses the kernel's variant, which delays the carries, where
 * it can.
 */
export function longDivision(radix: Radix, x: Natural, y: Natural, needsQuotient = true): Division {
  const workspace = kernelFor(radix, x, y);
  if (!workspace) return knuth(radix, x, y);
  const columnBytes = withMargin(8 * x.length);
  const quotientAt = workspace.reserve(3 * columnBytes + 4 * y.length);
  const xAt = quotientAt + 2 * columnBytes;
  const yAt = xAt + columnBytes;
  workspace.put(x, xAt);
  workspace.put(y, yAt);
  const count = workspace.routines.divide(
    xAt,
    x.length,
    yAt,
    y.length,
    radix.limb,
    quotientAt + columnBytes,
    quotientAt,
  );
  return {
    quotient: needsQuotient ? workspace.take(quotientAt, count) : ZERO,
    remainder: workspace.takeTrimmed(xAt, y.length),
  };
}

function kernelFor({ limb }: Radix, x: Natural, y: Natural): Workspace<SimdRoutines> | undefined {
  const terms = Math.min(y.length, x.length - y.length + 4);
  return x.length >= thresholds.simdDivide && terms <= maxDivisionTerms(limb) ? simdWorkspace() : undefined;
}

/** Algorithm D of Knuth, The Art of Computer Programming, §4.3.1, for x ≥ y and y of two limbs or more. */
export function knuth(radix: Radix, x: Natural, y: Natural): Division {
  const { limb } = radix;
  const n = y.length;
  // D1: with the top limb at least limb/2, the estimate in D3 is never more than one too high.
  const scale = Math.floor(limb / (y[n - 1] + 1));
  const v = multiplyByLimb(radix, y, scale);
  const u = allocateLimbs(x.length + 1);
  u.set(multiplyByLimb(radix, x, scale));
  const quotient = allocateLimbs(x.length - n + 1);

  for (let j = x.length - n; j >= 0; j--) {
    // D3
    const top = u[j + n] * limb + u[j + n - 1];
    let digit = Math.min(limb - 1, Math.floor(top / v[n - 1])) | 0;
    let remaining = top - digit * v[n - 1];
    for (; remaining < limb && digit * v[n - 2] > remaining * limb + u[j + n - 2]; remaining += v[n - 1]) digit--;
    // D4 to D6
    if (subtractMultiple(limb, u, j, v, digit) > u[j + n]) {
      addBack(limb, u, j, v);
      digit--;
    }
    quotient[j] = digit;
  }
  // D8
  return { quotient: trimmed(quotient), remainder: divideByLimb(radix, section(u, 0, n), scale).quotient };
}

/** Subtracts digit × v from u at `offset`, and returns the borrow from the next limb of u. */
function subtractMultiple(limb: number, u: Int32Array, offset: number, v: Natural, digit: number): number {
  let previousHigh = 0;
  let borrow = 0;
  for (let i = 0; i < v.length; i++) {
    const high = ((digit * v[i]) / limb) | 0;
    const value = (u[offset + i] - Math.imul(digit, v[i]) + Math.imul(high, limb) - previousHigh + borrow) | 0;
    // The value is at least −2 × limb, so it borrows at most twice.
    const firstBorrow = value >> 31;
    const secondBorrow = (value + limb) >> 31;
    u[offset + i] = value + (limb & firstBorrow) + (limb & secondBorrow);
    borrow = firstBorrow + secondBorrow;
    previousHigh = high;
  }
  return previousHigh - borrow;
}

/** Adds v back to u. The final carry is dropped, because it cancels the borrow that made this step necessary. */
function addBack(limb: number, u: Int32Array, offset: number, v: Natural): void {
  for (let i = 0, carry = 0; i < v.length; i++) {
    const value = u[offset + i] + v[i] + carry;
    carry = value >= limb ? 1 : 0;
    u[offset + i] = value - carry * limb;
  }
}
