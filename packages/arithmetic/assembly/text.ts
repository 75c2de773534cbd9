// Converts ASCII digits to limbs and back, four limbs at a time. Every limb must have at least four digits.
import { gather, lowWords, scatter } from './lanes';
import { SYMBOL_TABLE } from './layout';

export function lookUpDigits(text: usize, end: usize, base: u32): bool {
  for (; text < end; text++) {
    const digit = load<u32>((<usize>load<u8>(text)) << 2, SYMBOL_TABLE);
    if (digit >= base) return false;
    store<u8>(text, digit);
  }
  return true;
}

export function decodeDigits(text: usize, end: usize, base: u32): bool {
  const ten = i8x16.splat(10);
  const letters = i8x16.splat(26);
  const zeroCode = i8x16.splat(48);
  const upperCode = i8x16.splat(65);
  const lowerCode = i8x16.splat(97);
  const lowerValue = i8x16.splat(<i8>(base > 36 ? 36 : 10));
  let largest = i8x16.splat(0);
  v128.store(end, zeroCode);
  do {
    const codes = v128.load(text);
    const decimal = i8x16.sub(codes, zeroCode);
    const upper = i8x16.sub(codes, upperCode);
    const lower = i8x16.sub(codes, lowerCode);
    // Each character is read as a decimal digit, a capital and a small letter. A reading that does not apply gives 255,
    // so the least of the three is the right one.
    const asDecimal = v128.or(decimal, i8x16.ge_u(decimal, ten));
    const asUpper = v128.or(i8x16.add(upper, ten), i8x16.ge_u(upper, letters));
    const asLower = v128.or(i8x16.add(lower, lowerValue), i8x16.ge_u(lower, letters));
    const values = i8x16.min_u(asDecimal, i8x16.min_u(asUpper, asLower));
    largest = i8x16.max_u(largest, values);
    v128.store(text, values);
    text += 16;
  } while (text < end);
  return !v128.any_true(i8x16.ge_u(largest, i8x16.splat(<i8>base)));
}

/** Returns the value of the four digits in each lane, of which the first byte is the most significant. */
function joinDigits(digits: v128, bases: v128, pairWeights: v128): v128 {
  const firsts = i16x8.shr_u(i16x8.shl(digits, 8), 8);
  return i32x4.dot_i16x8_s(i16x8.add(i16x8.mul(firsts, bases), i16x8.shr_u(digits, 8)), pairWeights);
}

export function packDigits(text: usize, count: usize, base: u32, limbDigits: usize, limbs: usize): void {
  const bases = i16x8.splat(<i16>base);
  const pairWeights = i32x4.splat(0x10000 | (base * base));
  const wordWeights = i32x4.splat(base * base * base * base);
  const firstDigits = ((limbDigits - 1) & 3) + 1;
  const unusedBits = 32 - 8 * <i32>firstDigits;
  let top = text + (count - 1) * limbDigits;
  const end = limbs + (count << 2);
  do {
    const firstWord = i32x4.shl(inline.always(gather(top, -limbDigits)), unusedBits);
    let values = inline.always(joinDigits(firstWord, bases, pairWeights));
    for (let at = firstDigits; at < limbDigits; at += 4) {
      const word = inline.always(gather(top + at, -limbDigits));
      values = i32x4.add(i32x4.mul(values, wordWeights), inline.always(joinDigits(word, bases, pairWeights)));
    }
    v128.store(limbs, values);
    top -= limbDigits << 2;
    limbs += 16;
  } while (limbs < end);
}

/** Turns digit values into characters in place. */
function encode(text: usize, end: usize): void {
  const zeroCode = i8x16.splat(48);
  const lastDecimal = i8x16.splat(9);
  const lastUpper = i8x16.splat(35);
  const gapToUpper = i8x16.splat(7);
  const gapToLower = i8x16.splat(6);
  do {
    const values = v128.load(text);
    const upperGap = v128.and(i8x16.gt_s(values, lastDecimal), gapToUpper);
    const lowerGap = v128.and(i8x16.gt_s(values, lastUpper), gapToLower);
    v128.store(text, i8x16.add(i8x16.add(values, zeroCode), i8x16.add(upperGap, lowerGap)));
    text += 16;
  } while (text < end);
}

/** Returns ⌈2^26 × limb ÷ size⌉ for the two limbs at `at`, in the low word of each double. */
function fractionsOf(at: usize, scaledSizes: v128, twoTo52: v128): v128 {
  return f64x2.add(f64x2.ceil(f64x2.div(f64x2.convert_low_i32x4_s(v128.load64_zero(at)), scaledSizes)), twoTo52);
}

/**
 * Each limb becomes a 26-bit fraction of the limb size, rounded up by less than one unit of its last digit.
 * Multiplying by the base then lifts one digit at a time into the top six bits, with no division.
 */
export function writeDigits(limbs: usize, count: usize, base: u32, limbDigits: usize, text: usize): void {
  let size: f64 = 1.0 / 67108864;
  for (let i: usize = 0; i < limbDigits; i++) size *= <f64>base;
  const scaledSizes = f64x2.splat(size);
  const twoTo52 = f64x2.splat(4503599627370496);
  const bases = i32x4.splat(base);
  const fractionMask = i32x4.splat((1 << 26) - 1);
  let top = text + (count - 1) * limbDigits;
  const end = limbs + (count << 2);
  do {
    const low = inline.always(fractionsOf(limbs, scaledSizes, twoTo52));
    let fractions = inline.always(lowWords(low, fractionsOf(limbs + 8, scaledSizes, twoTo52)));
    let lastFour = fractions;
    for (let done: usize = 1; done <= limbDigits; done++) {
      const lifted = i32x4.mul(fractions, bases);
      fractions = v128.and(lifted, fractionMask);
      lastFour = v128.or(i32x4.shr_u(lastFour, 8), i32x4.shl(i32x4.shr_u(lifted, 26), 24));
      if (done === 4 || (done > 4 && ((limbDigits - done) & 3) === 0)) {
        inline.always(scatter(top + done - 4, -limbDigits, lastFour));
      }
    }
    top -= limbDigits << 2;
    limbs += 16;
  } while (limbs < end);
  encode(text, text + count * limbDigits);
}
