// Sums and products in lowest terms, with the small gcds of Knuth, The Art of Computer Programming, §4.5.1.
import { checkLength, MAX_DIGITS } from '../limits.ts';
import * as sums from '../natural/add.ts';
import { digitCount, lowZeroDigits } from '../natural/digits.ts';
import { quotient } from '../natural/divide/index.ts';
import { gcd } from '../natural/gcd/index.ts';
import { multiply as times } from '../natural/multiply/index.ts';
import { compareShifted, isOne, type Natural, ONE } from '../natural/natural.ts';
import type { Radix } from '../natural/radix.ts';
import { makeRational, type Rational, type Sign, signProduct, spanOf, terminates, withSign } from './rational.ts';

/** Returns x and y divided by their gcd, and the gcd. */
export function cancel(radix: Radix, x: Natural, y: Natural): [x: Natural, y: Natural, common: Natural] {
  const common = gcd(radix, x, y);
  return isOne(common) ? [x, y, ONE] : [quotient(radix, x, common), quotient(radix, y, common), common];
}

/** Returns x × y, but throws first if x × y × limb^exponent would certainly exceed the limit on digits. */
export function checkedProduct(radix: Radix, x: Natural, y: Natural, exponent = 0): Natural {
  if ((x.length + y.length + Math.abs(exponent)) * radix.digitsPerLimb > MAX_DIGITS && x.length * y.length > 0) {
    const place = exponent * radix.digitsPerLimb;
    const highest = place + digitCount(radix, x) + digitCount(radix, y) - 1;
    checkLength(spanOf(highest, place + lowZeroDigits(radix, x) + lowZeroDigits(radix, y)));
  }
  return times(radix, x, y);
}

/** Returns x + sign × y. */
export function addSigned(x: Rational, y: Rational, sign: 1 | -1): Rational {
  const ySign = Math.imul(y.sign, sign) as Sign;
  if (ySign === 0) return x;
  if (x.sign === 0) return withSign(y, ySign);
  return terminates(x) && terminates(y)
    ? addTerms(x, y, x.magnitude, y.magnitude, ySign, ONE)
    : addFractions(x, y, ySign);
}

function addFractions(x: Rational, y: Rational, ySign: Sign): Rational {
  const { radix } = x;
  const [xCofactor, yCofactor, commonFactor] = cancel(radix, x.denominator, y.denominator);
  const cofactorProduct = checkedProduct(radix, xCofactor, yCofactor);
  const sum = addTerms(
    x,
    y,
    times(radix, x.magnitude, yCofactor),
    times(radix, y.magnitude, xCofactor),
    ySign,
    cofactorProduct,
  );
  if (isOne(commonFactor)) return sum;
  const [magnitude, uncancelledFactor] = cancel(radix, sum.magnitude, commonFactor);
  return makeRational(radix, sum.sign, magnitude, sum.exponent, times(radix, cofactorProduct, uncancelledFactor));
}

/** Adds the magnitudes a and b, which take the exponents of x and y, and puts the sum over `denominator`. */
function addTerms(x: Rational, y: Rational, a: Natural, b: Natural, ySign: Sign, denominator: Natural): Rational {
  const { radix, sign } = x;
  const exponent = Math.min(x.exponent, y.exponent);
  const aShift = x.exponent - exponent;
  const bShift = y.exponent - exponent;
  if (sign === ySign) return makeRational(radix, sign, sums.add(radix, a, b, aShift, bShift), exponent, denominator);
  return compareShifted(a, b, aShift - bShift) >= 0
    ? makeRational(radix, sign, sums.subtract(radix, a, b, aShift, bShift), exponent, denominator)
    : makeRational(radix, ySign, sums.subtract(radix, b, a, bShift, aShift), exponent, denominator);
}

export function add(x: Rational, y: Rational): Rational {
  return addSigned(x, y, 1);
}

export function subtract(x: Rational, y: Rational): Rational {
  return addSigned(x, y, -1);
}

export function multiply(x: Rational, y: Rational): Rational {
  const { radix } = x;
  const sign = signProduct(x.sign, y.sign);
  const exponent = x.exponent + y.exponent;
  if (terminates(x) && terminates(y)) {
    return makeRational(radix, sign, checkedProduct(radix, x.magnitude, y.magnitude, exponent), exponent);
  }
  const [xNumerator, yDenominator] = x === y ? [x.magnitude, x.denominator] : cancel(radix, x.magnitude, y.denominator);
  const [yNumerator, xDenominator] = x === y ? [xNumerator, yDenominator] : cancel(radix, y.magnitude, x.denominator);
  const magnitude = checkedProduct(radix, xNumerator, yNumerator, exponent);
  return makeRational(radix, sign, magnitude, exponent, checkedProduct(radix, xDenominator, yDenominator));
}
