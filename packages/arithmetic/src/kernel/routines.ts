// The interface of a kernel, which is the set of hot loops: in WebAssembly SIMD, or in TypeScript as a fallback. Every
// address is a byte offset in the kernel's workspace. The bytes before TWIDDLES are the kernel's own scratch space.

/** The address of the twiddle table, and the size of one node's w, w² and w³. These must match assembly/layout.ts. */
export const TWIDDLES = 1024;
export const TWIDDLE_BYTES = 96;
export const SYMBOL_TABLE = 0;
/** Routines process whole vectors, so they may overwrite this many bytes on either side of an array. */
export const MARGIN = 512;
/** How many products of 52 bits each can be summed in a 64-bit column. */
export const MAX_COLUMN_TERMS = 2 ** 11;
/**
 * A longer linear-time operation runs in TypeScript, because the kernel's memory would have to grow for little gain.
 */
export const MAX_LINEAR_PASS_LIMBS = 2 ** 21;
/** Returns how many products long division may subtract from one column. assembly/long-division.ts proves the bound. */
export function maxDivisionTerms(limb: number): number {
  return Math.min(1024, limb >> 4);
}
/** Returns the largest factor that `multiplyByLimb` accepts. assembly/one-limb.ts explains the bound. */
export function maxLimbFactor(limb: number): number {
  return limb - (limb >> 5) - 1;
}
/** The operation codes of `bitwise`. They must match assembly/bits.ts. */
export const BIT_OPERATIONS = { and: 0, or: 1, xor: 2, andNot: 3 } as const;
/** An element of a transform is two complex doubles, one in each SIMD lane. It represents four points. */
export const ELEMENT_BYTES = 32;
/**
 * The longest leaf polynomial, in elements. assembly/leaves.ts must fit three leaves in the scratch space before
 * TWIDDLES.
 */
export const MAX_LEAF_LENGTH = 10;

/** The steps of an FFT product, in the order they run. */
export interface TransformRoutines {
  /**
   * Splits limbs into `pointCount` points, padded with zeros. A point is a 32-bit word that holds `pointDigits` digits.
   */
  split(
    limbs: number,
    count: number,
    root: number,
    limbDigits: number,
    pointDigits: number,
    points: number,
    pointCount: number,
  ): void;
  /**
   * Balances the points around zero, and reduces them modulo X^elements ∓ √i, with one sign in each lane. Writes
   * `count` elements from `start`, both multiples of 4, and returns the sum of the squares of their points. It reads
   * `quarters` × `elements` points, and treats the others as zeros.
   */
  fold(
    points: number,
    elements: number,
    pointSize: number,
    data: number,
    start: number,
    count: number,
    quarters: 2 | 4,
  ): number;
  /** Transforms a block in place, down to leaves of `leafBytes`. The whole array is node 0. */
  forward(data: number, bytes: number, leafBytes: number, node: number): void;
  /**
   * Writes the unscaled inverse transform of x·y + sign·u·v to `out`, which may be x. `untransformedCount` says which
   * operands still need their forward transform: 0 for none, 1 for x, and 2 for x and y.
   */
  convolve(
    out: number,
    x: number,
    y: number,
    u: number,
    v: number,
    sign: number,
    untransformedCount: number,
    bytes: number,
    leafBytes: number,
    node: number,
  ): void;
  /** Undoes `fold`, and rounds each scaled column sum to a whole double. */
  unfold(data: number, elements: number, scale: number, sums: number, start: number, count: number): void;
  /** Adds sign × each point to its column sum. It works in pairs, so an odd count reads one extra point. */
  addPoints(points: number, count: number, sign: number, sums: number): void;
  /** Carries the column sums into `count` limbs. */
  carry(sums: number, root: number, limbDigits: number, pointDigits: number, limbs: number, count: number): void;
  sumLimbs(limbs: number, count: number): number;
}

/** The routines whose work can be divided among threads. */
export interface LongRoutines extends TransformRoutines {
  /**
   * Sums runs of a series by binary splitting, from the layout in src/natural/series/in-kernel.ts. Returns 0 on
   * success. Only the first `stacks` threads have a stack to work on.
   */
  sumRuns(settings: number, runs: number, count: number, stacks: number): number;
}

/** The smaller steps from which the worker pool builds its parallel routines. */
export interface SliceRoutines extends LongRoutines {
  /**
   * Tells this instance which thread runs it, and gives it its own kilobyte of scratch space instead of the memory's
   * first.
   */
  bindThread(threadIndex: number, scratchBase: number): void;
  /** Applies one level of the transform to `span` bytes of each quarter of one block. */
  forwardSlice(data: number, quarter: number, node: number, span: number): void;
  inverseSlice(data: number, quarter: number, node: number, span: number): void;
  /** Also returns the carry out of the top limb, if `count` is a multiple of 4 × `pointDigits`. */
  carry(sums: number, root: number, limbDigits: number, pointDigits: number, limbs: number, count: number): number;
  /** Adds a carry to the limbs before `end`, and returns the carry out of them. */
  ripple(carried: number, limbSize: number, limbs: number, end: number): number;
}

