// Bitwise operations on limbs whose size is a power of two, so that no limb depends on another.
import { clear, significantCount } from './ripple';

/** These codes must match BIT_OPERATIONS in src/kernel/routines.ts. */
const AND = 0;
const OR = 1;
const XOR = 2;

export function bitwise(operation: i32, x: usize, xCount: i32, y: usize, yCount: i32): i32 {
  const count = max(xCount, yCount);
  const bytes: usize = count << 2;
  inline.always(clear(x + (xCount << 2), x + bytes));
  inline.always(clear(y + (yCount << 2), y + bytes));
  // Every operation keeps some of three sets of bits: those only in x, those only in y, and those in both. So one loop
  // with three masks serves them all.
  const keepsX = i32x4.splat(operation === AND ? 0 : -1);
  const keepsY = i32x4.splat(operation === OR || operation === XOR ? -1 : 0);
  const keepsBoth = i32x4.splat(operation === AND || operation === OR ? -1 : 0);
  let at: usize = 0;
  do {
    const a = v128.load(x + at);
    const b = v128.load(y + at);
    v128.store(x + at, v128.bitselect(v128.bitselect(keepsBoth, keepsX, b), v128.and(b, keepsY), a));
    at += 16;
  } while (at < bytes);
  return inline.always(significantCount(x, count));
}
