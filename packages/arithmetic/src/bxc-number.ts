// The public number class. Its methods check their arguments and delegate to value.ts and rational/.
import { type InspectOptions, inspected, operatorError, showInBrowsers } from './display.ts';
import { BXCError } from './errors.ts';
import { compact, expand, expandTemporarily, RawShort, type Short, smallInteger, type Value } from './forms.ts';
import { checkBase, checkWordSize } from './limits.ts';
import { checkList, combineInPairs, indexOfBest } from './lists.ts';
import { printForLocale } from './locale.ts';
import { type Radix, radixOf } from './natural/radix.ts';
import { checkFinite, fromPrimitive } from './primitive.ts';
import { bitCount, bitLength } from './rational/bits.ts';
import { e, pi } from './rational/constants.ts';
import { fromDouble, toBigInt } from './rational/native.ts';
import {
  checkDigitCount,
  checkPrecision,
  checkRounding,
  type Precision,
  type Rounding,
  toPlaces,
} from './rational/precision.ts';
import { lowestTerms } from './rational/radix-change.ts';
import { fromNatural, type Rational } from './rational/rational.ts';
import { roundedPower } from './rational/rounded-power.ts';
import { sqrt } from './rational/sqrt.ts';
import { gcd, lcm, modPow } from './rational/whole-division.ts';
import { addAligned, compare as compareShort } from './short/add.ts';
import { multiply as multiplyShort } from './short/multiply.ts';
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
  power,
  print,
  printExponential,
  quotient,
  remainder,
  round,
  roundToIncrement,
  shift,
  shiftBits,
  signOf,
  subtract,
  terminates,
  toNumber,
  toRadix,
  wrapToWord,
} from './value.ts';

/** Anything that `BXCNumber.from` accepts. A text operand is read in the base of the number whose method is called. */
export type BXCValue = BXCNumber | string | bigint | number;

/** The precision that only `round` takes. */
interface IncrementPrecision {
  /** The result is a multiple of this value, which must be above 0. Text is read in the number's base. */
  readonly increment: BXCValue;
  readonly places?: undefined;
  readonly significantDigits?: undefined;
  /** The rounding mode, `'halfExpand'` by default. */
  readonly rounding?: Rounding;
}

/** These three convert between the class and the internal forms, for the other packages. They are not public. */
export const numberOf = (value: Rational): BXCNumber => wrap(compact(value));
export const rationalOf = (number: BXCNumber): Rational => expand(number.inner);
export const numberFromValue = (value: Value): BXCNumber => wrap(value);

/**
 * The fields of a number, unless it is a `Short`, which is a BXCNumber in itself. They are ordinary properties, because
 * deep equality in test frameworks ignores `#` fields and symbol keys, and `#` fields do not work through a Proxy.
 */
interface NumberFields {
  radix: Radix;
  /**
   * The value if it is a safe integer, and otherwise NaN. Arithmetic on safe integers then allocates only one object
   * per result.
   */
  safe: number;
  /** The value if it is not a safe integer. */
  held: Value | undefined;
}

