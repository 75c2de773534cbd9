// Bit operations on short whole numbers, in a base that is a power of two. There a limb is a run of bits.
import { fromArray, type Short, type Value } from '../forms.ts';
import { type BitOperation, onWords } from '../natural/bits.ts';

/** Returns undefined unless both operands are positive and have the exponent 0. */
export const bitwise = (operation: BitOperation, x: Short, y: Short): Value | undefined => {
  if (x.signum <= 0 || y.signum <= 0 || x.exponent !== 0 || y.exponent !== 0) return undefined;
  const a = x.limbs;
  const b = y.limbs;
  const limbs: number[] = new Array(operation === 'and' ? Math.min(a.length, b.length) : Math.max(a.length, b.length));
  for (let i = 0; i < limbs.length; i++)
    limbs[i] = onWords(operation, i < a.length ? a[i] : 0, i < b.length ? b[i] : 0);
  return fromArray(x.radix, 1, limbs, 0);
};
