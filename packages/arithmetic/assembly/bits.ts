// Bit operations on limbs that are powers of two, where no limb depends on another.
import { clear, significantCount } from './ripple';

/** As in src/kernel/routines.ts. */
const AND = 0;
const OR = 1;
const XOR = 2;

export function bitwise(operation: i32, x: usize, xCount: i32, y: usize, yCount: i32): i32 {
  const count = max(xCount, yCount);
  const bytes: usize = count << 2;
  inline.always(clear(x + (xCount << 2), x + bytes));
  inline.always(clear(y + (yCount << 2), y + bytes));
  // Each operation is a choice among the bits of x alone, of y alone and of both, so one loop does them all.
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
