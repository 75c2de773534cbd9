// Plain functions over BXCNumber, under the names that the js-basex library uses.
import { BXCNumber, type BXCValue } from './bxc-number.ts';
import { checkList, indexOfBest } from './lists.ts';

type List = Iterable<BXCValue>;
type Binary<Result> = (a: BXCValue, b: BXCValue) => Result;

/** The arithmetic as plain functions, under the names of js-basex. "Unsigned" means on absolute values. */
export interface Ops {
  /**
   * Returns a + b, in the base of a.
   *
   * @throws {BXCError} `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT` if an operand is not a valid number.
   * `LIMIT_EXCEEDED` if the result would have over 100 million digits.
   * @example
   * ops.addition('0.1', '0.2'); // → 0.3
   */
  readonly addition: Binary<BXCNumber>;
  /**
   * Returns a − b, in the base of a.
   *
   * @throws {BXCError} `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT` if an operand is not a valid number.
   * `LIMIT_EXCEEDED` if the result would have over 100 million digits.
   * @example
   * ops.subtraction(3, 5); // → -2
   */
  readonly subtraction: Binary<BXCNumber>;
  /**
   * Returns a × b, in the base of a.
   *
   * @throws {BXCError} `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT` if an operand is not a valid number.
   * `LIMIT_EXCEEDED` if the result would have over 100 million digits.
   * @example
   * ops.multiplication('1.5', 4); // → 6
   */
  readonly multiplication: Binary<BXCNumber>;
  /**
   * Returns a ÷ b, in the base of a.
   *
   * @param places The digits after the point to which the result is truncated. Without it, the result is exact.
   * @throws {BXCError} `DIVISION_BY_ZERO` if the divisor is 0. `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT`
   * if an operand is not a valid number. `INVALID_ARGUMENT` unless `places` is a whole number. `LIMIT_EXCEEDED` if the
   * result would have over 100 million digits.
   * @example
   * ops.division(2, 3); // → 0.(6)
   * ops.division(2, 3, 2); // → 0.66
   */
  readonly division: (a: BXCValue, b: BXCValue, places?: number) => BXCNumber;
  /**
   * Returns the remainder of truncated division, which has the sign and base of a.
   *
   * @throws {BXCError} `DIVISION_BY_ZERO` if the divisor is 0. `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT`
   * if an operand is not a valid number.
   * @example
   * ops.remainder(-7, 2); // → -1
   */
  readonly remainder: Binary<BXCNumber>;
  /**
   * Returns |a| + |b|, in the base of a.
   *
   * @throws {BXCError} `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT` if an operand is not a valid number.
   * `LIMIT_EXCEEDED` if the result would have over 100 million digits.
   * @example
   * ops.unsignedAddition(-3, 5); // → 8
   */
  readonly unsignedAddition: Binary<BXCNumber>;
  /**
   * Returns |a| − |b|, which may be negative, in the base of a.
   *
   * @throws {BXCError} `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT` if an operand is not a valid number.
   * `LIMIT_EXCEEDED` if the result would have over 100 million digits.
   * @example
   * ops.unsignedSubtraction(-3, 5); // → -2
   */
  readonly unsignedSubtraction: Binary<BXCNumber>;
  /**
   * Returns the products of x with every digit of its base, from 0 upwards.
   *
   * @throws {BXCError} `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT` if an operand is not a valid number.
   * @example
   * ops.prepareMultiplicationTable('3#2').join(' '); // → 0 2 11
   */
  readonly prepareMultiplicationTable: (x: BXCValue) => BXCNumber[];
  /**
   * Returns whether a = b.
   *
   * @param signed Pass false to compare absolute values. The default is true.
   * @throws {BXCError} `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT` if an operand is not a valid number.
   * @example
   * ops.equate(-2, 2, false); // → true
   */
  readonly equate: (a: BXCValue, b: BXCValue, signed?: boolean) => boolean;
  /**
   * Returns whether a = b.
   *
   * @throws {BXCError} `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT` if an operand is not a valid number.
   * @example
   * ops.signedEquate(-2, 2); // → false
   */
  readonly signedEquate: Binary<boolean>;
  /**
   * Returns whether |a| = |b|.
   *
   * @throws {BXCError} `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT` if an operand is not a valid number.
   * @example
   * ops.unsignedEquate(-2, 2); // → true
   */
  readonly unsignedEquate: Binary<boolean>;
  /**
   * Returns the greater operand, or a on a tie.
   *
   * @param signed Pass false to compare absolute values. The default is true.
   * @throws {BXCError} `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT` if an operand is not a valid number.
   * @example
   * ops.max(-5, 3); // → 3
   */
  readonly max: (a: BXCValue, b: BXCValue, signed?: boolean) => BXCNumber;
  /**
   * Returns the greater operand, or a on a tie.
   *
   * @throws {BXCError} `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT` if an operand is not a valid number.
   * @example
   * ops.signedMax(-5, 3); // → 3
   */
  readonly signedMax: Binary<BXCNumber>;
  /**
   * Returns the operand with the greater absolute value, or a on a tie. It keeps its sign.
   *
   * @throws {BXCError} `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT` if an operand is not a valid number.
   * @example
   * ops.unsignedMax(-5, 3); // → -5
   */
  readonly unsignedMax: Binary<BXCNumber>;
  /**
   * Returns the lesser operand, or a on a tie.
   *
   * @param signed Pass false to compare absolute values. The default is true.
   * @throws {BXCError} `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT` if an operand is not a valid number.
   * @example
   * ops.min(-5, 3); // → -5
   */
  readonly min: (a: BXCValue, b: BXCValue, signed?: boolean) => BXCNumber;
  /**
   * Returns the lesser operand, or a on a tie.
   *
   * @throws {BXCError} `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT` if an operand is not a valid number.
   * @example
   * ops.signedMin(-5, 3); // → -5
   */
  readonly signedMin: Binary<BXCNumber>;
  /**
   * Returns the operand with the lesser absolute value, or a on a tie. It keeps its sign.
   *
   * @throws {BXCError} `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT` if an operand is not a valid number.
   * @example
   * ops.unsignedMin(-5, 3); // → 3
   */
  readonly unsignedMin: Binary<BXCNumber>;
  /**
   * Returns the index of the greatest item, or of the first on a tie.
   *
   * @param signed Pass false to compare absolute values. The default is true.
   * @throws {BXCError} `INVALID_ARGUMENT` if the list is empty or an item is not a number. `INVALID_DIGIT` or
   * `INVALID_NUMERAL` for malformed text.
   * @example
   * ops.maximum([1, -9, 4]); // → 2
   */
  readonly maximum: (list: List, signed?: boolean) => number;
  /**
   * Returns the index of the greatest item, or of the first on a tie.
   *
   * @throws {BXCError} `INVALID_ARGUMENT` if the list is empty or an item is not a number. `INVALID_DIGIT` or
   * `INVALID_NUMERAL` for malformed text.
   * @example
   * ops.signedMaximum([1, -9, 4]); // → 2
   */
  readonly signedMaximum: (list: List) => number;
  /**
   * Returns the index of the item with the greatest absolute value, or of the first on a tie.
   *
   * @throws {BXCError} `INVALID_ARGUMENT` if the list is empty or an item is not a number. `INVALID_DIGIT` or
   * `INVALID_NUMERAL` for malformed text.
   * @example
   * ops.unsignedMaximum([1, -9, 4]); // → 1
   */
  readonly unsignedMaximum: (list: List) => number;
  /**
   * Returns the index of the least item, or of the first on a tie.
   *
   * @param signed Pass false to compare absolute values. The default is true.
   * @throws {BXCError} `INVALID_ARGUMENT` if the list is empty or an item is not a number. `INVALID_DIGIT` or
   * `INVALID_NUMERAL` for malformed text.
   * @example
   * ops.minimum([1, -9, 4]); // → 1
   */
  readonly minimum: (list: List, signed?: boolean) => number;
  /**
   * Returns the index of the least item, or of the first on a tie.
   *
   * @throws {BXCError} `INVALID_ARGUMENT` if the list is empty or an item is not a number. `INVALID_DIGIT` or
   * `INVALID_NUMERAL` for malformed text.
   * @example
   * ops.signedMinimum([1, -9, 4]); // → 1
   */
  readonly signedMinimum: (list: List) => number;
  /**
   * Returns the index of the item with the least absolute value, or of the first on a tie.
   *
   * @throws {BXCError} `INVALID_ARGUMENT` if the list is empty or an item is not a number. `INVALID_DIGIT` or
   * `INVALID_NUMERAL` for malformed text.
   * @example
   * ops.unsignedMinimum([1, -9, 4]); // → 0
   */
  readonly unsignedMinimum: (list: List) => number;
  /**
   * Returns whether all the items are equal.
   *
   * @param signed Pass false to compare absolute values. The default is true.
   * @throws {BXCError} `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT` if an operand is not a valid number.
   * @example
   * ops.areEqual(['0.5', '1/2']); // → true
   */
  readonly areEqual: (list: List, signed?: boolean) => boolean;
  /**
   * Returns whether all the items are equal.
   *
   * @throws {BXCError} `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT` if an operand is not a valid number.
   * @example
   * ops.signedAreEqual([2, -2]); // → false
   */
  readonly signedAreEqual: (list: List) => boolean;
  /**
   * Returns whether all the items have the same absolute value.
   *
   * @throws {BXCError} `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT` if an operand is not a valid number.
   * @example
   * ops.unsignedAreEqual([2, -2]); // → true
   */
  readonly unsignedAreEqual: (list: List) => boolean;
  /**
   * Returns the sum of a list, in the first item's base. The sum of an empty list is 0.
   *
   * @throws {BXCError} `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT` if an operand is not a valid number.
   * `LIMIT_EXCEEDED` if the result would have over 100 million digits.
   * @example
   * ops.sum([1, 2, 3]); // → 6
   */
  readonly sum: (list: List) => BXCNumber;
  /**
   * Returns the product of a list, in the first item's base. The product of an empty list is 1.
   *
   * @throws {BXCError} `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT` if an operand is not a valid number.
   * `LIMIT_EXCEEDED` if the result would have over 100 million digits.
   * @example
   * ops.multiply([2, 3, 4]); // → 24
   */
  readonly multiply: (list: List) => BXCNumber;
  /**
   * Returns x × base^n, in the base of x.
   *
   * @param n How far the digits move left. A negative count moves them right.
   * @throws {BXCError} `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT` if an operand is not a valid number.
   * `INVALID_ARGUMENT` unless n is whole. `LIMIT_EXCEEDED` if the result would have over 100 million digits.
   * @example
   * ops.shift('1.5', 2); // → 150
   */
  readonly shift: (x: BXCValue, n: number | bigint) => BXCNumber;
  /**
   * Returns x × base^n, in the base of x.
   *
   * @param n How far the digits move left, 1 by default.
   * @throws {BXCError} `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT` if an operand is not a valid number.
   * `INVALID_ARGUMENT` unless n is whole. `LIMIT_EXCEEDED` if the result would have over 100 million digits.
   * @example
   * ops.leftShift('0xF'); // → F0
   */
  readonly leftShift: (x: BXCValue, n?: number | bigint) => BXCNumber;
  /**
   * Returns x ÷ base^n, in the base of x. No digit is dropped.
   *
   * @param n How far the digits move right, 1 by default.
   * @throws {BXCError} `INVALID_DIGIT`, `INVALID_NUMERAL` or `INVALID_ARGUMENT` if an operand is not a valid number.
   * `INVALID_ARGUMENT` unless n is whole. `LIMIT_EXCEEDED` if the result would have over 100 million digits.
   * @example
   * ops.rightShift(15); // → 1.5
   */
  readonly rightShift: (x: BXCValue, n?: number | bigint) => BXCNumber;
}

