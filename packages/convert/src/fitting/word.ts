// Stores integers and fixed-point values in machine words, in two's complement and the other signed representations.
import { BXCError } from '@bxc/arithmetic';
import { type Radix, radixOf } from '@bxc/arithmetic/natural';
import { type Rational, rational } from '@bxc/arithmetic/rational';
import { printRational } from '@bxc/arithmetic/text';
import type { CheckedOptions } from '../options/checked-options.ts';
import { POSITIONAL } from '../system/place-rule.ts';
import type { PreparedSystem } from '../system/prepared.ts';
import { digitsBelow } from '../value/powers.ts';

/** The constants of a word size, computed in one radix. */
export interface WordFormat {
  readonly bits: number;
  /** 2^(bits - 1) */
  readonly half: Rational;
  /** 2^bits */
  readonly modulus: Rational;
  /** The number of digits in the largest unsigned value. */
  readonly width: number;
}

const MAX_CACHED_BITS = 1024;
const CACHE_SIZE = 64;
const cache = new Map<number, WordFormat>();

export function wordOf(system: PreparedSystem, bits: number): WordFormat {
  if (system.rule !== POSITIONAL) {
    throw new BXCError('INVALID_ARGUMENT', `bits needs an ordinary positive base, not ${system.name}.`);
  }
  if (bits > MAX_CACHED_BITS) return createWordFormat(system.radix, bits);
  const key = system.base * MAX_CACHED_BITS + bits;
  let word = cache.get(key);
  if (word === undefined) {
    if (cache.size === CACHE_SIZE) cache.clear();
    word = createWordFormat(system.radix, bits);
    cache.set(key, word);
  }
  return word;
}

function createWordFormat(radix: Radix, bits: number): WordFormat {
  const half = rational.powerOfTwo(radix, bits - 1);
  const modulus = rational.add(half, half);
  return { bits, half, modulus, width: digitsBelow(modulus) };
}

/** A value within this many bits of a word's range is cheap enough to convert without clamping. */
const MARGIN_BITS = 4096;
/** The largest base is 2^20. */
const MAX_BITS_PER_DIGIT = 20;

/**
 * Replaces a value that is far too large or too small for a word by a shorter one of the same sign, which gives the
 * same rounded result or error. Without this, converting 1e99999999 to another radix would take seconds.
 */
export function clampForWord(
  value: Rational,
  { bits, fractionBits = 0, places }: Partial<Pick<CheckedOptions, 'bits' | 'fractionBits' | 'places'>>,
): Rational {
  if (bits === undefined || value.sign === 0) return value;
  const roundedBits = typeof places === 'number' ? MAX_BITS_PER_DIGIT * Math.abs(places) : 0;
  const limit = bits + fractionBits + roundedBits + MARGIN_BITS;
  const log2Magnitude = rational.binaryLogarithm(value);
  if (Math.abs(log2Magnitude) <= limit) return value;
  const clamped = rational.powerOfTwo(value.radix, Math.sign(log2Magnitude) * limit);
  return value.sign < 0 ? rational.negate(clamped) : clamped;
}

type WordOptions = Pick<CheckedOptions, 'fractionBits' | 'sign' | 'rounding'>;

const SIGN_NAMES = {
  twos: '',
  ones: " in ones' complement",
  magnitude: ' in sign and magnitude',
  excess: ' in excess form',
  unsigned: ' unsigned',
};
/** Error messages give the range of a wider word in powers of two, instead of in decimal. */
const MAX_BITS_FOR_DECIMAL_RANGE = 32;

/**
 * Returns the word's minimum and maximum, in units of its lowest bit. An integer in two's complement may also be given
 * as its unsigned bit pattern, so 8 bits accept -128 to 255.
 */
