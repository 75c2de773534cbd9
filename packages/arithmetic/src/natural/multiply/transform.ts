// Runs the steps of an FFT product. The factors' digits are treated as the coefficients of two polynomials, whose
// product has the column sums as its coefficients. The transform evaluates both at roots of unity, the values are
// multiplied pairwise, and the inverse transform gives the column sums. Those are whole numbers, so rounding removes
// any error below 1/2. Carrying them gives the digits.
import { ELEMENT_BYTES, type TransformRoutines } from '../../kernel/routines.ts';
import { transformWorkspace } from '../../kernel/select.ts';
import { type Workspace, withMargin } from '../../kernel/workspace.ts';
import { lowZeroLimbs, type Natural } from '../natural.ts';
import type { Radix } from '../radix.ts';
import { isExact, type Plan, pointCount } from './fft-plan.ts';

/** sign × x × y. */
export type Term = readonly [sign: 1 | -1, x: Natural, y: Natural];

/** addend × limb^shift plus one or two terms. It is known not to be negative, and to have at most `length` limbs. */
export interface Sum {
  readonly terms: readonly Term[];
  readonly length: number;
  readonly addend?: Natural;
  readonly shift?: number;
}

interface LoadedFactor {
  /** The position in bytes, counted from the start of the workspace's stack. */
  readonly offset: number;
  /** The Euclidean norm of the points. */
  readonly norm: number;
  /** The value modulo limb − 1. */
  readonly residue: number;
}

/** A point is at least 2, so this many top columns determine the value to the precision of a double. */
const LEADING_COLUMNS = 53;

/** Returns value mod `modulus`. The % operator is slow on doubles. */
function residueOf(value: number, modulus: number): number {
  return value - Math.floor(value / modulus) * modulus;
}

function checkResidue(isRight: boolean): void {
  if (isRight) return;
  throw new Error('A product failed its residue check. This is a bug in BXC, the JavaScript engine or the hardware.');
}

/**
 * Evaluates sums of products with one plan. The `repeated` factors are transformed once, and kept on the stack until
 * `close`.
 */
export class Transform {
  private readonly workspace: Workspace<TransformRoutines>;
  private readonly stride: number;
  private readonly cacheOffset: number;
  private readonly cachedFactors: (LoadedFactor | undefined)[] = [];

  constructor(
    private readonly radix: Radix,
    private readonly plan: Plan,
    private readonly repeated: readonly Natural[],
  ) {
    this.workspace = transformWorkspace(plan.elements * ELEMENT_BYTES);
    this.stride = withMargin(plan.elements * ELEMENT_BYTES);
    this.cacheOffset = this.workspace.stackBytes;
    this.workspace.stackBytes += repeated.length * this.stride;
  }

  get isAbandoned(): boolean {
    return this.workspace.isAbandoned;
  }

  close(): void {
    this.workspace.stackBytes = this.cacheOffset;
  }

  /**
   * Returns the sum, or undefined if the plan is not proved exact for these factors or the workspace was abandoned.
   * The plan must have room for each factor and for the result. Both factors of a second term must be repeated ones. If
   * only one factor of the first term is not repeated, it must be x.
   */
  sum({ terms, length, addend, shift = 0 }: Sum): Natural | undefined {
    const { workspace, radix, plan, repeated, stride } = this;
    const { routines } = workspace;
    const { elements, leafLength, pointDigits } = plan;
    const { 0: sign, 1: x, 2: y } = terms[0];
    const untransformedCount =
      repeated.length === 0
        ? x === y
          ? 1
          : 2
        : Number(!repeated.includes(x)) + Number(y !== x && !repeated.includes(y));
    // The scratch space has up to three areas. The first holds x and later the result, the second holds y and later the
    // column sums, and the third holds points when the second is in use.
    const bytes = elements * ELEMENT_BYTES;
    const addendBytes = addend ? 4 * pointCount(radix, addend.length + 2 * pointDigits, pointDigits) : 0;
    const outAt = workspace.prepare(
      plan.levels,
      2 * stride + Math.max(untransformedCount > 1 ? bytes / 2 : 0, addendBytes),
    );
    if (outAt === undefined) return undefined;
    const { stack } = workspace;
    const sumsAt = outAt + stride;
    const pointsAt = untransformedCount > 1 ? sumsAt + stride : sumsAt;

    const a = this.load(x, outAt, pointsAt);
    const b = y === x ? a : this.load(y, sumsAt, pointsAt);
    const c = terms.length > 1 ? this.load(terms[1][1], 0, pointsAt) : a;
    const d = terms.length > 1 ? this.load(terms[1][2], 0, pointsAt) : a;
    const otherSign = terms.length > 1 ? terms[1][0] : 0;
    if (!isExact(plan, a.norm * b.norm + Math.abs(otherSign) * c.norm * d.norm)) return undefined;
    routines.convolve(
      outAt,
      stack + a.offset,
      stack + b.offset,
      stack + c.offset,
      stack + d.offset,
      sign * otherSign,
      untransformedCount,
      bytes,
      leafLength * ELEMENT_BYTES,
      0,
    );
    routines.unfold(outAt, elements, (sign * leafLength) / (2 * elements), sumsAt, 0, elements);
    const addendLimbSum = addend ? this.addColumns(addend, shift, outAt, sumsAt + stride, sumsAt) : 0;
    if (addend) this.unwrap(sumsAt);
    routines.carry(sumsAt, radix.root, radix.rootPowers.length - 1, pointDigits, outAt, length);
    if (workspace.isAbandoned) return undefined;
    const modulus = radix.limb - 1;
    const expected =
      addendLimbSum +
      sign * residueOf(a.residue * b.residue, modulus) +
      otherSign * residueOf(c.residue * d.residue, modulus);
    checkResidue(residueOf(routines.sumLimbs(outAt, length) - expected, modulus) === 0);
    return workspace.takeTrimmed(outAt, length);
  }

