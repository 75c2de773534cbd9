// Turns the column sums that an FFT product gives into limbs, by propagating their carries.
import { lowWords, scatter } from './lanes';
import { scratchBase } from './layout';

/**
 * Field offsets in the table at `scratchBase`. Row n serves a column that starts at digit n of a limb, and holds
 * root^n, limb ÷ root^n and the inverse of the latter.
 */
const PLACE: usize = 0;
const ROOM: usize = 8;
const INVERSE_ROOM: usize = 16;

/** Fills the table, and returns the size of a limb. */
function tabulatePlaces(root: u32, width: usize): f64 {
  let size: f64 = 1;
  for (let row: usize = 0; row < width; row += 32) {
    store<f64>(scratchBase + row, size, PLACE);
    size *= <f64>root;
    store<f64>(scratchBase + width - 32 - row, size, ROOM);
    store<f64>(scratchBase + width - 32 - row, 1 / size, INVERSE_ROOM);
  }
  return size;
}

export function ripple(carried: f64, size: f64, limbs: usize, end: usize): f64 {
  for (; carried !== 0 && limbs < end; limbs += 4) {
    const value = carried + <f64>load<i32>(limbs);
    carried = floor<f64>(value / size);
    store<i32>(limbs, <i32>(value - carried * size));
  }
  return carried;
}

function twoSums(at: usize, stride: usize): v128 {
  return v128.load64_lane(at + stride, v128.load64_zero(at), 1);
}

/**
 * Each carry depends on the previous one. To hide that latency, four runs of limbs are processed in parallel, in two
 * vectors. Each run is a whole number of points, and its final carry is then added to the next run.
 */
export function carry(sums: usize, root: u32, limbDigits: usize, pointDigits: usize, limbs: usize, count: usize): f64 {
  const step = pointDigits << 5;
  const width = limbDigits << 5;
  const size = tabulatePlaces(root, width);
  const periods = (count + 4 * pointDigits - 1) / (4 * pointDigits);
  const limbRun = (periods * pointDigits) << 2;
  const sumRun = (periods * limbDigits) << 3;
  const sizes = f64x2.splat(size);
  const inverses = f64x2.splat(1 / size);
  // Adding 0.5 makes floor(value × inverse) the exact quotient for any value below 2^51.
  const half = f64x2.splat(0.5);
  // Adding 2^52 − 0.5 removes that half again, and leaves the limb in the low 32 bits of the double.
  const toLowWord = f64x2.splat(4503599627370495.5);
  // The carry into the next limb is kept in two parts, so that each quotient depends only on the previous quotient.
  let firstQuotient = f64x2.splat(0);
  let secondQuotient = firstQuotient;
  let firstBeyond = firstQuotient;
  let secondBeyond = firstQuotient;
  let row = scratchBase;
  const tableEnd = row + width;
  let out = limbs;
  const end = limbs + limbRun;
  do {
    // A column sum is split at the end of this limb, because scaling all of it could exceed 2^53.
    let firstInside = f64x2.add(half, firstBeyond);
    let secondInside = f64x2.add(half, secondBeyond);
    firstBeyond = f64x2.splat(0);
    secondBeyond = firstBeyond;
    do {
      const inverseRoom = v128.load64_splat(row, INVERSE_ROOM);
      const room = v128.load64_splat(row, ROOM);
      const place = v128.load64_splat(row, PLACE);
      const firstSum = inline.always(twoSums(sums, sumRun));
      const firstHigh = f64x2.nearest(f64x2.mul(firstSum, inverseRoom));
      firstInside = f64x2.add(firstInside, f64x2.mul(f64x2.sub(firstSum, f64x2.mul(firstHigh, room)), place));
      firstBeyond = f64x2.add(firstBeyond, firstHigh);
      const secondSum = inline.always(twoSums(sums + 2 * sumRun, sumRun));
      const secondHigh = f64x2.nearest(f64x2.mul(secondSum, inverseRoom));
      secondInside = f64x2.add(secondInside, f64x2.mul(f64x2.sub(secondSum, f64x2.mul(secondHigh, room)), place));
      secondBeyond = f64x2.add(secondBeyond, secondHigh);
      sums += 8;
      row += step;
    } while (row < tableEnd);
    row -= width;
    const firstValue = f64x2.add(firstInside, firstQuotient);
    const secondValue = f64x2.add(secondInside, secondQuotient);
    firstQuotient = f64x2.floor(f64x2.mul(firstValue, inverses));
    secondQuotient = f64x2.floor(f64x2.mul(secondValue, inverses));
    const firstLimbs = f64x2.add(f64x2.sub(firstValue, f64x2.mul(firstQuotient, sizes)), toLowWord);
    const secondLimbs = f64x2.add(f64x2.sub(secondValue, f64x2.mul(secondQuotient, sizes)), toLowWord);
    inline.always(scatter(out, limbRun, lowWords(firstLimbs, secondLimbs)));
    out += 4;
  } while (out < end);
  const first = f64x2.add(firstQuotient, firstBeyond);
  const second = f64x2.add(secondQuotient, secondBeyond);
  const top = limbs + (count << 2);
  const passed =
    ripple(f64x2.extract_lane(first, 0), size, end, top) +
    ripple(f64x2.extract_lane(first, 1), size, end + limbRun, top) +
    ripple(f64x2.extract_lane(second, 0), size, end + 2 * limbRun, top);
  return passed + f64x2.extract_lane(second, 1);
}

export function sumLimbs(limbs: usize, count: usize): f64 {
  const end = limbs + (count << 2);
  let sums = i64x2.splat(0);
  v128.store(end, sums);
  do {
    sums = i64x2.add(sums, i64x2.add(v128.load32x2_u(limbs), v128.load32x2_u(limbs, 8)));
    limbs += 16;
  } while (limbs < end);
  return <f64>(i64x2.extract_lane(sums, 0) + i64x2.extract_lane(sums, 1));
}

export function addPoints(points: usize, count: usize, sign: f64, sums: usize): void {
  const signs = f64x2.splat(sign);
  const end = points + (count << 2);
  do {
    const terms = f64x2.mul(f64x2.convert_low_i32x4_s(v128.load64_zero(points)), signs);
    v128.store(sums, f64x2.add(v128.load(sums), terms));
    points += 8;
    sums += 16;
  } while (points < end);
}
