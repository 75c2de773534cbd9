// A number is held in its own base, so each of these is one pass over its limbs, or less.
import { BXCNumber, type BXCValue } from '@bxc/arithmetic';
import {
  allocateLimbs,
  type Natural,
  natural,
  numberOf,
  type Radix,
  type Rational,
  rational,
  rationalOf,
  wholeNumber,
} from '@bxc/arithmetic/internal';

/** For every value of the lower half of a limb: its digits' sum, and its digits in reverse. */
interface HalfLimbs {
  readonly size: number;
  readonly sums: Uint8Array;
  readonly reversed: Uint16Array;
}

const tables: (HalfLimbs | undefined)[] = [];

function halfLimbs({ base, powers, digitsPerLimb }: Radix): HalfLimbs {
  const known = tables[base];
  if (known) return known;
  const size = powers[Math.ceil(digitsPerLimb / 2)];
  const table = { size, sums: new Uint8Array(size), reversed: new Uint16Array(size) };
  for (let value = 1; value < size; value++) {
    const rest = Math.floor(value / base);
    table.sums[value] = table.sums[rest] + (value % base);
    table.reversed[value] = ((value % base) * size + table.reversed[rest]) / base;
  }
  tables[base] = table;
  return table;
}

const wholeArgument = (x: BXCValue, name: string): Rational => rationalOf(wholeNumber(x, `The argument of ${name}`));

/** How many digits a whole number has in its own base. Zero has one. */
export function digitCount(x: BXCValue): number {
  const number = wholeArgument(x, 'digitCount');
  return number.sign === 0 ? 1 : rational.leadingPlace(number) + 1;
}

/** The sum of a whole number's digits in its own base, without regard to its sign. */
export function digitSum(x: BXCValue): number {
  const { radix, magnitude } = wholeArgument(x, 'digitSum');
  const { size, sums } = halfLimbs(radix);
  const inverse = 1 / size;
  let sum = 0;
  for (let i = 0; i < magnitude.length; i++) {
    const high = ((magnitude[i] + 0.5) * inverse) | 0;
    sum += sums[high] + sums[magnitude[i] - high * size];
  }
  return sum;
}

/** A whole number with its digits in the opposite order, in its own base. It keeps its sign. */
export function reverseDigits(x: BXCValue): BXCNumber {
  const { radix, sign, magnitude } = wholeArgument(x, 'reverseDigits');
  const { size, reversed } = halfLimbs(radix);
  const inverse = 1 / size;
  const upperSize = radix.limb / size;
  // Where a limb has an odd number of digits, its upper half is the shorter, and reversed it ends in a zero too many.
  const upperScale = (upperSize / size) * (1 + 2 ** -30);
  const { length } = magnitude;
  const limbs = allocateLimbs(length);
  for (let i = 0; i < length; i++) {
    const high = ((magnitude[i] + 0.5) * inverse) | 0;
    limbs[length - 1 - i] = reversed[magnitude[i] - high * size] * upperSize + ((reversed[high] * upperScale) | 0);
  }
  const padding = length * radix.digitsPerLimb - natural.digitCount(radix, magnitude);
  return numberOf(rational.fromNatural(radix, natural.shiftDigits(radix, natural.trimmed(limbs), -padding), sign));
}

function digitOfWhole({ base, powers, digitsPerLimb }: Radix, x: Natural, place: number): number {
  const index = Math.floor(place / digitsPerLimb);
  return index >= 0 && index < x.length ? Math.floor(x[index] / powers[place % digitsPerLimb]) % base : 0;
}

/** The digit of |x| that counts base^place: place 0 is the units, and −1 the first after the point. */
export function digitAt(x: BXCValue, place: BXCValue): number {
  const { radix, magnitude, exponent, denominator } = rationalOf(BXCNumber.from(x));
  // Counted from the units of magnitude ÷ denominator.
  const offset = wholeNumber(place, 'A place', radix.base).subtract(exponent * radix.digitsPerLimb);
  if (offset.sign >= 0 || natural.isOne(denominator)) {
    return digitOfWhole(radix, natural.quotient(radix, magnitude, denominator), offset.toNumber());
  }
  // Long division would come to this place with the remainder magnitude × base^skipped.
  const skipped = rational.wholeMagnitude(rationalOf(offset.negate().subtract(1)));
  const modulo = (value: Natural): Natural => natural.remainder(radix, value, denominator);
  const scale = natural.modularPower(radix, modulo(natural.fromSafeInteger(radix, radix.base)), skipped, denominator);
  const remainder = modulo(natural.multiply(radix, modulo(magnitude), scale));
  return natural.approximate(radix, natural.quotient(radix, natural.shiftDigits(radix, remainder, 1), denominator));
}
