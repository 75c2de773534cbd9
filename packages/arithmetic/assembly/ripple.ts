// Carry propagation for the SIMD loops. Each lane takes a carry from its neighbour, without waiting to see whether that
// neighbour also received one. This occasionally leaves a limb out of range, which a second, sequential pass corrects.

/** Returns the lanes of `current` moved up by one, with the last lane of `previous` in the first place. */
export function fromNeighbour(previous: v128, current: v128): v128 {
  return v128.shuffle<i32>(previous, current, 3, 4, 5, 6);
}

export function clear(start: usize, end: usize): void {
  for (; start < end; start += 16) v128.store(start, i32x4.splat(0));
}

function propagateCarries(limbs: usize, end: usize, size: i32): void {
  for (let carried = 0; limbs < end; limbs += 4) {
    let value = load<i32>(limbs) + carried;
    for (carried = 0; value < 0; value += size) carried--;
    for (; value >= size; value -= size) carried++;
    store<i32>(limbs, value);
  }
}

/** Returns the number of limbs without the leading zeros. */
export function significantCount(limbs: usize, count: i32): i32 {
  while (count > 0 && load<i32>(limbs + ((count - 1) << 2)) === 0) count--;
  return count;
}

/**
 * Runs the sequential pass if any limb is out of range, and returns the count without leading zeros. `largest` holds
 * the greatest limb that each lane wrote, compared as unsigned so that a negative limb shows too.
 */
export function finishCarries(limbs: usize, count: i32, size: i32, largest: v128): i32 {
  if (v128.any_true(i32x4.ge_u(largest, i32x4.splat(size)))) propagateCarries(limbs, limbs + (count << 2), size);
  return inline.always(significantCount(limbs, count));
}

/**
 * Adds a carry or borrow to the limb at `at`. If that limb goes out of range, the returned `largest` shows it and
 * `finishCarries` corrects it.
 */
export function addCarry(at: usize, carry: i32, largest: v128): v128 {
  if (carry === 0) return largest;
  const limb = load<i32>(at) + carry;
  store<i32>(at, limb);
  return i32x4.max_u(largest, i32x4.splat(limb));
}

/**
 * Writes eight zero limbs at `end` unless they are there already, as they usually are in a loop. A needless store would
 * stall the next load that overlaps it.
 */
export function pad(end: usize): void {
  if (v128.any_true(v128.or(v128.load(end), v128.load(end, 16)))) clear(end, end + 32);
}
