// Three methods of modular multiplication behind one interface. Values are kept in numbered slots, in whatever form the
// method needs.
import { maxDivisionTerms, type SimdRoutines } from '../../kernel/routines.ts';
import { simdWorkspace } from '../../kernel/select.ts';
import { type Workspace, withMargin } from '../../kernel/workspace.ts';
import { thresholds } from '../../thresholds.ts';
import { prepareDivision, remainder } from '../divide/index.ts';
import { multiply } from '../multiply/index.ts';
import { isOdd, type Natural, ONE, shiftLimbs } from '../natural.ts';
import { type Radix, radixOf } from '../radix.ts';
import { rebase } from '../rebase.ts';

/**
 * Slot 0 initially holds the starting value. The slots may be in the kernel's scratch space, so nothing else may use
 * the kernel until `finish` is called.
 */
export interface ModularMultiplier {
  multiply(x: number, y: number, out: number): void;
  finish(slot: number): Natural;
}

/** Barrett's method: one reciprocal serves every division. */
function byReciprocal(radix: Radix, start: Natural, modulus: Natural): ModularMultiplier {
  const divide = prepareDivision(radix, modulus, modulus.length + 1);
  const slots = [start];
  return {
    multiply(x: number, y: number, out: number): void {
      slots[out] = divide(multiply(radix, slots[x], slots[y])).remainder;
    },
    finish: (slot: number): Natural => slots[slot],
  };
}

/**
 * Lays out the modulus, the slots and the column sums, in that order. Returns a function that gives a slot's address.
 * The modulus is slot −1.
 */
function layOut(
  workspace: Workspace<SimdRoutines>,
  start: Natural,
  modulus: Natural,
  slots: number,
): (slot: number) => number {
  const stride = withMargin(4 * modulus.length);
  const modulusAt = workspace.reserve((slots + 1) * stride + 32 * modulus.length);
  workspace.words.fill(0, modulusAt >> 2, (modulusAt + 2 * stride) >> 2);
  workspace.put(modulus, modulusAt);
  workspace.put(start, modulusAt + stride);
  return (slot: number): number => modulusAt + (slot + 1) * stride;
}

function byDivision(
  workspace: Workspace<SimdRoutines>,
  { limb }: Radix,
  start: Natural,
  modulus: Natural,
  slots: number,
): ModularMultiplier {
  const at = layOut(workspace, start, modulus, slots);
  const { dividedProduct } = workspace.routines;
  return {
    multiply: (x: number, y: number, out: number): void =>
      dividedProduct(at(x), at(y), at(out), at(-1), modulus.length, limb, at(slots)),
    finish: (slot: number): Natural => workspace.takeTrimmed(at(slot), modulus.length),
  };
}

/** Montgomery's method, for an odd modulus. It works in base 2, where dividing by a limb is a shift. */
function byMontgomery(
  workspace: Workspace<SimdRoutines>,
  radix: Radix,
  start: Natural,
  originalModulus: Natural,
  slots: number,
): ModularMultiplier {
  const binary = radixOf(2);
  const modulus = rebase(originalModulus, radix, binary);
  const length = modulus.length + (modulus[modulus.length - 1] >= binary.limb / 4 ? 1 : 0);
  const scaled = remainder(binary, shiftLimbs(rebase(start, radix, binary), 4 * Math.ceil(length / 4)), modulus);
  // An odd number is its own inverse modulo 8, and each of Newton's steps doubles the bits that are right.
  let inverse = modulus[0];
  for (let bits = 3; bits < binary.digitsPerLimb; bits *= 2)
    inverse = Math.imul(inverse, 2 - Math.imul(modulus[0], inverse));
  const negatedInverse = -inverse & (binary.limb - 1);
  const at = layOut(workspace, scaled, modulus, slots);
  const { montgomeryProduct } = workspace.routines;
  const times = (x: number, y: number, out: number): void =>
    montgomeryProduct(at(x), at(y), at(out), at(-1), length, negatedInverse, at(slots));
  return {
    multiply: times,
    finish(slot: number): Natural {
      // Multiplying by 1 converts the value out of Montgomery form.
      const spareSlot = slot === 0 ? 1 : 0;
      workspace.words.fill(0, at(spareSlot) >> 2, (at(spareSlot) >> 2) + length);
      workspace.put(ONE, at(spareSlot));
      times(slot, spareSlot, spareSlot);
      return rebase(remainder(binary, workspace.takeTrimmed(at(spareSlot), length), modulus), binary, radix);
    },
  };
}

/** Chooses a method. `start` must be below the modulus, and there must be at least two slots. */
export function createMultiplier(radix: Radix, start: Natural, modulus: Natural, slots: number): ModularMultiplier {
  const { length } = modulus;
  const useKernel = length < thresholds.barrett && length + 4 <= maxDivisionTerms(radix.limb);
  const workspace = useKernel ? simdWorkspace() : undefined;
  if (workspace && isOdd(radix, modulus)) return byMontgomery(workspace, radix, start, modulus, slots);
  return workspace && length > 1
    ? byDivision(workspace, radix, start, modulus, slots)
    : byReciprocal(radix, start, modulus);
}
