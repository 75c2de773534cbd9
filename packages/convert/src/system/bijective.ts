// Bijective numeration, whose digits have the values 1 to base. A numeral is called a name here, and its rank is its
// position among all names, counted from 1. Each digit is stored as its value minus one, so the stored digits are those
// of rank − 11…1 in the ordinary base.

import { BXCError } from '@bxc/arithmetic';
import { checkLength } from '@bxc/arithmetic/limits';
import { allocateDigits, type Digits, naturalFromDigits, naturalToDigits, type Radix } from '@bxc/arithmetic/natural';
import { type Rational, rational } from '@bxc/arithmetic/rational';
import { wholeNumeral } from './numeral.ts';
import type { PlaceRule } from './place-rule.ts';

/** How names map to values: counting up from 0 or from 1, or `'signed'` for the order 0, -1, 1, -2 and so on. */
type Order = 0 | 1 | 'signed';

export function bijectiveRule(base: number, order: Order): PlaceRule {
  return {
    kind: 'bijective',
    lowestDigit: 1,
    toValue: (radix, { whole }) => valueAtRank(rankOfName(base, radix, whole), order),
    toNumeral: (value) => wholeNumeral(nameOfRank(base, rankOfValue(value, order))),
  };
}

function rankOfValue(value: Rational, order: Order): Rational {
  if (!rational.isInteger(value)) {
    throw new BXCError('INEXACT', 'A bijective system holds whole numbers only. To round the value, ask for 0 places.');
  }
  const one = rational.fromSafeInteger(value.radix, 1);
  if (order === 'signed') {
    const twice = rational.add(value, value);
    return value.sign < 0 ? rational.negate(twice) : rational.add(twice, one);
  }
  if (value.sign < order) {
    const alternative = value.sign < 0 ? 'a signed one for negative numbers' : 'one that starts at 0 for zero';
    throw new BXCError('OUT_OF_RANGE', `This bijective system starts at ${order}. Use ${alternative}.`);
  }
  return order === 1 ? value : rational.add(value, one);
}

function valueAtRank(rank: Rational, order: Order): Rational {
  if (order === 1) return rank;
  if (order === 0) return rational.subtract(rank, rational.fromSafeInteger(rank.radix, 1));
  const [half, odd] = rational.divideWhole(rank, rational.fromSafeInteger(rank.radix, 2));
  return odd.sign === 0 ? rational.negate(half) : half;
}

function nameOfRank(base: number, rank: Rational): Digits {
  const digits = naturalToDigits(rank.radix, rational.wholeMagnitude(rank));
  if (base === 1) return tally(rank.radix, digits);
  let borrow = 0;
  for (let index = digits.length - 1; index >= 0; index--) {
    const difference = digits[index] - 1 - borrow;
    // A leading 1 disappears when the next digit borrows from it.
    if (index === 0 && difference < 0) return digits.slice(1);
    borrow = difference >>> 31;
    digits[index] = difference + borrow * base;
  }
  return digits;
}

function rankOfName(base: number, radix: Radix, name: Digits): Rational {
  if (base === 1) return rational.fromSafeInteger(radix, name.length);
  const digits = allocateDigits(base, name.length + 1);
  let carry = 0;
  for (let index = name.length - 1; index >= 0; index--) {
    const sum = name[index] + 1 + carry;
    carry = (base - 1 - sum) >>> 31;
    digits[index + 1] = sum - carry * base;
  }
  digits[0] = carry;
  return rational.fromNatural(radix, naturalFromDigits(radix, digits));
}

function tally(radix: Radix, digits: Digits): Digits {
  let count = 0;
  for (const digit of digits) count = count * radix.base + digit;
  checkLength(count);
  return new Uint8Array(count);
}
