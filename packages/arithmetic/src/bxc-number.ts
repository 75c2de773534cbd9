import { type InspectOptions, inspected, operatorError, showInBrowsers } from './display.ts';
import { BXCError } from './errors.ts';
import { checkBase, checkWordSize } from './limits.ts';
import { checkList, combineInPairs, indexOfBest } from './lists.ts';
import { type Radix, radixOf } from './natural/radix.ts';
import { checkFinite, fromPrimitive } from './primitive.ts';
import { bitCount, bitLength } from './rational/bits.ts';
import { e, pi } from './rational/constants.ts';
import { fromDouble, toBigInt } from './rational/native.ts';
import { power } from './rational/power.ts';
import {
  checkDigitCount,
  checkPrecision,
  checkRounding,
  type Precision,
  type Rounding,
  toPlaces,
} from './rational/precision.ts';
import { lowestTerms } from './rational/radix-change.ts';
import { fromNatural, isOdd, type Rational } from './rational/rational.ts';
import { roundedPower } from './rational/rounded-power.ts';
import { sqrt } from './rational/sqrt.ts';
import { gcd, lcm, modPow } from './rational/whole-division.ts';
import { compact, expand, smallInteger, type Value } from './small/small.ts';
import {
  add,
  bitwise,
  compare,
  divide,
  divideRounded,
  divideWhole,
  isInteger,
  modulo,
  multiply,
  negate,
  print,
  printExponential,
  quotient,
  remainder,
  round,
  shift,
  shiftBits,
  signOf,
  subtract,
  terminates,
  toNumber,
  toRadix,
  wrapToWord,
} from './value.ts';

/** Anything that `BXCNumber.from` takes. As an operand, text is read in the receiver's base. */
export type BXCValue = BXCNumber | string | bigint | number;

/** The class's bridge to the rest of the workspace. None is in the public package. */
export const numberOf = (value: Rational): BXCNumber => wrap(compact(value));
export const rationalOf = (number: BXCNumber): Rational => expand(number.inner);
export const numberFromValue = (value: Value): BXCNumber => wrap(value);

/** What a number holds. They are ordinary properties: deep equality in tests overlooks a #private or symbol key, and a Proxy breaks the first. */
interface NumberFields {
  radix: Radix;
  /** A safe integer is held here alone, so that a loop on them makes one object a step. Any other value has NaN. */
  safe: number;
  held: Value | undefined;
}

// This and the next two are so short that V8 inlines them however long the caller's loop is.
const RawNumber = {
  // A browser's console calls a number by this name. A method could not be called with `new`.
  BXCNumber: function (this: NumberFields, radix: Radix, safe: number, held: Value | undefined): void {
    this.radix = radix;
    this.safe = safe;
    this.held = held;
  },
}.BXCNumber as unknown as new (
  radix: Radix,
  safe: number,
  held: Value | undefined,
) => BXCNumber;

const isSafe = (value: number): boolean => value < 2 ** 53 && value > -(2 ** 53);

/** A safe integer is the same in every base. */
function safeOf(y: BXCValue): number {
  return y instanceof RawNumber ? y.safe : safePrimitive(y);
}

function safePrimitive(y: unknown): number {
  return Number.isSafeInteger(y) ? (y as number) : Number.NaN;
}

function wrap(x: Value): BXCNumber {
  return x.form === 'doubles' && isInteger(x)
    ? new RawNumber(x.radix, x.digits, undefined)
    : new RawNumber(x.radix, Number.NaN, x);
}

function operand(value: BXCValue, base: number | undefined): Value {
  if (!(value instanceof BXCNumber)) return fromPrimitive(value, base);
  const x = value.inner;
  return base === undefined || base === x.radix.base ? x : toRadix(x, radixOf(base));
}

export function wholeOperand(value: BXCValue, base: number | undefined, role: string): Value {
  const x = operand(value, base);
  if (isInteger(x)) return x;
  throw new BXCError('INVALID_ARGUMENT', `${role} must be a whole number.`);
}

/** `role` starts the message that refuses a fraction. */
export function wholeNumber(value: BXCValue, role: string, base?: number): BXCNumber {
  return wrap(wholeOperand(value, base, role));
}

/** As a callback of map, a method is passed an index and the list, which are no precision. */
function isGiven(precision: unknown, list: unknown): boolean {
  return precision !== undefined && precision !== null && list === undefined;
}

