// Sums and differences, four limbs at a time. ripple.ts has the way that they carry.
import { clear, fromNeighbour, settle } from './ripple';

/** Hands a carry or borrow to the limb at `at`. One that goes further is left to `settle`, which sees it in `largest`. */
function passOn(at: usize, carry: i32, largest: v128): v128 {
  if (carry === 0) return largest;
  const limb = load<i32>(at) + carry;
  store<i32>(at, limb);
  return i32x4.max_u(largest, i32x4.splat(limb));
}

/** In a loop the zeros are mostly there already, and a store would hold up the load that straddles it. */
function pad(end: usize): void {
  if (v128.any_true(v128.or(v128.load(end), v128.load(end, 16)))) clear(end, end + 32);
}

export function add(x: usize, xCount: i32, y: usize, yCount: i32, size: i32): i32 {
  const count = max(xCount, yCount) + 1;
  const end = y + (yCount << 2);
  if (xCount < yCount) inline.always(clear(x + (xCount << 2), x + (count << 2) + 28));
  else inline.always(pad(x + (xCount << 2)));
  inline.always(pad(end));
  const sizes = i32x4.splat(size);
  const highest = i32x4.splat(size - 1);
  let previous = i32x4.splat(0);
  let largest = previous;
  let at = x;
  do {
    const first = i32x4.add(v128.load(at), v128.load(y));
    const second = i32x4.add(v128.load(at, 16), v128.load(y, 16));
    // A mask is −1, so subtracting it adds the carry.
    const carries = i32x4.gt_s(first, highest);
    const low = i32x4.sub(i32x4.sub(first, v128.and(carries, sizes)), inline.always(fromNeighbour(previous, carries)));
    previous = i32x4.gt_s(second, highest);
    const high = i32x4.sub(
      i32x4.sub(second, v128.and(previous, sizes)),
      inline.always(fromNeighbour(carries, previous)),
    );
    v128.store(at, low);
    v128.store(at, high, 16);
    largest = i32x4.max_u(largest, i32x4.max_u(low, high));
    at += 32;
    y += 32;
  } while (y < end);
  largest = inline.always(passOn(at, -i32x4.extract_lane(previous, 3), largest));
  return inline.always(settle(x, count, size, largest));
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
  if (out === x) largest = inline.always(passOn(x + at, i32x4.extract_lane(previous, 3), largest));
  return inline.always(settle(out, count, size, largest));
}