  /**
   * Splits and folds a factor. A repeated factor is also transformed and kept. Any other is written to `untransformedAt`, for
   * `convolve` to transform.
   */
  private load(x: Natural, untransformedAt: number, pointsAt: number): LoadedFactor {
    const index = this.repeated.indexOf(x);
    const cached = index < 0 ? undefined : this.cachedFactors[index];
    if (cached) return cached;
    const { routines, words, stack } = this.workspace;
    const { root, rootPowers, limb } = this.radix;
    const { pointDigits, elements, leafLength } = this.plan;
    const at = index < 0 ? untransformedAt : stack + this.cacheOffset + index * this.stride;
    words.set(x, at >> 2);
    const residue = residueOf(routines.sumLimbs(at, x.length), limb - 1);
    const quarters = pointCount(this.radix, x.length, pointDigits) <= 2 * elements ? 2 : 4;
    routines.split(at, x.length, root, rootPowers.length - 1, pointDigits, pointsAt, quarters * elements);
    const norm = Math.sqrt(routines.fold(pointsAt, elements, rootPowers[pointDigits], at, 0, elements, quarters));
    const loaded = { offset: at - stack, norm, residue };
    if (index < 0) return loaded;
    routines.forward(at, elements * ELEMENT_BYTES, leafLength * ELEMENT_BYTES, 0);
    this.cachedFactors[index] = loaded;
    return loaded;
  }

  /** Adds x × limb^shift to the column sums, wrapped as the product is, and returns the sum of its limbs. */
  private addColumns(x: Natural, shift: number, limbsAt: number, pointsAt: number, sumsAt: number): number {
    const { workspace } = this;
    const { routines } = workspace;
    const { root, rootPowers } = this.radix;
    const { pointDigits, elements } = this.plan;
    const [limbDigits, columns] = [rootPowers.length - 1, 4 * elements];
    // Zeros are skipped in runs that are a whole number of limbs, and an even number of points.
    const zeros = lowZeroLimbs(x);
    const runs = Math.floor((shift + zeros) / (2 * pointDigits));
    const count = shift + x.length - 2 * pointDigits * runs;
    workspace.put(x.subarray(zeros), limbsAt, count - (x.length - zeros));
    const limbSum = routines.sumLimbs(limbsAt, count);
    const points = pointCount(this.radix, count, pointDigits);
    routines.split(limbsAt, count, root, limbDigits, pointDigits, pointsAt, points + 1);
    for (let done = 0; done < points; ) {
      const place = 2 * limbDigits * runs + done;
      const step = Math.min(points - done, columns - (place % columns));
      routines.addPoints(
        pointsAt + 4 * done,
        step,
        Math.floor(place / columns) % 2 ? -1 : 1,
        sumsAt + 8 * (place % columns),
      );
      done += step;
    }
    return limbSum;
  }

  /**
   * Undoes the wrap-around. The columns hold the result plus k(W + 1), where W is the place value after the last
   * column. The result is below W/2, so the top columns determine k. Once k is subtracted from the first column,
   * carrying discards the kW.
   */
  private unwrap(sumsAt: number): void {
    const { doubles } = this.workspace;
    const first = sumsAt >> 3;
    const end = first + 4 * this.plan.elements;
    const inverse = 1 / this.radix.rootPowers[this.plan.pointDigits];
    let wraps = 0;
    for (let at = Math.max(first, end - LEADING_COLUMNS); at < end; at++) wraps = (wraps + doubles[at]) * inverse;
    doubles[first] -= Math.floor(wraps + 0.25);
  }
}