/** Converts the items to numbers. A BXCNumber is unchanged, and anything else is read in the first item's base. */
function numbersOf(list: List): BXCNumber[] {
  const numbers: BXCNumber[] = [];
  for (const item of checkList(list)) {
    numbers.push(item instanceof BXCNumber ? item : BXCNumber.from(item, numbers[0]?.base));
  }
  return numbers;
}

function keysOf(list: List, signed: boolean): BXCNumber[] {
  const numbers = numbersOf(list);
  return signed ? numbers : numbers.map((x: BXCNumber): BXCNumber => x.abs());
}

function maximum(list: List, signed = true): number {
  return indexOfBest(keysOf(list, signed), (challenger: BXCNumber, best: BXCNumber) => best.lessThan(challenger));
}

function minimum(list: List, signed = true): number {
  return indexOfBest(keysOf(list, signed), (challenger: BXCNumber, best: BXCNumber) => best.greaterThan(challenger));
}

function max(a: BXCValue, b: BXCValue, signed = true): BXCNumber {
  const pair = numbersOf([a, b]);
  return pair[maximum(pair, signed)];
}

function min(a: BXCValue, b: BXCValue, signed = true): BXCNumber {
  const pair = numbersOf([a, b]);
  return pair[minimum(pair, signed)];
}

