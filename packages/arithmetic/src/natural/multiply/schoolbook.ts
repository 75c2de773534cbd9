// Schoolbook multiplication by columns: limb k of the product comes from the sum of x[i] × y[k − i], plus a carry.
import { MAX_LINEAR_PASS_LIMBS, maxLimbFactor } from '../../kernel/routines.ts';
import { simdWorkspace } from '../../kernel/select.ts';
import { withMargin } from '../../kernel/workspace.ts';
import { allocateLimbs } from '../../memory.ts';
import { thresholds } from '../../thresholds.ts';
import { type Natural, trimmed, ZERO } from '../natural.ts';
import type { Radix } from '../radix.ts';

/** Requires 0 ≤ factor ≤ limb. */
export function multiplyByLimb({ limb }: Radix, x: Natural, factor: number): Natural {
  if (factor === 1 || x.length === 0) return x;
  if (factor === 0) return ZERO;
  const useKernel =
    x.length >= thresholds.simdLimb && x.length <= MAX_LINEAR_PASS_LIMBS && factor <= maxLimbFactor(limb);
  const workspace = useKernel ? simdWorkspace() : undefined;
  if (workspace) {
    const at = workspace.reserve(4 * x.length);
    workspace.put(x, at);
    return workspace.take(at, workspace.routines.multiplyByLimb(at, x.length, factor, limb, at));
  }
  const mayGrow = (x[x.length - 1] + 1) * factor > limb;
  const product = allocateLimbs(mayGrow ? x.length + 1 : x.length);
  // Each product is split before the carry is added, so that no division depends on the previous one.
  let carry = 0;
  for (let i = 0; i < x.length; i++) {
    const high = ((x[i] * factor) / limb) | 0;
    const excess = (Math.imul(x[i], factor) - Math.imul(high, limb) + carry - limb) | 0;
    product[i] = excess + (limb & (excess >> 31));
    carry = high + 1 + (excess >> 31);
  }
  if (!mayGrow) return product;
  product[x.length] = carry;
  return trimmed(product);
}

/** Requires that `short` has at most MAX_COLUMN_TERMS limbs. */
export function schoolbook(radix: Radix, long: Natural, short: Natural): Natural {
  const workspace = long.length * short.length >= thresholds.simdSchoolbook ? simdWorkspace() : undefined;
  if (!workspace) return multiplyColumns(radix, long, short);
  const columnBytes = withMargin(8 * (long.length + short.length));
  const longBytes = withMargin(4 * long.length);
  const productAt = workspace.reserve(columnBytes + longBytes + 4 * short.length);
  const longAt = productAt + columnBytes;
  const shortAt = long === short ? longAt : longAt + longBytes;
  workspace.put(long, longAt);
  if (long !== short) workspace.put(short, shortAt);
  return workspace.take(
    productAt,
    workspace.routines.schoolbook(longAt, long.length, shortAt, short.length, radix.limb, productAt),
  );
}

/**
 * A column's sum can pass 2^53, so it is kept twice: roughly in a double, and exactly modulo 2^32.
 * The double is off by less than 2^22, so the quotient it gives leaves a remainder that 32 bits hold exactly.
 */
function multiplyColumns({ limb }: Radix, x: Natural, y: Natural): Natural {
  const mayGrow = (x[x.length - 1] + 1) * (y[y.length - 1] + 1) > limb;
  const product = allocateLimbs(x.length + y.length - (mayGrow ? 0 : 1));
  const inverse = 1 / limb;
  let carry = 0;
  for (let column = 0; column < product.length; column++) {
    let approximateSum = carry;
    let low = carry | 0;
    const last = Math.min(column, y.length - 1);
    for (let i = Math.max(0, column - x.length + 1); i <= last; i++) {
      approximateSum += x[column - i] * y[i];
      low = (low + Math.imul(x[column - i], y[i])) | 0;
    }
    carry = Math.floor(approximateSum * inverse);
    low = (low - Math.imul(carry, limb)) | 0;
    for (; low < 0; low += limb) carry--;
    for (; low >= limb; low -= limb) carry++;
    product[column] = low;
  }
  return trimmed(product);
}