function rounded(result: Value, precision: Precision | undefined, list: unknown): BXCNumber {
  return wrap(isGiven(precision, list) ? round(result, checkPrecision(precision as Precision)) : result);
}

function countOperand(count: BXCValue, base: number): number {
  return Number.isInteger(count) ? (count as number) : toNumber(wholeOperand(count, base, 'A shift'));
}

function bitOperand(value: BXCValue, base: number): Value {
  return wholeOperand(value, base, 'An operand of a bit operation');
}

/** A list's first item stands as the receiver of the others. */
function* operands(values: Iterable<BXCValue>): Generator<Value> {
  let base: number | undefined;
  for (const value of checkList(values)) {
    const x = operand(value, base);
    base = x.radix.base;
    yield x;
  }
}

function roundTo(x: Value, places: number, rounding: Rounding): BXCNumber {
  return wrap(
    round(x, toPlaces(places === 0 ? 0 : checkDigitCount('places', places, Number.NEGATIVE_INFINITY), rounding)),
  );
}

function extreme(given: readonly unknown[], order: -1 | 1): BXCNumber {
  const isList = given.length === 1 && typeof given[0] === 'object' && Symbol.iterator in Object(given[0]);
  const values = [...((isList ? given[0] : given) as Iterable<BXCValue>)];
  const xs = [...operands(values)];
  const index = indexOfBest(xs, (challenger: Value, best: Value) => compare(challenger, best) === order);
  const winner = values[index];
  return winner instanceof BXCNumber ? winner : wrap(xs[index]);
}

/**
 * An immutable exact rational number, held in the digits of a base from 2 to 62.
 * @example BXCNumber.from('FF.8', 16).multiply('A').toString(); // '9FB'
 */
export class BXCNumber {
  declare private readonly held: Value | undefined;
  /** @internal */
  declare readonly safe: number;
  /** @internal */
  declare readonly radix: Radix;

  private constructor() {
    throw new BXCError('INVALID_ARGUMENT', 'Make a number with BXCNumber.from(value, base).');
  }

  static {
    showInBrowsers(BXCNumber.prototype);
    RawNumber.prototype = BXCNumber.prototype;
    // V8 boxes every value of a field that has only held numbers, once one is NaN. After this it boxes no small integer.
    new RawNumber(null as never, null as never, undefined);
  }

  /** @internal */
  get inner(): Value {
    return this.held ?? smallInteger(this.radix, this.safe);
  }

  /**
   * Reads a numeral (`'-FF.8'`, `'0.1(6)'`, `'1/3'`, `'0xFF'`, `'36#ZZ'`, `'1.5e-7'`, `'1.8@-7'`), or holds a bigint, number or
   * BXCNumber in `base`. Without a base: the one that the value has or names, or else 10.
   */
  static from(value: BXCValue, base?: number): BXCNumber {
    return wrap(operand(value, base === undefined ? base : checkBase(base)));
  }

  /** The exact binary value of a double, where `from(0.1)` gives one tenth. */
  static fromDouble(value: number, base = 10): BXCNumber {
    return numberOf(fromDouble(radixOf(checkBase(base)), checkFinite(value)));
  }

  /** Whether `from` would read this text. It never throws. */
  static isValid(text: string, base?: number): boolean;
  static isValid(text: string, base?: number, list?: unknown): boolean {
    try {
      // As a callback of map, it is passed an index and the list.
      BXCNumber.from(text, Array.isArray(list) ? undefined : base);
      return typeof text === 'string';
    } catch (error) {
      if (error instanceof BXCError) return false;
      throw error;
    }
  }

  /** The least value, and the first on a tie. Text is read in the first value's base. */
  static min(values: Iterable<BXCValue>): BXCNumber;
  static min(...values: BXCValue[]): BXCNumber;
  static min(...values: unknown[]): BXCNumber {
    return extreme(values, -1);
  }

  /** The greatest value, and the first on a tie. Text is read in the first value's base. */
  static max(values: Iterable<BXCValue>): BXCNumber;
  static max(...values: BXCValue[]): BXCNumber;
  static max(...values: unknown[]): BXCNumber {
    return extreme(values, 1);
  }

