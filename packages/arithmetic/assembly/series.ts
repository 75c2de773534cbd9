// Runs the lower levels of binary splitting on a stack in the kernel's memory. src/natural/series/ explains the method.
import { threadIndex } from './layout';
import { clear } from './ripple';
import {
  exponentOf,
  field,
  finishSlot,
  hasFailed,
  LIMBS,
  limbSize,
  multiply,
  multiplyBoth,
  secondCount,
  setUp,
  setWhole,
} from './slots';
import { add, subtract } from './sums';

const SLOT_SLACK: usize = 704;

let termBytes: usize = 0;
let alternates = false;
let pScale: usize = 0;
let qScale: usize = 0;
/** The addresses of three consecutive lists, which hold a slope and an offset for each linear factor. */
let pFactors: usize = 0;
let qFactors: usize = 0;
let weightFactors: usize = 0;
let factorsEnd: usize = 0;

function slotBytes(terms: i32): usize {
  return ((<usize>terms * termBytes) & ~63) + SLOT_SLACK;
}

/**
 * Writes to `out` the product of the factors at k, times the slot `scale` unless that is 0. As many factors as fit are
 * first multiplied in one 64-bit word.
 */
function evaluate(factors: usize, end: usize, k: i32, scale: usize, out: usize, top: usize): void {
  let word: u64 = 1;
  for (; factors < end; factors += 16) {
    const factor = <u64>(<i64>(load<f64>(factors) * <f64>k + load<f64>(factors, 8)));
    if (clz(word) + clz(factor) < 64) break;
    word *= factor;
  }
  const bytes = slotBytes(1);
  if (factors < end) {
    evaluate(factors, end, k, scale, top, top + bytes);
    scale = top;
    top += bytes;
  }
  setWhole(scale ? top : out, word);
  if (scale) multiply(scale, top, out, top + bytes);
}

/** Sums terms start … end − 1, and writes their p, q and t to three consecutive slots starting at `p`. */
function sumRun(start: i32, end: i32, needsP: bool, p: usize, top: usize): void {
  const bytes = slotBytes(end - start);
  const q = p + bytes;
  const t = q + bytes;
  if (end - start === 1) {
    evaluate(pFactors, qFactors, start, pScale, p, top);
    evaluate(qFactors, weightFactors, start, qScale, q, top);
    evaluate(weightFactors, factorsEnd, start, p, t, top);
    return;
  }
  const middle = (start + end) >> 1;
  const leftBytes = slotBytes(middle - start);
  const rightBytes = slotBytes(end - middle);
  const left = top;
  const right = left + 3 * leftBytes;
  const later = right + 3 * rightBytes;
  sumRun(start, middle, true, left, right);
  sumRun(middle, end, needsP, right, later);
  top = later + bytes;
  if (needsP) multiply(left, right, p, top);

  const leftQ = left + leftBytes;
  const leftT = leftQ + leftBytes;
  const rightQ = right + rightBytes;
  const rightT = rightQ + rightBytes;
  // To align the two parts of t, the part with the greater exponent is padded with low zero limbs.
  const gap = exponentOf(leftT) + exponentOf(rightQ) - exponentOf(left) - exponentOf(rightT);
  const earlierAt = t + LIMBS + (max(0, gap) << 2);
  const laterAt = later + LIMBS + (max(0, -gap) << 2);
  inline.always(clear(t + LIMBS, earlierAt));
  inline.always(clear(later + LIMBS, laterAt));
  finishSlot(q, multiplyBoth(leftQ, rightQ, q + LIMBS, leftT, earlierAt, top), exponentOf(leftQ) + exponentOf(rightQ));
  const earlierCount = secondCount + max(0, gap);
  const laterCount = multiplyBoth(left, rightT, laterAt, 0, 0, top) + max(0, -gap);
  let count = 1;
  if (!hasFailed) {
    count =
      alternates && (middle - start) & 1
        ? subtract(t + LIMBS, earlierCount, later + LIMBS, laterCount, limbSize, t + LIMBS)
        : add(t + LIMBS, earlierCount, later + LIMBS, laterCount, limbSize);
  }
  finishSlot(t, count, exponentOf(left) + exponentOf(rightT) + min(0, gap));
}

export function sumRuns(settings: usize, runs: usize, count: i32): i32 {
  setUp(settings);
  termBytes = field(settings, 6);
  alternates = field(settings, 7) !== 0;
  pScale = field(settings, 8);
  qScale = field(settings, 9);
  pFactors = field(settings, 10);
  qFactors = field(settings, 11);
  weightFactors = field(settings, 12);
  factorsEnd = field(settings, 13);
  const stack = <usize>field(settings, 14) + threadIndex * <usize>field(settings, 15);
  for (; count > 0 && !hasFailed; count--) {
    sumRun(field(runs, 0), field(runs, 1), field(runs, 2) !== 0, field(runs, 3), stack);
    runs += 32;
  }
  return <i32>hasFailed;
}