// An unchecked constructor that shares the prototype of BXCNumber. It, `isSafe` and `safeOf` are short enough for V8 to
// inline them into any caller.
const RawNumber = {
  // A browser's console shows this function's name as the class name. Method syntax could not be called with `new`.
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

/**
 * Returns y if it is a safe integer, and otherwise NaN. The base does not matter, because a safe integer is held as a
 * plain number.
 */
const safeOf = (y: BXCValue): number => (y instanceof RawNumber ? y.safe : safePrimitive(y));

function safePrimitive(y: unknown): number {
  return Number.isSafeInteger(y) ? (y as number) : Number.NaN;
}

/** Returns x^exponent if that is a safe integer, and otherwise an unsafe number. `**` need not be exact. */
const safePower = (x: number, exponent: number): number => {
  if (!(exponent >= 1 && exponent < 53)) return Number.NaN;
  let result = x;
  for (let count = 1; count < exponent && isSafe(result); count++) result *= x;
  return result;
};

const wrap = (x: Value): BXCNumber => {
  if (x.form === 'short') return x as unknown as BXCNumber;
  return x.form === 'doubles' && isInteger(x)
    ? new RawNumber(x.radix, x.digits, undefined)
    : new RawNumber(x.radix, Number.NaN, x);
};

function operand(value: BXCValue, base: number | undefined): Value {
  if (!(value instanceof BXCNumber)) return fromPrimitive(value, base);
  const x = value.inner;
  return base === undefined || base === x.radix.base ? x : toRadix(x, radixOf(base));
}

const shortOf = (x: BXCValue): Short => x as unknown as Short;

/** Two short numbers of one base skip the general dispatch, which would take almost as long as their sum. */
const areShort = (x: BXCNumber, y: BXCValue): boolean =>
  shortOf(x).limbs !== undefined && shortOf(y)?.radix === x.radix && shortOf(y).limbs !== undefined;

const areAligned = (x: BXCNumber, y: BXCValue): boolean =>
  areShort(x, y) && shortOf(x).exponent === shortOf(y).exponent;

/** Like `operand`, but small enough for V8 to inline the usual cases: a number in this base, or a safe integer. */
const operandIn = (radix: Radix, value: BXCValue): Value => {
  if (Number.isSafeInteger(value)) return smallInteger(radix, value as number);
  return value instanceof RawNumber && value.radix === radix ? value.inner : operand(value, radix.base);
};

export function wholeOperand(value: BXCValue, base: number | undefined, role: string): Value {
  const x = operand(value, base);
  if (isInteger(x)) return x;
  throw new BXCError('INVALID_ARGUMENT', `${role} must be a whole number.`);
}

/**
 * Returns the value as a BXCNumber, and throws unless it is whole. `role` names it in the error, as in "An exponent".
 */
export function wholeNumber(value: BXCValue, role: string, base?: number): BXCNumber {
  return wrap(wholeOperand(value, base, role));
}

/**
 * Returns whether a precision was really passed. `Array.map` passes its callback an index and the array, which must be
 * ignored.
 */
const isPrecisionGiven = (precision: unknown, mapArray: unknown): boolean =>
  precision !== undefined && precision !== null && mapArray === undefined;

const rounded = (result: Value, precision: Precision | undefined, mapArray: unknown): BXCNumber =>
  wrap(isPrecisionGiven(precision, mapArray) ? round(result, checkPrecision(precision as Precision)) : result);

function countOperand(count: BXCValue, base: number): number {
  return Number.isInteger(count) ? (count as number) : toNumber(wholeOperand(count, base, 'A shift'));
}

function bitOperand(value: BXCValue, base: number): Value {
  return wholeOperand(value, base, 'An operand of a bit operation');
}

/** Converts each item to the base of the first. */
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

const hasIncrement = (precision: unknown): precision is IncrementPrecision =>
  (precision as IncrementPrecision | null)?.increment !== undefined;

function roundToMultiple(x: Value, { increment, ...others }: IncrementPrecision): Value {
  if (others.places !== undefined || others.significantDigits !== undefined) {
    throw new BXCError('INVALID_ARGUMENT', 'An increment cannot be combined with places or significantDigits.');
  }
  const { rounding } = checkPrecision(others, true);
  const step = operandIn(x.radix, increment);
  if (signOf(step) <= 0) throw new BXCError('INVALID_ARGUMENT', 'An increment must be greater than 0.');
  return roundToIncrement(x, step, rounding);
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
 *
 * A method returns its result in the base of the number that it is called on, and reads a text operand in that base.
 *
 * @example
 * BXCNumber.from('FF.8', 16).multiply('A'); // → 9FB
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
    RawShort.prototype = BXCNumber.prototype;
    // Once a field that has only held numbers gets NaN, V8 boxes all its values. Storing null first makes the field
    // generic, so that small integers stay unboxed.
    new RawNumber(null as never, null as never, undefined);
    Object.assign(new RawShort(null as never, 0, [], 0), { safe: null });
    Object.assign(smallInteger(null as never, 0), { digits: null, denominator: null });
  }

  /** @internal */
  get inner(): Value {
    const short = this as unknown as Short;
    return short.limbs === undefined ? (this.held ?? smallInteger(this.radix, this.safe)) : short;
  }

  /**
   * Returns the number that a numeral, bigint, JavaScript number or BXCNumber represents.
   *
   * @param value A numeral such as `'-FF.8'`, `'0.1(6)'`, `'1/3'`, `'0xFF'`, `'36#ZZ'`, `'1.5e-7'` or `'1.8@-7'`, or a
   * value. A JavaScript number means the decimal that it prints as.
   * @param base The base in which text is read and the result is held. The default is the base that the value has or
   * names, or else 10.
   * @throws {BXCError} `INVALID_DIGIT` if a character is not a digit of the base. `INVALID_NUMERAL` if the text is
   * malformed or names another base. `INVALID_BASE` unless the base is a whole number from 2 to 62. `DIVISION_BY_ZERO`
   * for a denominator of 0. `INVALID_ARGUMENT` for NaN, an infinity, an unsafe integer or another type.
   * `LIMIT_EXCEEDED` if the result would have over 100 million digits.
   * @example
   * BXCNumber.from('ff.8', 16); // → FF.8
   * BXCNumber.from(255, 2); // → 11111111
   * BXCNumber.from('12', 2); // → throws INVALID_DIGIT
   */
  static from(value: BXCValue, base?: number): BXCNumber {
    return wrap(operand(value, base === undefined ? base : checkBase(base)));
  }

  /**
   * Returns the exact binary value of a double, whereas `from(0.1)` returns one tenth.
   *
   * @param base The base of the result, 10 by default.
   * @throws {BXCError} `INVALID_ARGUMENT` unless the value is a finite number. `INVALID_BASE` unless the base is a
   * whole number from 2 to 62.
   * @example
   * BXCNumber.fromDouble(0.1, 16); // → 0.1999999999999A
   */
  static fromDouble(value: number, base = 10): BXCNumber {
    return numberOf(fromDouble(radixOf(checkBase(base)), checkFinite(value)));
  }

  /**
   * Returns whether `from` would accept this text in this base. It never throws.
   *
   * @example
   * BXCNumber.isValid('FF', 16); // → true
   * BXCNumber.isValid('FF'); // → false
   */
  static isValid(text: string, base?: number): boolean;
  static isValid(text: string, base?: number, mapArray?: unknown): boolean {
    try {
      // `Array.map` passes its callback an index and the array. That index is not a base.
      BXCNumber.from(text, Array.isArray(mapArray) ? undefined : base);
      return typeof text === 'string';
    } catch (error) {
      if (error instanceof BXCError) return false;
      throw error;
    }
  }

  /**
   * Returns the least value of a list, or the first of them on a tie. Text is read in the first value's base.
   *
   * @throws {BXCError} `INVALID_ARGUMENT` if the list is empty or an item is not a number. `INVALID_DIGIT` or
   * `INVALID_NUMERAL` for malformed text.
   * @example
   * BXCNumber.min([3, '1/2', 2]); // → 0.5
   */
  static min(values: Iterable<BXCValue>): BXCNumber;
  /**
   * Returns the least argument, or the first of them on a tie. Text is read in the first argument's base.
   *
   * @throws {BXCError} `INVALID_ARGUMENT` if the list is empty or an item is not a number. `INVALID_DIGIT` or
   * `INVALID_NUMERAL` for malformed text.
   * @example
   * BXCNumber.min(3, '1/2', 2); // → 0.5
   */
  static min(...values: BXCValue[]): BXCNumber;
  static min(...values: unknown[]): BXCNumber {
    return extreme(values, -1);
  }

  /**
   * Returns the greatest value of a list, or the first of them on a tie. Text is read in the first value's base.
   *
   * @throws {BXCError} `INVALID_ARGUMENT` if the list is empty or an item is not a number. `INVALID_DIGIT` or
   * `INVALID_NUMERAL` for malformed text.
   * @example
   * BXCNumber.max([3, '7/2', 2]); // → 3.5
   */
  static max(values: Iterable<BXCValue>): BXCNumber;
  /**
   * Returns the greatest argument, or the first of them on a tie. Text is read in the first argument's base.
   *
   * @throws {BXCError} `INVALID_ARGUMENT` if the list is empty or an item is not a number. `INVALID_DIGIT` or
   * `INVALID_NUMERAL` for malformed text.
   * @example
   * BXCNumber.max(3, '7/2', 2); // → 3.5
   */
  static max(...values: BXCValue[]): BXCNumber;
  static max(...values: unknown[]): BXCNumber {
    return extreme(values, 1);
  }

  /**
   * Returns −1, 0 or 1 as a is less than, equal to or greater than b. Each is read on its own, as by `from`, so the
   * function can be passed to `sort`.
   *
   * @throws {BXCError} `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT` if an operand is not a valid number.
   * @example
   * ['0x10', '9', '1/2'].sort(BXCNumber.compare); // → ["1/2","9","0x10"]
   */
  static compare(a: BXCValue, b: BXCValue): -1 | 0 | 1 {
    if (a instanceof BXCNumber && b instanceof BXCNumber && a.radix === b.radix) return compare(a.inner, b.inner);
    const x = operand(a, undefined);
    return compare(x, toRadix(operand(b, undefined), x.radix));
  }

  /**
   * Returns the exact sum of a list, in the first value's base. The sum of an empty list is 0.
   *
   * @throws {BXCError} `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT` if an operand is not a valid number.
   * `LIMIT_EXCEEDED` if the result would have over 100 million digits.
   * @example
   * BXCNumber.sum(['0.1', '0.2', 3]); // → 3.3
   */
  static sum(values: Iterable<BXCValue>): BXCNumber {
    return wrap(combineInPairs(operands(values), add) ?? operand(0, 10));
  }

  /**
   * Returns the exact product of a list, in the first value's base. The product of an empty list is 1.
   *
   * @throws {BXCError} `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT` if an operand is not a valid number.
   * `LIMIT_EXCEEDED` if the result would have over 100 million digits.
   * @example
   * BXCNumber.product([2, 3, '1/4']); // → 1.5
   */
  static product(values: Iterable<BXCValue>): BXCNumber {
    return wrap(combineInPairs(operands(values), multiply) ?? operand(1, 10));
  }

  /**
   * Returns π in the given base, correctly rounded.
   *
   * @throws {BXCError} `INVALID_BASE` unless the base is a whole number from 2 to 62. `INVALID_ARGUMENT` if the
   * precision is malformed. `LIMIT_EXCEEDED` if the result would have over 100 million digits.
   * @example
   * BXCNumber.pi(16, { places: 4 }); // → 3.243F
   */
  static pi(base: number, precision: Precision): BXCNumber {
    return numberOf(pi(radixOf(checkBase(base)), checkPrecision(precision)));
  }

  /**
   * Returns Euler's number in the given base, correctly rounded.
   *
   * @throws {BXCError} `INVALID_BASE` unless the base is a whole number from 2 to 62. `INVALID_ARGUMENT` if the
   * precision is malformed. `LIMIT_EXCEEDED` if the result would have over 100 million digits.
   * @example
   * BXCNumber.e(10, { places: 5 }); // → 2.71828
   */
  static e(base: number, precision: Precision): BXCNumber {
    return numberOf(e(radixOf(checkBase(base)), checkPrecision(precision)));
  }

  /**
   * The base in which this number is held and printed.
   *
   * @example
   * BXCNumber.from('0xFF').base; // → 16
   */
  get base(): number {
    return this.radix.base;
  }

  /**
   * The sign of this number: −1, 0 or 1.
   *
   * @example
   * BXCNumber.from('-0.5').sign; // → -1
   */
  get sign(): -1 | 0 | 1 {
    return signOf(this.inner);
  }

  /**
   * The numerator in lowest terms, which has this number's sign and base.
   *
   * @example
   * BXCNumber.from('-0.75').numerator; // → -3
   */
  get numerator(): BXCNumber {
    return numberOf(fromNatural(this.radix, lowestTerms(rationalOf(this)).numerator, this.sign));
  }

  /**
   * The denominator in lowest terms, which is positive and has this number's base.
   *
   * @example
   * BXCNumber.from('-0.75').denominator; // → 4
   */
  get denominator(): BXCNumber {
    return numberOf(fromNatural(this.radix, lowestTerms(rationalOf(this)).denominator));
  }

  /**
   * Returns whether this number is 0.
   *
   * @example
   * BXCNumber.from('0.00').isZero(); // → true
   */
  isZero(): boolean {
    return this.sign === 0;
  }

  /**
   * Returns whether this number is whole.
   *
   * @example
   * BXCNumber.from('6/3').isInteger(); // → true
   */
  isInteger(): boolean {
    return isInteger(this.inner);
  }

  /**
   * Returns whether this number has finitely many digits in its base.
   *
   * @example
   * BXCNumber.from('1/3').terminates(); // → false
   * BXCNumber.from('1/3', 12).terminates(); // → true
   */
  terminates(): boolean {
    return terminates(this.inner);
  }

  /**
   * Returns this + y, in this number's base.
   *
   * @param precision How to round the result. Without it, the result is exact.
   * @throws {BXCError} `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT` if an operand is not a valid number.
   * `INVALID_ARGUMENT` if the precision is malformed. `LIMIT_EXCEEDED` if the result would have over 100 million
   * digits.
   * @example
   * BXCNumber.from('0.1').add('0.2'); // → 0.3
   */
  add(y: BXCValue, precision?: Precision): BXCNumber;
  add(y: BXCValue): BXCNumber;
  add(y: BXCValue, precision?: Precision, mapArray?: unknown): BXCNumber {
    if (precision === undefined && areAligned(this, y)) return wrap(addAligned(shortOf(this), shortOf(y), 1));
    const result = this.safe + safeOf(y);
    if (precision === undefined && isSafe(result)) return new RawNumber(this.radix, result + 0, undefined);
    return rounded(add(this.inner, operandIn(this.radix, y)), precision, mapArray);
  }

  /**
   * Returns this − y, in this number's base.
   *
   * @param precision How to round the result. Without it, the result is exact.
   * @throws {BXCError} `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT` if an operand is not a valid number.
   * `INVALID_ARGUMENT` if the precision is malformed. `LIMIT_EXCEEDED` if the result would have over 100 million
   * digits.
   * @example
   * BXCNumber.from('100', 16).subtract(1); // → FF
   */
  subtract(y: BXCValue, precision?: Precision): BXCNumber;
  subtract(y: BXCValue): BXCNumber;
  subtract(y: BXCValue, precision?: Precision, mapArray?: unknown): BXCNumber {
    if (precision === undefined && areAligned(this, y)) return wrap(addAligned(shortOf(this), shortOf(y), -1));
    const result = this.safe - safeOf(y);
    if (precision === undefined && isSafe(result)) return new RawNumber(this.radix, result + 0, undefined);
    return rounded(subtract(this.inner, operandIn(this.radix, y)), precision, mapArray);
  }

  /**
   * Returns this × y, in this number's base.
   *
   * @param precision How to round the result. Without it, the result is exact.
   * @throws {BXCError} `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT` if an operand is not a valid number.
   * `INVALID_ARGUMENT` if the precision is malformed. `LIMIT_EXCEEDED` if the result would have over 100 million
   * digits.
   * @example
   * BXCNumber.from('1.25').multiply('1.5'); // → 1.875
   * BXCNumber.from('1.25').multiply('1.5', { places: 2 }); // → 1.88
   */
  multiply(y: BXCValue, precision?: Precision): BXCNumber;
  multiply(y: BXCValue): BXCNumber;
  multiply(y: BXCValue, precision?: Precision, mapArray?: unknown): BXCNumber {
    if (areShort(this, y)) return rounded(multiplyShort(shortOf(this), shortOf(y)), precision, mapArray);
    const result = this.safe * safeOf(y);
    if (precision === undefined && isSafe(result)) return new RawNumber(this.radix, result + 0, undefined);
    return rounded(multiply(this.inner, operandIn(this.radix, y)), precision, mapArray);
  }

  /**
   * Returns this ÷ y, in this number's base.
   *
   * @param precision How to round the result. Without it, the result is exact.
   * @throws {BXCError} `DIVISION_BY_ZERO` if the divisor is 0. `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT`
   * if an operand is not a valid number. `INVALID_ARGUMENT` if the precision is malformed. `LIMIT_EXCEEDED` if the
   * result would have over 100 million digits.
   * @example
   * BXCNumber.from(1).divide(6); // → 0.1(6)
   * BXCNumber.from(1).divide(6, { places: 3 }); // → 0.167
   */
  divide(y: BXCValue, precision?: Precision): BXCNumber {
    const divisor = operandIn(this.radix, y);
    if (precision === undefined) return wrap(divide(this.inner, divisor));
    return wrap(divideRounded(this.inner, divisor, checkPrecision(precision)));
  }

  /**
   * Returns this number raised to a whole power, in this number's base. 0^0 is 1.
   *
   * @param exponent A whole number, which may be negative.
   * @param precision How to round the result. Without it, the result is exact.
   * @throws {BXCError} `INVALID_ARGUMENT` if an operand is not a whole number. `INVALID_DIGIT` or `INVALID_NUMERAL` for
   * malformed text. `INVALID_ARGUMENT` if the precision is malformed. `DIVISION_BY_ZERO` for a negative power of 0.
   * `LIMIT_EXCEEDED` if the result would have over 100 million digits.
   * @example
   * BXCNumber.from(2).power(-3); // → 0.125
   * BXCNumber.from('1.05').power(10, { places: 2 }); // → 1.63
   */
  power(exponent: BXCValue, precision?: Precision): BXCNumber;
  power(exponent: BXCValue): BXCNumber;
  power(exponent: BXCValue, precision?: Precision, mapArray?: unknown): BXCNumber {
    const result = safePower(this.safe, safeOf(exponent));
    if (precision === undefined && isSafe(result)) return new RawNumber(this.radix, result + 0, undefined);
    const isRounded = isPrecisionGiven(precision, mapArray);
    if (isRounded && (typeof precision !== 'object' || precision instanceof BXCNumber)) {
      throw new BXCError(
        'INVALID_ARGUMENT',
        'The second argument of power is a precision, such as { places: 5 }. For a modulus, use modPow(exponent, modulus).',
      );
    }
    const count = operand(exponent, this.base);
    if (!isInteger(count))
      throw new BXCError(
        'INVALID_ARGUMENT',
        'An exponent must be a whole number. For any other, use pow from bxc/math.',
      );
    if (isRounded) return numberOf(roundedPower(rationalOf(this), expand(count), checkPrecision(precision)));
    return wrap(power(this.inner, count));
  }

  /**
   * Returns the square root, in this number's base.
   *
   * @param precision How to round the result. It is needed unless the root is rational.
   * @throws {BXCError} `INEXACT` if there is no precision and the root is irrational. `OUT_OF_RANGE` if this number is
   * negative. `INVALID_ARGUMENT` if the precision is malformed. `LIMIT_EXCEEDED` if the result would have over 100
   * million digits.
   * @example
   * BXCNumber.from(2).sqrt({ places: 4 }); // → 1.4142
   * BXCNumber.from(2).sqrt(); // → throws INEXACT
   */
  sqrt(precision?: Precision): BXCNumber {
    return numberOf(sqrt(rationalOf(this), precision === undefined ? precision : checkPrecision(precision)));
  }

  /**
   * Returns this number with the opposite sign.
   *
   * @example
   * BXCNumber.from('1.5').negate(); // → -1.5
   */
  negate(): BXCNumber {
    return wrap(negate(this.inner));
  }

  /**
   * Returns the absolute value of this number.
   *
   * @example
   * BXCNumber.from('-1.5').abs(); // → 1.5
   */
  abs(): BXCNumber {
    return wrap(this.sign < 0 ? negate(this.inner) : this.inner);
  }

  /**
   * Returns this ÷ y truncated towards zero, as BigInt's division does, in this number's base.
   *
   * @throws {BXCError} `DIVISION_BY_ZERO` if the divisor is 0. `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT`
   * if an operand is not a valid number. `LIMIT_EXCEEDED` if the result would have over 100 million digits.
   * @example
   * BXCNumber.from(-7).quotient(2); // → -3
   */
  quotient(y: BXCValue): BXCNumber {
    const result = Math.trunc(this.safe / safeOf(y));
    return isSafe(result)
      ? new RawNumber(this.radix, result + 0, undefined)
      : wrap(quotient(this.inner, operandIn(this.radix, y)));
  }

  /**
   * Returns the remainder of truncated division, which has this number's sign and base.
   *
   * @throws {BXCError} `DIVISION_BY_ZERO` if the divisor is 0. `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT`
   * if an operand is not a valid number.
   * @example
   * BXCNumber.from(-7).remainder(2); // → -1
   */
  remainder(y: BXCValue): BXCNumber {
    return wrap(remainder(this.inner, operandIn(this.radix, y)));
  }

  /**
   * Returns the results of `quotient` and `remainder` as a pair, at the cost of one division.
   *
   * @throws {BXCError} `DIVISION_BY_ZERO` if the divisor is 0. `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT`
   * if an operand is not a valid number. `LIMIT_EXCEEDED` if the result would have over 100 million digits.
   * @example
   * BXCNumber.from(17).divideWithRemainder(5).join(' and '); // → 3 and 2
   */
  divideWithRemainder(y: BXCValue): [quotient: BXCNumber, remainder: BXCNumber] {
    const [whole, remainderValue] = divideWhole(this.inner, operandIn(this.radix, y));
    return [wrap(whole), wrap(remainderValue)];
  }

  /**
   * Returns the remainder of floored division, which has the sign of y, in this number's base.
   *
   * @throws {BXCError} `DIVISION_BY_ZERO` if the divisor is 0. `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT`
   * if an operand is not a valid number.
   * @example
   * BXCNumber.from(-7).modulo(2); // → 1
   */
  modulo(y: BXCValue): BXCNumber {
    return wrap(modulo(this.inner, operandIn(this.radix, y)));
  }

  /**
   * Returns the greatest common divisor, which is never negative, in this number's base. For fractions, it is the
   * largest value of which both are whole multiples.
   *
   * @throws {BXCError} `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT` if an operand is not a valid number.
   * @example
   * BXCNumber.from(12).gcd(18); // → 6
   * BXCNumber.from('0.5').gcd('0.75'); // → 0.25
   */
  gcd(y: BXCValue): BXCNumber {
    return numberOf(gcd(rationalOf(this), expand(operandIn(this.radix, y))));
  }

  /**
   * Returns the least common multiple, which is never negative, in this number's base.
   *
   * @throws {BXCError} `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT` if an operand is not a valid number.
   * `LIMIT_EXCEEDED` if the result would have over 100 million digits.
   * @example
   * BXCNumber.from(4).lcm(6); // → 12
   */
  lcm(y: BXCValue): BXCNumber {
    return numberOf(lcm(rationalOf(this), expand(operandIn(this.radix, y))));
  }

  /**
   * Returns `power(exponent).modulo(modulus)` for whole numbers, without computing the full power.
   *
   * @param exponent A whole number. A negative exponent gives a power of the modular inverse.
   * @throws {BXCError} `INVALID_ARGUMENT` if an operand is not a whole number. `INVALID_DIGIT` or `INVALID_NUMERAL` for
   * malformed text. `INVALID_ARGUMENT` also if the inverse is needed and does not exist. `DIVISION_BY_ZERO` if the
   * modulus is 0.
   * @example
   * BXCNumber.from(2).modPow(100, 7); // → 2
   * BXCNumber.from(3).modPow(-1, 7); // → 5
   */
  modPow(exponent: BXCValue, modulus: BXCValue): BXCNumber {
    return numberOf(
      modPow(rationalOf(this), expand(operand(exponent, this.base)), expand(operand(modulus, this.base))),
    );
  }

  /**
   * Returns this × base^digits, which moves the point and drops no digit.
   *
   * @param digits How far the digits move left. A negative count moves them right.
   * @throws {BXCError} `INVALID_ARGUMENT` if an operand is not a whole number. `INVALID_DIGIT` or `INVALID_NUMERAL` for
   * malformed text. `LIMIT_EXCEEDED` if the result would have over 100 million digits.
   * @example
   * BXCNumber.from('FF', 16).shift(-1); // → F.F
   */
  shift(digits: BXCValue): BXCNumber {
    return wrap(shift(this.inner, countOperand(digits, this.base)));
  }

  /**
   * Returns the bitwise AND, in this number's base. As with BigInt, a negative number is in two's complement of
   * unlimited width.
   *
   * @throws {BXCError} `INVALID_ARGUMENT` if an operand is not a whole number. `INVALID_DIGIT` or `INVALID_NUMERAL` for
   * malformed text.
   * @example
   * BXCNumber.from('1100', 2).and('1010'); // → 1000
   */
  and(y: BXCValue): BXCNumber {
    return wrap(bitwise('and', bitOperand(this, this.base), bitOperand(y, this.base)));
  }

  /**
   * Returns the bitwise OR, in this number's base. A negative number is in two's complement.
   *
   * @throws {BXCError} `INVALID_ARGUMENT` if an operand is not a whole number. `INVALID_DIGIT` or `INVALID_NUMERAL` for
   * malformed text.
   * @example
   * BXCNumber.from('1100', 2).or('1010'); // → 1110
   */
  or(y: BXCValue): BXCNumber {
    return wrap(bitwise('or', bitOperand(this, this.base), bitOperand(y, this.base)));
  }

  /**
   * Returns the bitwise exclusive OR, in this number's base. A negative number is in two's complement.
   *
   * @throws {BXCError} `INVALID_ARGUMENT` if an operand is not a whole number. `INVALID_DIGIT` or `INVALID_NUMERAL` for
   * malformed text.
   * @example
   * BXCNumber.from('1100', 2).xor('1010'); // → 110
   */
  xor(y: BXCValue): BXCNumber {
    return wrap(bitwise('xor', bitOperand(this, this.base), bitOperand(y, this.base)));
  }

  /**
   * Returns this number with every bit inverted, which is −this − 1.
   *
   * @throws {BXCError} `INVALID_ARGUMENT` if this number is not whole.
   * @example
   * BXCNumber.from(5).not(); // → -6
   */
  not(): BXCNumber {
    return wrap(subtract(operand(-1, this.base), bitOperand(this, this.base)));
  }

  /**
   * Returns this × 2^bits, rounded down, in this number's base.
   *
   * @param bits How far the bits move left. A negative count moves them right.
   * @throws {BXCError} `INVALID_ARGUMENT` if an operand is not a whole number. `INVALID_DIGIT` or `INVALID_NUMERAL` for
   * malformed text. `LIMIT_EXCEEDED` if the result would have over 100 million digits.
   * @example
   * BXCNumber.from(5).shiftBits(2); // → 20
   * BXCNumber.from(-5).shiftBits(-1); // → -3
   */
  shiftBits(bits: BXCValue): BXCNumber {
    return wrap(shiftBits(bitOperand(this, this.base), countOperand(bits, this.base)));
  }

  /**
   * Returns the number of bits in the absolute value, which is 0 for zero.
   *
   * @throws {BXCError} `INVALID_ARGUMENT` if this number is not whole.
   * @example
   * BXCNumber.from(255).bitLength(); // → 8
   */
  bitLength(): number {
    return bitLength(expand(bitOperand(this, this.base)));
  }

  /**
   * Returns the number of 1 bits in the absolute value.
   *
   * @throws {BXCError} `INVALID_ARGUMENT` if this number is not whole.
   * @example
   * BXCNumber.from('1011', 2).bitCount(); // → 3
   */
  bitCount(): number {
    return bitCount(expand(bitOperand(this, this.base)));
  }

  /**
   * Returns this number wrapped to a signed integer of the given width, as `BigInt.asIntN` does.
   *
   * @throws {BXCError} `INVALID_ARGUMENT` unless this number is whole and `bits` is a whole number from 0.
   * `LIMIT_EXCEEDED` for over 100 million bits.
   * @example
   * BXCNumber.from(200).asIntN(8); // → -56
   */
  asIntN(bits: number): BXCNumber {
    return wrap(wrapToWord(bitOperand(this, this.base), checkWordSize(bits, 0), true));
  }

  /**
   * Returns this number wrapped to an unsigned integer of the given width, as `BigInt.asUintN` does.
   *
   * @throws {BXCError} `INVALID_ARGUMENT` unless this number is whole and `bits` is a whole number from 0.
   * `LIMIT_EXCEEDED` for over 100 million bits.
   * @example
   * BXCNumber.from(-1, 16).asUintN(8); // → FF
   */
  asUintN(bits: number): BXCNumber {
    return wrap(wrapToWord(bitOperand(this, this.base), checkWordSize(bits, 0), false));
  }

  /**
   * Returns this number rounded in its own base.
   *
   * @param precision The digits to keep, or an `increment` of which the result is a multiple, and the rounding mode. An
   * increment is read like any operand. The default is a whole number, with ties away from zero.
   * @throws {BXCError} `INVALID_ARGUMENT` if the precision is malformed, or the increment is not above 0.
   * `INVALID_DIGIT` or `INVALID_NUMERAL` for malformed text. `LIMIT_EXCEEDED` if the result would have over 100 million
   * digits.
   * @example
   * BXCNumber.from('2.5').round(); // → 3
   * BXCNumber.from('2.345').round({ places: 2, rounding: 'halfEven' }); // → 2.34
   * BXCNumber.from('1.03').round({ increment: '0.05' }); // → 1.05
   */
  round(precision: Precision | IncrementPrecision | { readonly rounding?: Rounding } = {}): BXCNumber {
    if (hasIncrement(precision)) return wrap(roundToMultiple(this.inner, precision));
    return wrap(round(this.inner, checkPrecision(precision, true)));
  }

  /**
   * Returns this number rounded towards −∞.
   *
   * @param places The digits to keep after the point, 0 by default. A negative count rounds to the left of the point.
   * @throws {BXCError} `INVALID_ARGUMENT` unless `places` is a whole number. `LIMIT_EXCEEDED` if the result would have
   * over 100 million digits.
   * @example
   * BXCNumber.from('-1.25').floor(1); // → -1.3
   */
  floor(places = 0): BXCNumber {
    return roundTo(this.inner, places, 'floor');
  }

  /**
   * Returns this number rounded towards +∞.
   *
   * @param places The digits to keep after the point, 0 by default. A negative count rounds to the left of the point.
   * @throws {BXCError} `INVALID_ARGUMENT` unless `places` is a whole number. `LIMIT_EXCEEDED` if the result would have
   * over 100 million digits.
   * @example
   * BXCNumber.from('1.25').ceil(); // → 2
   */
  ceil(places = 0): BXCNumber {
    return roundTo(this.inner, places, 'ceil');
  }

  /**
   * Returns this number rounded towards zero.
   *
   * @param places The digits to keep after the point, 0 by default. A negative count rounds to the left of the point.
   * @throws {BXCError} `INVALID_ARGUMENT` unless `places` is a whole number. `LIMIT_EXCEEDED` if the result would have
   * over 100 million digits.
   * @example
   * BXCNumber.from('-1.25').trunc(1); // → -1.2
   */
  trunc(places = 0): BXCNumber {
    return roundTo(this.inner, places, 'trunc');
  }

  /**
   * Returns −1, 0 or 1 as this number is less than, equal to or greater than y.
   *
   * @throws {BXCError} `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT` if an operand is not a valid number.
   * @example
   * BXCNumber.from('1/3').compare('0.3'); // → 1
   */
  compare(y: BXCValue): -1 | 0 | 1 {
    if (areShort(this, y)) return compareShort(shortOf(this), shortOf(y));
    const difference = this.safe - safeOf(y);
    return difference > 0
      ? 1
      : difference < 0
        ? -1
        : difference === 0
          ? 0
          : compare(this.inner, operandIn(this.radix, y));
  }

  /**
   * Returns whether this number and y have the same value, whatever their bases.
   *
   * @throws {BXCError} `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT` if an operand is not a valid number.
   * @example
   * BXCNumber.from('FF', 16).equals(255); // → true
   */
  equals(y: BXCValue): boolean {
    return this.compare(y) === 0;
  }

  /**
   * Returns whether this < y.
   *
   * @throws {BXCError} `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT` if an operand is not a valid number.
   * @example
   * BXCNumber.from('0.3').lessThan('1/3'); // → true
   */
  lessThan(y: BXCValue): boolean {
    return this.compare(y) < 0;
  }

  /**
   * Returns whether this ≤ y.
   *
   * @throws {BXCError} `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT` if an operand is not a valid number.
   * @example
   * BXCNumber.from('0.5').lessThanOrEqual('1/2'); // → true
   */
  lessThanOrEqual(y: BXCValue): boolean {
    return this.compare(y) <= 0;
  }

  /**
   * Returns whether this > y.
   *
   * @throws {BXCError} `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT` if an operand is not a valid number.
   * @example
   * BXCNumber.from('0.3').greaterThan('1/3'); // → false
   */
  greaterThan(y: BXCValue): boolean {
    return this.compare(y) > 0;
  }

  /**
   * Returns whether this ≥ y.
   *
   * @throws {BXCError} `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT` if an operand is not a valid number.
   * @example
   * BXCNumber.from('0.5').greaterThanOrEqual('1/2'); // → true
   */
  greaterThanOrEqual(y: BXCValue): boolean {
    return this.compare(y) >= 0;
  }

  /**
   * Returns the same value, held in another base.
   *
   * @throws {BXCError} `INVALID_BASE` unless the base is a whole number from 2 to 62. `LIMIT_EXCEEDED` if the result
   * would have over 100 million digits.
   * @example
   * BXCNumber.from('0.1').toBase(2); // → 0.0(0011)
   */
  toBase(base: number): BXCNumber {
    return wrap(operand(this, checkBase(base)));
  }

  /**
   * Returns the exact value as text that `from` reads back in the same base. Repeating digits are in parentheses, and a
   * number with over 1,000 of them is written as a fraction.
   *
   * @param base The base of the text. The default is this number's base.
   * @throws {BXCError} `INVALID_BASE` unless the base is a whole number from 2 to 62. `LIMIT_EXCEEDED` if the result
   * would have over 100 million digits.
   * @example
   * BXCNumber.from('1/6').toString(); // → 0.1(6)
   * BXCNumber.from(255).toString(16); // → FF
   */
  toString(base?: number): string {
    return print(base === undefined ? this.inner : operand(this, checkBase(base)));
  }

  /**
   * Returns the value as text with exactly `places` digits after the point, in this number's base.
   *
   * @param rounding The rounding mode, `'halfExpand'` by default.
   * @throws {BXCError} `INVALID_ARGUMENT` unless `places` is a whole number from 0 and the mode exists.
   * `LIMIT_EXCEEDED` if the result would have over 100 million digits.
   * @example
   * BXCNumber.from('1.5').toFixed(3); // → 1.500
   */
  toFixed(places: number, rounding?: Rounding): string {
    checkDigitCount('places', places, 0);
    return print(round(this.inner, toPlaces(places, checkRounding(rounding))), places);
  }

  /**
   * Returns the value in scientific notation, such as `1.5e-7` in base 10 and `1.8@-7` in other bases. The exponent is
   * always written in decimal.
   *
   * @param places The digits after the point. Without it, the text is exact.
   * @param rounding The rounding mode, `'halfExpand'` by default.
   * @throws {BXCError} `INEXACT` if `places` is missing and over 1,000 digits would repeat. `INVALID_ARGUMENT` unless
   * `places` is a whole number from 0 and the mode exists. `LIMIT_EXCEEDED` if the result would have over 100 million
   * digits.
   * @example
   * BXCNumber.from(12345).toExponential(2); // → 1.23e+4
   */
  toExponential(places?: number, rounding?: Rounding): string {
    const mode = checkRounding(rounding);
    if (places === undefined) return printExponential(this.inner);
    const digits = checkDigitCount('places', places, 0) + 1;
    return printExponential(round(this.inner, { digits, significant: true, rounding: mode }), places);
  }

  /**
   * Returns the value in decimal, whatever this number's base, as `Intl.NumberFormat` writes it. The exact value is
   * rounded once.
   *
   * @param locales A language tag such as `'de-DE'`, or a list of them. The default is the host's locale.
   * @param options The options of `Intl.NumberFormat`. By default at most three places are written.
   * @throws {BXCError} `INVALID_ARGUMENT` if a locale or an option is invalid. `LIMIT_EXCEEDED` if the host's `Intl`
   * cannot hold the digits, such as those after the point of a number above 1.8e308.
   * @example
   * BXCNumber.from('12345678901234567890.125').toLocaleString('de-DE'); // → 12.345.678.901.234.567.890,125
   * BXCNumber.from('10/3').toLocaleString('en-US', { style: 'currency', currency: 'USD' }); // → $3.33
   */
  toLocaleString(locales?: Intl.LocalesArgument, options?: Intl.NumberFormatOptions): string {
    return printForLocale(this.inner, locales, options);
  }

  /**
   * Returns this whole number as a bigint.
   *
   * @throws {BXCError} `INEXACT` if this number is not whole. `LIMIT_EXCEEDED` if the JavaScript engine cannot hold so
   * large a bigint.
   * @example
   * BXCNumber.from('FF', 16).toBigInt(); // → 255
   */
  toBigInt(): bigint {
    return toBigInt(expandTemporarily(this.inner));
  }

  /**
   * Returns the nearest JavaScript number, or an infinity if the value is too large for one.
   *
   * @example
   * BXCNumber.from('0.1', 2).toNumber(); // → 0.5
   */
  toNumber(): number {
    return toNumber(this.inner);
  }

  /**
   * Returns the exact value with its base, as text that `from` reads back.
   *
   * @example
   * BXCNumber.from('-FF.8', 16).toJSON(); // → -16#FF.8
   */
  toJSON(): string {
    return `${this.sign < 0 ? '-' : ''}${this.base}#${this.abs().toString()}`;
  }

  /**
   * Always throws, so that `a + b` and `a < b` cannot silently give a wrong answer.
   *
   * @throws {BXCError} `INVALID_ARGUMENT` on every call.
   * @example
   * BXCNumber.from(1) + 1; // → throws INVALID_ARGUMENT
   */
  valueOf(): never {
    throw operatorError('a BXCNumber');
  }

  /**
   * @internal node:assert ignores a custom inspector, but prints this tag. It is undefined on the prototype, which has
   * no value.
   */
  get [Symbol.toStringTag](): string | undefined {
    return this.radix && this.toJSON();
  }

  /** @internal Lodash hides the tag by assigning to it, and will not compare or copy an object if that fails. */
  set [Symbol.toStringTag](value: string | undefined) {
    Object.defineProperty(this, Symbol.toStringTag, { value, configurable: true });
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](_depth?: number, options?: InspectOptions): string {
    return inspected('BXCNumber', this.toString(), this.base, options);
  }
}