  /** −1, 0 or 1 as a is less than, equal to or greater than b. It suits `sort`, so each is read by itself, as by `from`. */
  static compare(a: BXCValue, b: BXCValue): -1 | 0 | 1 {
    if (a instanceof BXCNumber && b instanceof BXCNumber && a.radix === b.radix) return compare(a.inner, b.inner);
    const x = operand(a, undefined);
    return compare(x, toRadix(operand(b, undefined), x.radix));
  }

  /** The sum, in the first value's base. It is 0 for no values. */
  static sum(values: Iterable<BXCValue>): BXCNumber {
    return wrap(combineInPairs(operands(values), add) ?? operand(0, 10));
  }

  /** The product, in the first value's base. It is 1 for no values. */
  static product(values: Iterable<BXCValue>): BXCNumber {
    return wrap(combineInPairs(operands(values), multiply) ?? operand(1, 10));
  }

  /** π, correctly rounded. */
  static pi(base: number, precision: Precision): BXCNumber {
    return numberOf(pi(radixOf(checkBase(base)), checkPrecision(precision)));
  }

  /** Euler's number, correctly rounded. */
  static e(base: number, precision: Precision): BXCNumber {
    return numberOf(e(radixOf(checkBase(base)), checkPrecision(precision)));
  }

  /** The base that this number is held and printed in. */
  get base(): number {
    return this.radix.base;
  }

  /** −1, 0 or 1. */
  get sign(): -1 | 0 | 1 {
    return signOf(this.inner);
  }

  /** The numerator in lowest terms, with the sign. */
  get numerator(): BXCNumber {
    return numberOf(fromNatural(this.radix, lowestTerms(rationalOf(this)).numerator, this.sign));
  }

  /** The denominator in lowest terms, which is positive. */
  get denominator(): BXCNumber {
    return numberOf(fromNatural(this.radix, lowestTerms(rationalOf(this)).denominator));
  }

  /** Whether this is 0. */
  isZero(): boolean {
    return this.sign === 0;
  }

  /** Whether this is a whole number. */
  isInteger(): boolean {
    return isInteger(this.inner);
  }

  /** Whether the digits come to an end in this number's base. */
  terminates(): boolean {
    return terminates(this.inner);
  }

  /** this + y: exact, or rounded once to `precision`. */
  add(y: BXCValue, precision?: Precision): BXCNumber;
  add(y: BXCValue): BXCNumber;
  add(y: BXCValue, precision?: Precision, list?: unknown): BXCNumber {
    const result = this.safe + safeOf(y);
    if (precision === undefined && isSafe(result)) return new RawNumber(this.radix, result + 0, undefined);
    return rounded(add(this.inner, operand(y, this.base)), precision, list);
  }

  /** this − y: exact, or rounded once to `precision`. */
  subtract(y: BXCValue, precision?: Precision): BXCNumber;
  subtract(y: BXCValue): BXCNumber;
  subtract(y: BXCValue, precision?: Precision, list?: unknown): BXCNumber {
    const result = this.safe - safeOf(y);
    if (precision === undefined && isSafe(result)) return new RawNumber(this.radix, result + 0, undefined);
    return rounded(subtract(this.inner, operand(y, this.base)), precision, list);
  }

  /** this × y: exact, or rounded once to `precision`. */
  multiply(y: BXCValue, precision?: Precision): BXCNumber;
  multiply(y: BXCValue): BXCNumber;
  multiply(y: BXCValue, precision?: Precision, list?: unknown): BXCNumber {
    const result = this.safe * safeOf(y);
    if (precision === undefined && isSafe(result)) return new RawNumber(this.radix, result + 0, undefined);
    return rounded(multiply(this.inner, operand(y, this.base)), precision, list);
  }

  /** this ÷ y: exact, or rounded once to `precision`. */
  divide(y: BXCValue, precision?: Precision): BXCNumber {
    const divisor = operand(y, this.base);
    if (precision === undefined) return wrap(divide(this.inner, divisor));
    return wrap(divideRounded(this.inner, divisor, checkPrecision(precision)));
  }

