// What a kernel does. Every address is a byte offset in its workspace, whose first bytes are its own to use.

/** Where the twiddle table starts, and the size of one node's w, w² and w³. assembly/layout.ts has them too. */
export const TWIDDLES = 1024;
export const TWIDDLE_BYTES = 96;
export const SYMBOL_TABLE = 0;
/** Routines work in whole vectors and runs, so each may overwrite this much on either side of an array. */
export const MARGIN = 512;
/** The products, of 52 bits each, that a 64-bit column can add up. */
export const MAX_COLUMN_TERMS = 2 ** 11;
/** A longer sum or one-limb pass stays out of the kernel, whose memory would have to grow for little gain. */
export const MAX_LINEAR_PASS_LIMBS = 2 ** 21;
/** The rows that long division can take from one column. assembly/long-division.ts has the bound. */
export function maxDivisionTerms(limb: number): number {
  return Math.min(1024, limb >> 4);
}
/** assembly/one-limb.ts has the reason. */
export function maxLimbFactor(limb: number): number {
  return limb - (limb >> 5) - 1;
}
/** What `bitwise` does. assembly/bits.ts has them too. */
export const BIT_OPERATIONS = { and: 0, or: 1, xor: 2, andNot: 3 } as const;
/** An element is two complex doubles, one in each lane, and stands for four points. */
export const ELEMENT_BYTES = 32;
/** In elements. assembly/leaves.ts keeps three leaves in the scratch before TWIDDLES, so no longer one fits. */
export const MAX_LEAF_LENGTH = 10;

/** The steps of an FFT product, in the order they run. */
export interface TransformRoutines {
  /** Cuts limbs into `pointCount` 32-bit points, padded with zeros. */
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
   * Balances the points, and reduces them modulo X^elements ∓ √i, one sign in each lane. Makes `count` elements from
   * `start`, both multiples of 4, and returns the sum of their points' squares. It reads `quarters` × `elements`
   * points, and takes the rest for zeros.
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
   * Leaves x·y + sign·u·v in `out`, unscaled. The first `fresh` of x and y are still to be transformed, and the others
   * have been. `out` may be x.
   */
  convolve(
    out: number,
    x: number,
    y: number,
    u: number,
    v: number,
    sign: number,
    fresh: number,
    bytes: number,
    leafBytes: number,
    node: number,
  ): void;
  /** Undoes `fold`, and rounds each scaled column sum to a whole double. */
  unfold(data: number, elements: number, scale: number, sums: number, start: number, count: number): void;
  /** Works in pairs, so an odd count takes one point more. */
  addPoints(points: number, count: number, sign: number, sums: number): void;
  /** Carries the column sums into `count` limbs. */
  carry(sums: number, root: number, limbDigits: number, pointDigits: number, limbs: number, count: number): void;
  sumLimbs(limbs: number, count: number): number;
}

/** What a team of threads can share. */
export interface LongRoutines extends TransformRoutines {
  /**
   * Binary splitting, as src/natural/series/in-kernel.ts lays it out. Returns 0 unless it failed. Only the first
   * `stacks` threads have room to work in.
   */
  sumRuns(settings: number, runs: number, count: number, stacks: number): number;
}

/** The parts from which a team makes its routines. */
export interface SliceRoutines extends LongRoutines {
  /** Gives this instance a kilobyte of scratch in place of the memory's first. */
  sit(seat: number, home: number): void;
  /** One level of one block, for `span` bytes of each quarter. */
  forwardSlice(data: number, quarter: number, node: number, span: number): void;
  inverseSlice(data: number, quarter: number, node: number, span: number): void;
  /** For a count that is a multiple of 4 × `pointDigits`, it returns the carry out of the top. */
  carry(sums: number, root: number, limbDigits: number, pointDigits: number, limbs: number, count: number): number;
  /** Adds a carry to the limbs up to `end`, and returns what is left of it. */
  ripple(carried: number, size: number, limbs: number, end: number): number;
}

/** `size` is that of a limb. A routine that returns a number gives the count of its result's significant limbs. */
export interface SimdRoutines extends SliceRoutines {
  /** Leaves x + y in x, which has room for it. Here and below, two operands may be the same. */
  add(x: number, xCount: number, y: number, yCount: number, size: number): number;
  /** For x ≥ y. `out` is x, or else y, which then has room for x. */
  subtract(x: number, xCount: number, y: number, yCount: number, size: number, out: number): number;
  /** Leaves its result in x. Both have room for the longer. */
  bitwise(operation: number, x: number, xCount: number, y: number, yCount: number): number;
  /** For a factor up to `maxLimbFactor`. `out` is apart from x, or x itself, or one limb before it. */
  multiplyByLimb(x: number, count: number, factor: number, size: number, out: number): number;
  /** In place. The remainder goes just before x. */
  divideByLimb(x: number, count: number, divisor: number, size: number): number;
  remainderByLimb(x: number, count: number, divisor: number, size: number): number;
  /** y has at most MAX_COLUMN_TERMS limbs. `out` has room for 8 bytes a limb. */
  schoolbook(x: number, xCount: number, y: number, yCount: number, size: number, out: number): number;
  /**
   * For x ≥ v, where v or the quotient is within `maxDivisionTerms`. Leaves the remainder in x, as long as v.
   * `columns` and `quotient` have room for 8 bytes a limb of x.
   */
  divide(x: number, count: number, v: number, n: number, size: number, columns: number, quotient: number): number;
  /** x × y modulo a modulus of n ≥ 2 limbs, all at that length. `columns` has room for 32 bytes a limb. */
  dividedProduct(x: number, y: number, out: number, modulus: number, n: number, size: number, columns: number): void;
  /**
   * The same in limbs of 2^26, and divided by R = limb^(n rounded up to a multiple of 4). The modulus is odd, below
   * limb^n ÷ 4 and followed by eight zeros. Values are below twice it. `inverse` is −1 ÷ modulus, modulo the limb.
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
   * Takes Lehmer's steps until the pair has about `goal` limbs or no step is left that keeps both above a floor: 1 with
   * `floorCount` − 1 zero limbs, or 0. The rows follow the pair, `stride` apart. Returns 0 if it took no step.
   */
  lehmer(pair: number, floorCount: number, goal: number, rowCount: number, stride: number, size: number): number;
  unloadLane(pair: number, lane: number, size: number, out: number): number;
  /** Adds up the rows of a power table, each times its limb of x, into `count` limbs at `sums`. */
  sumRows(x: number, bands: number, table: number, sums: number, count: number, size: number): number;
  /** Turns standard digits into their values in place. Returns 0 if one is not a digit of the base. */
  decodeDigits(text: number, end: number, base: number): number;
  /** The same, by the 32-bit value of each ASCII character at SYMBOL_TABLE. */
  lookUpDigits(text: number, end: number, base: number): number;
  /** Packs the digit values of `count` full limbs, most significant first. */
  packDigits(digits: number, count: number, base: number, limbDigits: number, limbs: number): void;
  /** Writes every limb at full width, most significant first. */
  writeDigits(limbs: number, count: number, base: number, limbDigits: number, text: number): void;
}