/**
 * The routines of the SIMD kernel. Unless stated otherwise, a routine returns the number of
 * limbs in its result, without leading zeros.
 */
export interface SimdRoutines extends SliceRoutines {
  /** Writes x + y to x, which must have room for it. Here and below, both operands may be the same array. */
  add(x: number, xCount: number, y: number, yCount: number, limbSize: number): number;
  /** Writes x − y to `out`, for x ≥ y. `out` is either x or y, and must have room for as many limbs as x. */
  subtract(x: number, xCount: number, y: number, yCount: number, limbSize: number, out: number): number;
  /** Writes the result to x. Both arrays must have room for the longer operand. */
  bitwise(operation: number, x: number, xCount: number, y: number, yCount: number): number;
  /** The factor is at most `maxLimbFactor`. `out` is a separate array, x itself, or the address one limb before x. */
  multiplyByLimb(x: number, count: number, factor: number, limbSize: number, out: number): number;
  /** Adds y × factor to x, which must have room for it. The factor is at most `maxLimbFactor`. */
  addMultiple(x: number, xCount: number, y: number, yCount: number, factor: number, limbSize: number): number;
  /** Copies x to a separate array. */
  copy(x: number, count: number, out: number): void;
  /** Divides x in place, and writes the remainder to the word just before x. */
  divideByLimb(x: number, count: number, divisor: number, limbSize: number): number;
  /** Returns the remainder itself. */
  remainderByLimb(x: number, count: number, divisor: number, limbSize: number): number;
  /** y has at most MAX_COLUMN_TERMS limbs. `out` needs 8 bytes for each limb of the product. */
  schoolbook(x: number, xCount: number, y: number, yCount: number, limbSize: number, out: number): number;
  /**
   * Divides x by v, for x ≥ v. Either v or the quotient must have at most `maxDivisionTerms` limbs. The remainder
   * replaces x, padded to the length of v. `columns` and `quotient` each need 8 bytes per limb of x.
   */
  divide(x: number, count: number, v: number, n: number, limbSize: number, columns: number, quotient: number): number;
  /** Writes x × y mod `modulus` to `out`. All four have n ≥ 2 limbs, and `columns` needs 32 bytes per limb. */
  dividedProduct(
    x: number,
    y: number,
    out: number,
    modulus: number,
    n: number,
    limbSize: number,
    columns: number,
  ): void;
  /**
   * Writes x × y ÷ R mod `modulus` to `out`, in limbs of 2^26, where R = limb^(n rounded up to a multiple of 4). The
   * modulus is odd, below limb^n ÷ 4 and followed by eight zeros. Operands and result are below twice the modulus.
   * `inverse` is −1 ÷ modulus, modulo the limb.
   */
  montgomeryProduct(
    x: number,
    y: number,
    out: number,
    modulus: number,
    n: number,
    inverse: number,
    columns: number,
  ): void;
  /** Lays out two numbers of `count` limbs for `lehmer`, in 16 bytes a limb. */
  loadPair(x: number, y: number, count: number, pair: number): void;
  /**
   * Takes Lehmer steps until the pair has about `goal` limbs, or until no step keeps both numbers above a lower bound.
   * That bound is limb^(floorCount − 1), or 0 if `floorCount` is 0. The cofactor rows follow the pair in memory,
   * `stride` bytes apart. Returns 0 if it took no step.
   */
  lehmer(pair: number, floorCount: number, goal: number, rowCount: number, stride: number, limbSize: number): number;
  unloadLane(pair: number, lane: number, limbSize: number, out: number): number;
  /** Adds up the rows of a power table, each times its limb of x, into `count` limbs at `sums`. */
  sumRows(x: number, bands: number, table: number, sums: number, count: number, limbSize: number): number;
  /** Turns standard digits into their values in place. Returns 0 if one is not a digit of the base. */
  decodeDigits(text: number, end: number, base: number): number;
  /** As `decodeDigits`, but looks up each ASCII character's 32-bit value in the table at SYMBOL_TABLE. */
  lookUpDigits(text: number, end: number, base: number): number;
  /** Packs the digit values of `count` full limbs, most significant first. */
  packDigits(digits: number, count: number, base: number, limbDigits: number, limbs: number): void;
  /** Writes every limb at full width, most significant first. */
  writeDigits(limbs: number, count: number, base: number, limbDigits: number, text: number): void;
}
