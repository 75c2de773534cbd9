// Sums and differences, four limbs at a time. ripple.ts has the way that they carry.
import { clear, fromNeighbour, settle } from './ripple';

export function add(x: usize, xCount: i32, y: usize, yCount: i32, size: i32): i32 {
  const count = max(xCount, yCount) + 1;
  const bytes: usize = count << 2;
  inline.always(clear(x + (xCount << 2), x + bytes + 16));
  inline.always(clear(y + (yCount << 2), y + bytes + 16));
  const sizes = i32x4.splat(size);
  const highest = i32x4.splat(size - 1);
  let previous = i32x4.splat(0);
  let largest = previous;
  for (let at: usize = 0; at < bytes; at += 16) {
    const sum = i32x4.add(v128.load(x + at), v128.load(y + at));
    // A mask is −1, so subtracting it adds the carry.
    const carries = i32x4.gt_s(sum, highest);
    const limbs = i32x4.sub(i32x4.sub(sum, v128.and(carries, sizes)), inline.always(fromNeighbour(previous, carries)));
    v128.store(x + at, limbs);
    largest = i32x4.max_u(largest, limbs);
    previous = carries;
  }
  return inline.always(settle(x, count, size, largest));
}

export function subtract(x: usize, count: i32, y: usize, yCount: i32, size: i32): i32 {
  const bytes: usize = count << 2;
  v128.store(x + bytes, i32x4.splat(0));
  inline.always(clear(y + (yCount << 2), y + bytes + 16));
  const sizes = i32x4.splat(size);
  let previous = i32x4.splat(0);
  let largest = previous;
  for (let at: usize = 0; at < bytes; at += 16) {
    const difference = i32x4.sub(v128.load(x + at), v128.load(y + at));
    const borrows = i32x4.shr_s(difference, 31);
    const limbs = i32x4.add(
      i32x4.add(difference, v128.and(borrows, sizes)),
      inline.always(fromNeighbour(previous, borrows)),
    );
    v128.store(x + at, limbs);
    largest = i32x4.max_u(largest, limbs);
    previous = borrows;
  }
  return inline.always(settle(x, count, size, largest));
}