  /** this to a whole power, which may be negative: exact, or rounded once to `precision`. 0^0 is 1. */
  power(exponent: BXCValue, precision?: Precision): BXCNumber;
  power(exponent: BXCValue): BXCNumber;
  power(exponent: BXCValue, precision?: Precision, list?: unknown): BXCNumber {
    const isRounded = isGiven(precision, list);
    if (isRounded && (typeof precision !== 'object' || precision instanceof BXCNumber)) {
      throw new BXCError(
        'INVALID_ARGUMENT',
        'power takes an exponent and a precision, such as { places: 5 }. With a modulus, use modPow(exponent, modulus).',
      );
    }
    const count = wholeOperand(exponent, this.base, 'An exponent');
    if (isRounded) return numberOf(roundedPower(rationalOf(this), expand(count), checkPrecision(precision)));
    return numberOf(power(rationalOf(this), toNumber(count), isOdd(expand(count))));
  }

  /** The square root: rounded to `precision`, or else exact, throwing `INEXACT` if it is irrational. */
  sqrt(precision?: Precision): BXCNumber {
    return numberOf(sqrt(rationalOf(this), precision === undefined ? precision : checkPrecision(precision)));
  }

  /** −this. */
  negate(): BXCNumber {
    return wrap(negate(this.inner));
  }

  /** The absolute value. */
  abs(): BXCNumber {
    return wrap(this.sign < 0 ? negate(this.inner) : this.inner);
  }

  /** this ÷ y, cut towards zero as BigInt does. */
  quotient(y: BXCValue): BXCNumber {
    const result = Math.trunc(this.safe / safeOf(y));
    return isSafe(result)
      ? new RawNumber(this.radix, result + 0, undefined)
      : wrap(quotient(this.inner, operand(y, this.base)));
  }

  /** What `quotient` leaves over. It has the sign of this number. */
  remainder(y: BXCValue): BXCNumber {
    return wrap(remainder(this.inner, operand(y, this.base)));
  }

  /** `quotient` and `remainder` from one division. */
  divideWithRemainder(y: BXCValue): [quotient: BXCNumber, remainder: BXCNumber] {
    const [whole, left] = divideWhole(this.inner, operand(y, this.base));
    return [wrap(whole), wrap(left)];
  }

  /** What floored division leaves over. It has the sign of y. */
  modulo(y: BXCValue): BXCNumber {
    return wrap(modulo(this.inner, operand(y, this.base)));
  }

  /** The greatest common divisor, never negative. For fractions, the largest value that goes into both whole times. */
  gcd(y: BXCValue): BXCNumber {
    return numberOf(gcd(rationalOf(this), expand(operand(y, this.base))));
  }

  /** The least common multiple, never negative. */
  lcm(y: BXCValue): BXCNumber {
    return numberOf(lcm(rationalOf(this), expand(operand(y, this.base))));
  }

  /** `power(exponent).modulo(modulus)` on whole numbers, without the power. A negative exponent takes the inverse. */
  modPow(exponent: BXCValue, modulus: BXCValue): BXCNumber {
    return numberOf(
      modPow(rationalOf(this), expand(operand(exponent, this.base)), expand(operand(modulus, this.base))),
    );
  }

  /** this × base^digits. A negative count moves the digits right, and drops none. */
  shift(digits: BXCValue): BXCNumber {
    return wrap(shift(this.inner, countOperand(digits, this.base)));
  }

  /** The bits that both have. Bit operations take whole numbers, as BigInt's endless two's complement. */
  and(y: BXCValue): BXCNumber {
    return wrap(bitwise('and', bitOperand(this, this.base), bitOperand(y, this.base)));
  }

  /** The bits that either has. */
  or(y: BXCValue): BXCNumber {
    return wrap(bitwise('or', bitOperand(this, this.base), bitOperand(y, this.base)));
  }

  /** The bits that just one has. */
  xor(y: BXCValue): BXCNumber {
    return wrap(bitwise('xor', bitOperand(this, this.base), bitOperand(y, this.base)));
  }

  /** Every bit flipped: −this − 1. */
  not(): BXCNumber {
    return wrap(subtract(operand(-1, this.base), bitOperand(this, this.base)));
  }

  /** this × 2^bits. A negative count shifts right, and floors. */
  shiftBits(bits: BXCValue): BXCNumber {
    return wrap(shiftBits(bitOperand(this, this.base), countOperand(bits, this.base)));
  }

  /** The number of bits in the absolute value. Zero has none. */
  bitLength(): number {
    return bitLength(expand(bitOperand(this, this.base)));
  }

  /** The number of ones among the bits of the absolute value. */
  bitCount(): number {
    return bitCount(expand(bitOperand(this, this.base)));
  }

