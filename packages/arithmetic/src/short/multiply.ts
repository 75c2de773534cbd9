// Schoolbook products of short values.
import { fromLimbs, type Short, scratch, type Value, writeLimbs } from '../forms.ts';
import { simdWorkspace } from '../kernel/select.ts';
import type { Sign } from '../rational/rational.ts';
import { thresholds } from '../thresholds.ts';

/** Room in the kernel for one array: 8 bytes for each of MAX_SCRATCH_LIMBS columns, and the kernel's margin. */
export const ARRAY_BYTES = 2048;

export const multiply = (x: Short, y: Short): Value => {
  const { radix, limbs: a } = x;
  const { limbs: b } = y;
  const sign = Math.imul(x.signum, y.signum) as Sign;
  const exponent = x.exponent + y.exponent;
  const workspace = sign !== 0 && a.length * b.length >= thresholds.simdSchoolbook ? simdWorkspace() : undefined;
  if (workspace === undefined) return fromLimbs(radix, sign, scratch, 0, multiplyRows(radix.limb, a, b), exponent);
  const productAt = workspace.reserve(3 * ARRAY_BYTES);
  const xAt = productAt + ARRAY_BYTES;
  const yAt = xAt + ARRAY_BYTES;
  const { words } = workspace;
  writeLimbs(x.limbs, words, xAt >> 2, 0);
  writeLimbs(y.limbs, words, yAt >> 2, 0);
  const count = workspace.routines.schoolbook(xAt, a.length, yAt, b.length, radix.limb, productAt);
  const start = productAt >> 2;
  return fromLimbs(radix, sign, words, start, start + count, exponent - start);
};

/** Writes a × b to `scratch`, and returns its length. */
const multiplyRows = (limb: number, a: readonly number[], b: readonly number[]): number => {
  for (let row = 0; row < b.length; row++) {
    let carry = 0;
    for (let i = 0; i < a.length; i++) {
      // Each product is split before the carry is added, so that no division depends on the previous one.
      const product = a[i] * b[row] + (row > 0 ? scratch[row + i] : 0);
      const high = (product / limb) | 0;
      const excess = ((product | 0) - Math.imul(high, limb) + carry - limb) | 0;
      scratch[row + i] = excess + (limb & (excess >> 31));
      carry = high + 1 + (excess >> 31);
    }
    scratch[row + a.length] = carry;
  }
  return b.length === 0 ? 0 : a.length + b.length;
};