function rangeOf({ half, modulus }: WordFormat, { sign, fractionBits }: WordOptions): [Rational, Rational] {
  const one = rational.fromSafeInteger(half.radix, 1);
  const allowsUnsignedRange = sign === 'unsigned' || (sign === 'twos' && fractionBits === undefined);
  const max = rational.subtract(allowsUnsignedRange ? modulus : half, one);
  if (sign === 'unsigned') return [rational.fromSafeInteger(half.radix, 0), max];
  return [rational.negate(sign === 'ones' || sign === 'magnitude' ? max : half), max];
}

function outOfRangeError(word: WordFormat, options: WordOptions, position?: number): BXCError {
  const { fractionBits = 0, sign } = options;
  const rangeEnds = rangeOf(word, options).map((end: Rational): string => {
    if (word.bits <= MAX_BITS_FOR_DECIMAL_RANGE && fractionBits <= MAX_BITS_FOR_DECIMAL_RANGE) {
      return printRational(scale(rational.toRadix(end, radixOf(10)), -fractionBits));
    }
    if (end.sign === 0) return '0';
    const isPower = rational.compare(end, rational.negate(word.half)) === 0;
    const power = `2^${(isPower ? word.bits - 1 : rational.bitLength(end)) - fractionBits}`;
    const unit = fractionBits === 0 ? '1' : `2^-${fractionBits}`;
    return end.sign > 0 ? `${power} - ${unit}` : isPower ? `-${power}` : `-${power} + ${unit}`;
  });
  const message = `The value does not fit in ${word.bits} bits${SIGN_NAMES[sign]}, which hold ${rangeEnds.join(' to ')}. Use more bits.`;
  return new BXCError('OUT_OF_RANGE', message, position);
}

function scale(value: Rational, bits: number): Rational {
  return bits === 0 ? value : rational.multiply(value, rational.powerOfTwo(value.radix, bits));
}

function checkFits(units: Rational, word: WordFormat, options: WordOptions, position?: number): void {
  if (!rational.isInteger(units)) {
    const { fractionBits } = options;
    const message = fractionBits
      ? `The value is not a multiple of 2^-${fractionBits}, so it needs rounding. Choose a rounding mode, or use more fraction bits.`
      : `A word of ${word.bits} bits holds whole numbers only. Round the value first.`;
    throw new BXCError('INEXACT', message, position);
  }
  const [min, max] = rangeOf(word, options);
  if (rational.compare(units, min) < 0 || rational.compare(units, max) > 0)
    throw outOfRangeError(word, options, position);
}

/** Encodes a value, and returns the word's bits as an unsigned integer. */
export function toPattern(value: Rational, word: WordFormat, options: WordOptions): Rational {
  const { fractionBits, sign, rounding } = options;
  let units = scale(value, fractionBits ?? 0);
  if (fractionBits !== undefined && rounding) units = rational.roundToPlaces(units, 0, rounding);
  checkFits(units, word, options);
  if (sign === 'excess') return rational.add(units, word.half);
  if (units.sign >= 0) return units;
  if (sign === 'magnitude') return rational.subtract(word.half, units);
  return rational.add(
    rational.add(units, word.modulus),
    rational.fromSafeInteger(units.radix, sign === 'ones' ? -1 : 0),
  );
}

/** Decodes a word's bits. In two's complement, the pattern may also be given as the equivalent negative integer. */
export function fromPattern(pattern: Rational, word: WordFormat, { fractionBits, sign }: WordOptions): Rational {
  checkFits(
    pattern,
    word,
    { sign: sign === 'twos' ? 'twos' : 'unsigned', fractionBits: undefined, rounding: undefined },
    0,
  );
  let units = sign === 'excess' ? rational.subtract(pattern, word.half) : pattern;
  if (sign !== 'excess' && sign !== 'unsigned' && rational.compare(pattern, word.half) >= 0) {
    const wrapped = rational.add(pattern, rational.fromSafeInteger(pattern.radix, sign === 'ones' ? 1 : 0));
    units = sign === 'magnitude' ? rational.subtract(word.half, pattern) : rational.subtract(wrapped, word.modulus);
  }
  return scale(units, -(fractionBits ?? 0));
}