  /** Wrapped to a signed word of that many bits. */
  asIntN(bits: number): BXCNumber {
    return wrap(wrapToWord(bitOperand(this, this.base), checkWordSize(bits, 0), true));
  }

  /** Wrapped to an unsigned word of that many bits. */
  asUintN(bits: number): BXCNumber {
    return wrap(wrapToWord(bitOperand(this, this.base), checkWordSize(bits, 0), false));
  }

  /** Rounds the exact value, to a whole number unless `precision` says otherwise. */
  round(precision: Precision | { readonly rounding?: Rounding } = {}): BXCNumber {
    return wrap(round(this.inner, checkPrecision(precision, true)));
  }

  /** Rounded down, to a whole number or to that many places. */
  floor(places = 0): BXCNumber {
    return roundTo(this.inner, places, 'floor');
  }

  /** Rounded up, to a whole number or to that many places. */
  ceil(places = 0): BXCNumber {
    return roundTo(this.inner, places, 'ceil');
  }

  /** Rounded towards zero, to a whole number or to that many places. */
  trunc(places = 0): BXCNumber {
    return roundTo(this.inner, places, 'trunc');
  }

  /** −1, 0 or 1 as this is less than, equal to or greater than y. */
  compare(y: BXCValue): -1 | 0 | 1 {
    const gap = this.safe - safeOf(y);
    return gap > 0 ? 1 : gap < 0 ? -1 : gap === 0 ? 0 : compare(this.inner, operand(y, this.base));
  }

  /** Whether the values are equal, whatever their bases. */
  equals(y: BXCValue): boolean {
    return this.compare(y) === 0;
  }

  /** this < y. */
  lessThan(y: BXCValue): boolean {
    return this.compare(y) < 0;
  }

  /** this ≤ y. */
  lessThanOrEqual(y: BXCValue): boolean {
    return this.compare(y) <= 0;
  }

  /** this > y. */
  greaterThan(y: BXCValue): boolean {
    return this.compare(y) > 0;
  }

  /** this ≥ y. */
  greaterThanOrEqual(y: BXCValue): boolean {
    return this.compare(y) >= 0;
  }

  /** The same value, held in another base. */
  toBase(base: number): BXCNumber {
    return wrap(operand(this, checkBase(base)));
  }

  /** The exact value, which `from` reads back: `0.1(6)`, or `1/1019` where over 1,000 digits would repeat. */
  toString(base?: number): string {
    return print(base === undefined ? this.inner : operand(this, checkBase(base)));
  }

  /** The value rounded to exactly that many places. */
  toFixed(places: number, rounding?: Rounding): string {
    checkDigitCount('places', places, 0);
    return print(round(this.inner, toPlaces(places, checkRounding(rounding))), places);
  }

  /** `1.5e-7` in base 10, and elsewhere `1.8@-7` with a decimal exponent. It is exact, or has exactly that many places. */
  toExponential(places?: number, rounding?: Rounding): string {
    const mode = checkRounding(rounding);
    if (places === undefined) return printExponential(this.inner);
    const digits = checkDigitCount('places', places, 0) + 1;
    return printExponential(round(this.inner, { digits, significant: true, rounding: mode }), places);
  }

  /** The value as a bigint. A fraction throws `INEXACT`. */
  toBigInt(): bigint {
    return toBigInt(rationalOf(this));
  }

  /** The nearest double, which past the largest one is an infinity. */
  toNumber(): number {
    return toNumber(this.inner);
  }

  /** The exact value with its base, such as `'-16#FF.8'`, which `from` reads back. */
  toJSON(): string {
    return `${this.sign < 0 ? '-' : ''}${this.base}#${this.abs().toString()}`;
  }

  /** Always throws, so that `a + b` and `a < b` cannot go wrong silently. */
  valueOf(): never {
    throw operatorError('a BXCNumber');
  }

  /** @internal node:assert ignores a custom inspector, but shows this. The prototype has no digits. */
  get [Symbol.toStringTag](): string | undefined {
    return this.radix && this.toJSON();
  }

  /** @internal Lodash hides the tag by assignment, and would not compare or copy an object that kept it. */
  set [Symbol.toStringTag](value: string | undefined) {
    Object.defineProperty(this, Symbol.toStringTag, { value, configurable: true });
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](_depth?: number, options?: InspectOptions): string {
    return inspected('BXCNumber', this.toString(), this.base, options);
  }
}
