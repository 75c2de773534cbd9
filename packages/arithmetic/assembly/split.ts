// Splits limbs into points, the smaller groups of digits that the FFT works on.
import { gather, lowWords, scatter } from './lanes';
import { scratchBase } from './layout';

/**
 * Field offsets in the table at `scratchBase`. Row n serves division by root^n, and holds a multiplier, a shift and
 * root^n itself.
 */
const MULTIPLIER: usize = 0;
const SHIFT: usize = 4;
const POWER: usize = 8;

/** With 2^shift ≥ 2^26 × divisor, rounding the multiplier up changes no quotient (Granlund and Montgomery 1994). */
function tabulateDivisors(root: u32, table: usize, lastRow: usize): void {
  let power: u32 = 1;
  for (let row = table; row <= table + lastRow; row += 16) {
    const shift = 58 - clz<u32>(power);
    store<u32>(row, <u32>(<f64>((<i64>1) << (<i64>shift)) / <f64>power) + 1, MULTIPLIER);
    store<u32>(row, shift, SHIFT);
    store<u32>(row, power, POWER);
    power *= root;
  }
}

function divide(values: v128, row: usize): v128 {
  const multipliers = v128.load32_splat(row, MULTIPLIER);
  const shift = load<i32>(row, SHIFT);
  const low = i64x2.shr_u(i64x2.extmul_low_i32x4_u(values, multipliers), shift);
  return inline.always(lowWords(low, i64x2.shr_u(i64x2.extmul_high_i32x4_u(values, multipliers), shift)));
}

/**
 * Each lane processes a quarter of the limbs. A quarter is a whole number of points, so all four lanes split at the
 * same digits.
 */
export function split(
  limbs: usize,
  count: usize,
  root: u32,
  limbDigits: usize,
  pointDigits: usize,
  points: usize,
  pointCount: usize,
): void {
  const step = pointDigits << 4;
  const width = limbDigits << 4;
  const table = scratchBase;
  tabulateDivisors(root, table, width);
  const periods = (count + 4 * pointDigits - 1) / (4 * pointDigits);
  const limbRun = (periods * pointDigits) << 2;
  const pointRun = (periods * limbDigits) << 2;
  for (let at = count << 2; at < 4 * limbRun; at += 16) v128.store(limbs + at, i32x4.splat(0));

  let out = points;
  let remaining = i32x4.splat(0);
  let held: usize = 0;
  const end = limbs + limbRun;
  do {
    const limb = inline.always(gather(limbs, limbRun));
    const needed = step - held;
    const high = inline.always(divide(limb, table + needed));
    const low = i32x4.sub(limb, i32x4.mul(high, v128.load32_splat(table + needed, POWER)));
    inline.always(scatter(out, pointRun, i32x4.add(remaining, i32x4.mul(low, v128.load32_splat(table + held, POWER)))));
    out += 4;
    remaining = high;
    for (held = width - needed; held > step; held -= step) {
      const next = inline.always(divide(remaining, table + step));
      inline.always(
        scatter(out, pointRun, i32x4.sub(remaining, i32x4.mul(next, v128.load32_splat(table + step, POWER)))),
      );
      out += 4;
      remaining = next;
    }
    if (held === step) {
      inline.always(scatter(out, pointRun, remaining));
      out += 4;
      remaining = i32x4.splat(0);
      held = 0;
    }
    limbs += 4;
  } while (limbs < end);
  const filled = pointRun << 2;
  if (filled < pointCount << 2) memory.fill(points + filled, 0, (pointCount << 2) - filled);
}
