// Multiplies numbers that live entirely in the kernel's memory, for series.ts. Each number has a slot, whose header
// holds the address of its limbs, their count and an exponent, so low zero limbs are not stored. A routine may use all
// memory from `top` upwards as scratch space.
import { carry, sumLimbs } from './carry';
import { carryColumns } from './columns';
import { fold, unfold } from './fold';
import { significantCount } from './ripple';
import { multiplyColumns } from './schoolbook';
import { split } from './split';
import { convolve, forward } from './transform';

/** These sizes, and the order of the settings and of a plan's fields, must match src/natural/series/in-kernel.ts. */
export const LIMBS: usize = 64;
const MARGIN: usize = 576;
const PLAN_BYTES: usize = 40;

export let limbSize = 0;
let root: u32 = 0;
let limbDigits: usize = 0;
let fftFrom = 0;
let plans: usize = 0;
let plansEnd: usize = 0;
/** Set when no FFT plan is exact for a product, or when a product fails its residue check. */
export let hasFailed = false;

export function field(record: usize, index: usize): i32 {
  return <i32>load<f64>(record + (index << 3));
}

export function setUp(settings: usize): void {
  limbSize = field(settings, 0);
  root = field(settings, 1);
  limbDigits = field(settings, 2);
  fftFrom = field(settings, 3);
  plans = field(settings, 4);
  plansEnd = field(settings, 5);
  hasFailed = false;
}

export function limbsOf(slot: usize): usize {
  return load<u32>(slot);
}

export function countOf(slot: usize): i32 {
  return load<i32>(slot, 4);
}

export function exponentOf(slot: usize): i32 {
  return load<i32>(slot, 8);
}

/** Writes the header of a slot whose limbs are in place, and moves its low zero limbs into the exponent. */
export function finishSlot(slot: usize, count: i32, exponent: i32): void {
  let zeros = 0;
  while (zeros < count - 1 && load<i32>(slot + (zeros << 2), LIMBS) === 0) zeros++;
  store<u32>(slot, slot + LIMBS + (zeros << 2));
  store<i32>(slot, count - zeros, 4);
  store<i32>(slot, exponent + zeros, 8);
}

export function setWhole(slot: usize, value: u64): void {
  let count = 0;
  do {
    const high = value / <u64>limbSize;
    store<i32>(slot + (count++ << 2), <i32>(value - high * <u64>limbSize), LIMBS);
    value = high;
  } while (value);
  finishSlot(slot, count, 0);
}

function residue(limbs: usize, count: i32): u64 {
  return <u64>sumLimbs(limbs, count) % <u64>(limbSize - 1);
}

/** Splits x into points and folds them into `data`. Returns the Euclidean norm of the points. */
function loadPoints(x: usize, plan: usize, data: usize, points: usize): f64 {
  const elements = field(plan, 3);
  const pointDigits = field(plan, 1);
  let pointSize = 1;
  for (let i = 0; i < pointDigits; i++) pointSize *= root;
  // Balancing can carry into one point more.
  const quarters = countOf(x) * <i32>limbDigits <= (2 * elements - 1) * pointDigits ? 2 : 4;
  split(limbsOf(x), countOf(x), root, limbDigits, pointDigits, points, quarters * elements);
  return sqrt(fold(points, elements, pointSize, data, 0, elements, quarters));
}

/** The second result of `multiplyBoth`: the limb count of its second product. */
export let secondCount = 0;

/**
 * Writes the limbs of x × y to `out` and returns their count. Unless `second` is 0, it also writes `second` × y to
 * `secondOut`, reusing the transform of y.
 */
export function multiplyBoth(x: usize, y: usize, out: usize, second: usize, secondOut: usize, top: usize): i32 {
  const xCount = countOf(x);
  const yCount = countOf(y);
  if (min(xCount, yCount) < fftFrom) {
    if (second) secondCount = multiplyBoth(second, y, secondOut, 0, 0, top);
    const long = xCount < yCount ? y : x;
    const short = x + y - long;
    multiplyColumns(limbsOf(long), countOf(long), limbsOf(short), countOf(short), top);
    return carryColumns(top, xCount + yCount, limbSize, out);
  }
  const longest = max(xCount, second ? countOf(second) : 0) + yCount;
  for (let plan = plans; plan < plansEnd; plan += PLAN_BYTES) {
    if (field(plan, 0) < longest) continue;
    const elements = field(plan, 3);
    const bytes: usize = elements << 5;
    const leafBytes: usize = field(plan, 2) << 5;
    const data = top + bytes + MARGIN;
    const sums = data + bytes + MARGIN;
    const norm = loadPoints(y, plan, top, sums);
    const yResidue = residue(limbsOf(y), yCount);
    forward(top, bytes, leafBytes, 0);
    let operand = second ? second : x;
    while (loadPoints(operand, plan, data, sums) * norm < load<f64>(plan, 32)) {
      const count = countOf(operand) + yCount;
      const limbs = operand === x ? out : secondOut;
      convolve(data, data, top, 0, 0, 0, 1, bytes, leafBytes, 0);
      unfold(data, elements, <f64>leafBytes / <f64>(bytes << 1), sums, 0, elements);
      carry(sums, root, limbDigits, field(plan, 1), limbs, count);
      const expected = (residue(limbsOf(operand), countOf(operand)) * yResidue) % <u64>(limbSize - 1);
      if (residue(limbs, count) !== expected) hasFailed = true;
      if (operand === x) return significantCount(limbs, count);
      secondCount = significantCount(limbs, count);
      operand = x;
    }
  }
  hasFailed = true;
  secondCount = 1;
  return 1;
}

export function multiply(x: usize, y: usize, out: usize, top: usize): void {
  finishSlot(out, multiplyBoth(x, y, out + LIMBS, 0, 0, top), exponentOf(x) + exponentOf(y));
}