function areEqual(list: List, signed = true): boolean {
  const [first, ...others] = keysOf(list, signed);
  return others.every((other: BXCNumber): boolean => first.equals(other));
}

/**
 * The arithmetic as plain functions. The first operand sets the base of the result and of any text after it.
 *
 * @example
 * ops.addition('0xFF', 1); // → 100
 */
export const ops: Ops = /* @__PURE__ */ Object.freeze<Ops>({
  addition: (a, b) => BXCNumber.from(a).add(b),
  subtraction: (a, b) => BXCNumber.from(a).subtract(b),
  multiplication: (a, b) => BXCNumber.from(a).multiply(b),
  division: (a, b, places) =>
    BXCNumber.from(a).divide(b, places === undefined ? places : { places, rounding: 'trunc' }),
  remainder: (a, b) => BXCNumber.from(a).remainder(b),
  unsignedAddition: (a, b) => BXCNumber.sum(keysOf([a, b], false)),
  unsignedSubtraction: (a, b) => keysOf([a, b], false).reduce((x, y) => x.subtract(y)),
  prepareMultiplicationTable: (value) => {
    const x = BXCNumber.from(value);
    return Array.from({ length: x.base }, (_, digit) => x.multiply(digit));
  },
  equate: (a, b, signed) => areEqual([a, b], signed),
  signedEquate: (a, b) => areEqual([a, b]),
  unsignedEquate: (a, b) => areEqual([a, b], false),
  max,
  signedMax: (a, b) => max(a, b),
  unsignedMax: (a, b) => max(a, b, false),
  min,
  signedMin: (a, b) => min(a, b),
  unsignedMin: (a, b) => min(a, b, false),
  maximum,
  signedMaximum: (list) => maximum(list),
  unsignedMaximum: (list) => maximum(list, false),
  minimum,
  signedMinimum: (list) => minimum(list),
  unsignedMinimum: (list) => minimum(list, false),
  areEqual,
  signedAreEqual: (list) => areEqual(list),
  unsignedAreEqual: (list) => areEqual(list, false),
  sum: (list) => BXCNumber.sum(list),
  multiply: (list) => BXCNumber.product(list),
  shift: (x, n) => BXCNumber.from(x).shift(n),
  leftShift: (x, n = 1) => BXCNumber.from(x).shift(n),
  rightShift: (x, n = 1) => {
    const number = BXCNumber.from(x);
    return number.shift(BXCNumber.from(n, number.base).negate());
  },
});
