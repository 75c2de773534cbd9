// The one table of sizes at which the engine switches algorithm.

/** The sizes, in limbs, from which each algorithm takes over. `npm run calibrate` measures them. */
export interface Thresholds {
  /** Limbs of text to read or print in the kernel. */
  readonly simdText: number;
  /** Length of the shorter term, for a sum or difference in the kernel. */
  readonly simdAdd: number;
  /** Length to multiply or divide by one limb in the kernel. */
  readonly simdLimb: number;
  /** Length of the dividend, for long division in the kernel. */
  readonly simdDivide: number;
  /** Length of the longer operand, for Lehmer's steps in the kernel. */
  readonly simdLehmer: number;
  /** Length of a series' exact sum, for binary splitting in the kernel. */
  readonly simdSeries: number;
  /** Product of the two lengths, for schoolbook multiplication in the kernel. */
  readonly simdSchoolbook: number;
  /** Length of the shorter factor. */
  readonly karatsuba: number;
  /** Length of the shorter factor, on the SIMD kernel. */
  readonly fft: number;
  /** Length of the shorter factor, without WebAssembly. */
  readonly scalarFft: number;
  /** The lesser of the divisor's and the quotient's length, on the SIMD kernel. */
  readonly newton: number;
  /** The same, without WebAssembly. */
  readonly scalarNewton: number;
  /** Length of a modulus from which a modular power leaves the kernel's quadratic methods for a reciprocal. */
  readonly barrett: number;
  /** Length of the shorter operand. */
  readonly lehmer: number;
  /** Length of the shorter operand, on the SIMD kernel. */
  readonly halfGcd: number;
  /** The same, without WebAssembly. */
  readonly scalarHalfGcd: number;
  /** Length from which a change of base divides and conquers. */
  readonly rebase: number;
  /** Length from which a piece changes base by a table of powers, on the SIMD kernel. */
  readonly rebaseTable: number;
  /**
   * Replaces `rebase` when pieces are converted by table. It is set below the measured crossover, because a table's
   * size and the time to build it are quadratic.
   */
  readonly simdRebase: number;
  /** The most digits after the point in a value that is held in doubles. See forms.ts. */
  readonly maxSmallPlaces: number;
  /** The most limbs in a value that is held in a plain array. See forms.ts. 0 turns that form off. */
  readonly maxShortLimbs: number;
  /** The longest numeral that text/rewrite.ts converts directly. Past it the kernel's table is faster. 0 turns it off. */
  readonly maxRewriteLimbs: number;
  /** The most elements, of 32 bytes each, in one transform. This limits memory, and is not a crossover. */
  readonly maxTransformElements: number;
}

export const DEFAULT_THRESHOLDS: Thresholds = {
  simdText: 10,
  simdAdd: 36,
  simdLimb: 17,
  simdDivide: 3,
  simdLehmer: 3,
  simdSeries: 30,
  simdSchoolbook: 9,
  karatsuba: 104,
  fft: 104,
  scalarFft: 56,
  newton: 340,
  scalarNewton: 60,
  barrett: 260,
  lehmer: 3,
  halfGcd: 700,
  scalarHalfGcd: 450,
  rebase: 80,
  rebaseTable: 5,
  simdRebase: 400,
  maxSmallPlaces: 255,
  maxShortLimbs: 24,
  maxRewriteLimbs: 6,
  maxTransformElements: 2 ** 23,
};

/** The table in force. Only tests and benchmarks replace it, through `withTuning`. */
export let thresholds: Thresholds = DEFAULT_THRESHOLDS;

export function setThresholds(table: Thresholds): void {
  thresholds = table;
}
