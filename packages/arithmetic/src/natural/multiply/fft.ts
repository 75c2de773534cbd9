// A product's column sums are the coefficients of a product of polynomials, whose own coefficients are the factors' digits.
// The transform evaluates both at roots of unity, where they multiply point by point, and its inverse gives the sums back.
// They are whole numbers, so an error below a half rounds away. Carrying them gives the digits.
import { ELEMENT_BYTES, type TransformRoutines } from '../../kernel/routines.ts';
import { transformWorkspace } from '../../kernel/select.ts';
import { type Workspace, withMargin } from '../../kernel/workspace.ts';
import type { Natural } from '../natural.ts';
import type { Radix } from '../radix.ts';
import { isExact, type Plan, planProduct, TYPICAL, WORST_CASE } from './fft-plan.ts';
import { multiplyWideDigits, WIDEST_PLAIN_DIGIT } from './wide-digits.ts';

interface Loaded {
  /** The Euclidean norm of the points. */
  readonly norm: number;
  /** The value modulo limb − 1. */
  readonly residue: number;
}

/** Multiplies each operand by the factor, or returns undefined where no transform is both exact and small enough. */
export function fftMultiplyEach(radix: Radix, operands: readonly Natural[], factor: Natural): Natural[] | undefined {
  let longest = 1;
  for (const operand of operands) longest = Math.max(longest, operand.length);
  const attempt = (xs: readonly Natural[], y: Natural, meanSquare: number): Natural[] | undefined => {
    const plan = planProduct(radix, longest, factor.length, meanSquare);
    return plan && multiplyWithPlan(radix, xs, y, plan);
  };
  // The bound is checked on the real operands, so the hopeful plan is as safe as the cautious one.
  const products = attempt(operands, factor, TYPICAL) ?? attempt(operands, factor, WORST_CASE);
  return products || radix.root <= WIDEST_PLAIN_DIGIT ? products : multiplyWideDigits(radix, operands, factor, attempt);
}

function load(
  { routines, words }: Workspace<TransformRoutines>,
  { root, rootPowers, limb }: Radix,
  { pointDigits, elements }: Plan,
  x: Natural,
  dataAt: number,
  pointsAt: number,
): Loaded {
  words.set(x, dataAt >> 2);
  const sum = routines.sumLimbs(dataAt, x.length);
  routines.split(dataAt, x.length, root, rootPowers.length - 1, pointDigits, pointsAt, 4 * elements);
  return { norm: Math.sqrt(routines.fold(pointsAt, elements, dataAt)), residue: residueOf(sum, limb - 1) };
}

/** The % operator is slow on doubles. */
function residueOf(value: number, modulus: number): number {
  return value - Math.floor(value / modulus) * modulus;
}

/** Returns undefined, and multiplies no further, on meeting operands for which the plan is not proved exact. */
export function multiplyWithPlan(
  radix: Radix,
  operands: readonly Natural[],
  factor: Natural,
  plan: Plan,
): Natural[] | undefined {
  const workspace = transformWorkspace();
  const { routines } = workspace;
  const bytes = plan.elements * ELEMENT_BYTES;
  const leafBytes = plan.leafLength * ELEMENT_BYTES;
  const stride = withMargin(bytes);
  const reused = operands.length > 1;
  const squaring = !reused && operands[0] === factor;

  // Three areas: x, y, and one for points. Column sums go wherever nothing is needed any more.
  workspace.prepareTwiddles(plan.levels);
  const xAt = workspace.reserve(2 * stride + (reused ? bytes : squaring ? 0 : bytes / 2));
  const yAt = squaring ? xAt : xAt + stride;
  const pointsAt = yAt + stride;
  const sumsAt = reused ? pointsAt : xAt + stride;

  const y = load(workspace, radix, plan, factor, yAt, pointsAt);
  if (reused) routines.forward(yAt, bytes, leafBytes, 0);
  const products: Natural[] = [];
  for (const operand of operands) {
    const x = squaring ? y : load(workspace, radix, plan, operand, xAt, pointsAt);
    if (!isExact(plan, x.norm * y.norm)) return undefined;
    routines.convolve(xAt, yAt, bytes, leafBytes, 0, !reused && !squaring);
    routines.unfold(xAt, plan.elements, plan.leafLength / (2 * plan.elements), sumsAt);
    const length = operand.length + factor.length;
    routines.carry(sumsAt, radix.root, radix.rootPowers.length - 1, plan.pointDigits, xAt, length);
    if (
      residueOf(routines.sumLimbs(xAt, length), radix.limb - 1) !== residueOf(x.residue * y.residue, radix.limb - 1)
    ) {
      throw new Error(
        'A product failed its residue check. This is a fault in BXC, the JavaScript engine or the machine.',
      );
    }
    products.push(workspace.takeTrimmed(xAt, length));
  }
  return products;
}
