// Addition, subtraction and copying, four limbs at a time. ripple.ts explains how they carry.
import { addCarry, clear, finishCarries, fromNeighbour, pad } from './ripple';

/**
 * Returns four sums with their own carries removed and their neighbours' carries added. A true mask is −1, so
 * subtracting it adds 1.
 */
function carried(sums: v128, before: v128, sizes: v128, highest: v128): v128 {
  const carries = i32x4.gt_s(sums, highest);
  const kept = i32x4.sub(sums, v128.and(carries, sizes));
  return i32x4.sub(kept, inline.always(fromNeighbour(i32x4.gt_s(before, highest), carries)));
}

export function add(x: usize, xCount: i32, y: usize, yCount: i32, size: i32): i32 {
  const count = max(xCount, yCount) + 1;
  const end = y + (yCount << 2);
  if (xCount < yCount) inline.always(clear(x + (xCount << 2), x + (count << 2) + 28));
  else inline.always(pad(x + (xCount << 2)));
  inline.always(pad(end));
  const sizes = i32x4.splat(size);
  const highest = i32x4.splat(size - 1);
  let last = i32x4.splat(0);
  let largest = last;
  let at = x;
  // Handling sixteen limbs per iteration cuts the loop's overhead, but would slow a short sum.
  if (yCount > 16) {
    do {
      const first = i32x4.add(v128.load(at), v128.load(y));
      const a = inline.always(carried(first, last, sizes, highest));
      const second = i32x4.add(v128.load(at, 16), v128.load(y, 16));
      const b = inline.always(carried(second, first, sizes, highest));
      v128.store(at, a);
      v128.store(at, b, 16);
      const third = i32x4.add(v128.load(at, 32), v128.load(y, 32));
      const c = inline.always(carried(third, second, sizes, highest));
      last = i32x4.add(v128.load(at, 48), v128.load(y, 48));
      const d = inline.always(carried(last, third, sizes, highest));
      v128.store(at, c, 32);
      v128.store(at, d, 48);
      largest = i32x4.max_u(largest, i32x4.max_u(i32x4.max_u(a, b), i32x4.max_u(c, d)));
      at += 64;
      y += 64;
    } while (y < end - 64);
  }
  do {
    const first = i32x4.add(v128.load(at), v128.load(y));
    const a = inline.always(carried(first, last, sizes, highest));
    last = i32x4.add(v128.load(at, 16), v128.load(y, 16));
    const b = inline.always(carried(last, first, sizes, highest));
    v128.store(at, a);
    v128.store(at, b, 16);
    largest = i32x4.max_u(largest, i32x4.max_u(a, b));
    at += 32;
    y += 32;
  } while (y < end);
  largest = inline.always(addCarry(at, <i32>(i32x4.extract_lane(last, 3) >= size), largest));
  return inline.always(finishCarries(x, count, size, largest));
}

export function subtract(x: usize, count: i32, y: usize, yCount: i32, size: i32, out: usize): i32 {
  const bytes: usize = (out === x ? yCount : count) << 2;
  v128.store(x + (count << 2), i32x4.splat(0));
  inline.always(clear(y + (yCount << 2), y + bytes + 16));
  const sizes = i32x4.splat(size);
  let previous = i32x4.splat(0);
  let largest = previous;
  let at: usize = 0;
  do {
    const difference = i32x4.sub(v128.load(x + at), v128.load(y + at));
    const borrows = i32x4.shr_s(difference, 31);
    const limbs = i32x4.add(
      i32x4.add(difference, v128.and(borrows, sizes)),
      inline.always(fromNeighbour(previous, borrows)),
    );
    v128.store(out + at, limbs);
    largest = i32x4.max_u(largest, limbs);
    previous = borrows;
    at += 16;
  } while (at < bytes);
  if (out === x) largest = inline.always(addCarry(x + at, i32x4.extract_lane(previous, 3), largest));
  return inline.always(finishCarries(out, count, size, largest));
}

/** `memory.copy` and `copyWithin` call into the runtime, which takes longer than copying a few hundred limbs. */
export function copy(x: usize, count: i32, out: usize): void {
  for (const end = x + (count << 2); x < end; x += 32, out += 32) {
    v128.store(out, v128.load(x));
    v128.store(out, v128.load(x, 16), 16);
  }
}
