// The default length, in digits, at or below which each recursive algorithm uses the simple one.
// An algorithm that multiplies by Karatsuba's method always does so with Karatsuba's default.
export const CUTOFFS = {
  karatsuba: 24,
  toom3: 64,
  burnikelZiegler: 32,
  newton: 32,
  divideAndConquer: 32,
} as const;
