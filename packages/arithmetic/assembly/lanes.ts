// Moves four 32-bit lanes to and from addresses that are `stride` bytes apart, and extracts them from wider lanes.

export function gather(at: usize, stride: usize): v128 {
  const two = v128.load32_lane(at + stride, v128.load32_zero(at), 1);
  return v128.load32_lane(at + 3 * stride, v128.load32_lane(at + 2 * stride, two, 2), 3);
}

export function scatter(at: usize, stride: usize, words: v128): void {
  v128.store32_lane(at, words, 0);
  v128.store32_lane(at + stride, words, 1);
  v128.store32_lane(at + 2 * stride, words, 2);
  v128.store32_lane(at + 3 * stride, words, 3);
}

/** Returns the low 32 bits of each 64-bit lane of a, followed by those of b. */
export function lowWords(a: v128, b: v128): v128 {
  return v128.shuffle<i32>(a, b, 0, 2, 4, 6);
}
