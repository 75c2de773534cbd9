// What each operator and function computes.
import { BXCError, BXCNumber, type Rounding } from '@bxc/arithmetic';
import { checkLength, MAX_DIGITS } from '@bxc/arithmetic/limits';
import * as exactly from '@bxc/math';
import type { RealArithmetic } from '@bxc/math/real';
import {
  isExact,
  permutations,
  realPowers as powers,
  Real,
  realFunctions as real,
  resolved,
  type UnaryFunction,
  unary,
  type Value,
} from '@bxc/math/real';
import type { Operation } from '../syntax/operations.ts';

export type Implementation = (math: RealArithmetic, operands: Value[]) => Value;

function requireExact(given: Value, subject: string): BXCNumber {
  const value = resolved(given);
  if (value instanceof BXCNumber) return value;
  throw new BXCError('INEXACT', `${subject} must be exact. Use round() or floor() on it first.`);
}

export function requireInteger(value: Value, subject: string): BXCNumber {
  const number = requireExact(value, subject);
  if (number.isInteger()) return number;
  throw new BXCError('INVALID_ARGUMENT', `${subject} must be a whole number.`);
}

/** Returns a count of places or terms. The result has at least that many digits, so the length limit applies. */
function requireCount(value: Value, subject: string): number {
  const number = requireInteger(value, subject).toNumber();
  if (Math.abs(number) > MAX_DIGITS) {
    throw new BXCError('LIMIT_EXCEEDED', `${subject} must be between -100 million and 100 million.`);
  }
  checkLength(Math.abs(number));
  return number;
}

function rounder(rounding: Rounding): Implementation {
  return (math, [x, places]) => math.round(x, places ? requireCount(places, 'A number of places') : 0, rounding);
}

function commonDivisorOrMultiple(name: 'gcd' | 'lcm'): Implementation {
  return (_, operands) =>
    operands.map((x) => requireInteger(x, `An argument of ${name}()`).abs()).reduce((x, y) => x[name](y));
}

function shift(math: RealArithmetic, x: Value, places: number): Value {
  return x instanceof Real ? math.multiply(x, BXCNumber.from(1, math.base).shift(places)) : x.shift(places);
}

function sum(math: RealArithmetic, terms: Value[]): Value {
  const exactPart = BXCNumber.sum(terms.filter((term) => term instanceof BXCNumber)).toBase(math.base);
  return terms.filter((term) => term instanceof Real).reduce<Value>((total, term) => math.add(total, term), exactPart);
}

function product(math: RealArithmetic, factors: Value[]): Value {
  const exactPart = BXCNumber.product(factors.filter(isExact)).toBase(math.base);
  return factors.filter((x) => x instanceof Real).reduce<Value>((total, x) => math.multiply(total, x), exactPart);
}

function modPow(_: RealArithmetic, operands: Value[]): Value {
  const [x, exponent, modulus] = operands.map((operand) => requireInteger(operand, 'An argument of modpow()'));
  return x.modPow(exponent, modulus);
}

function onBits(compute: (x: BXCNumber, y: BXCNumber) => BXCNumber | number): Implementation {
  return (math, operands) => {
    const [x, y] = operands.map((operand) => requireInteger(operand, 'An operand of a bit operation'));
    return BXCNumber.from(compute(x, y), math.base);
  };
}

function onReal(definition: UnaryFunction): Implementation {
  return (math, [x]) => real.apply(math, definition, x);
}

type PlainResult = BXCNumber | bigint | number | boolean;

/** Converts a function's result to a number in the expression's base. True is 1 and false is 0. */
const toNumber = (math: RealArithmetic, result: PlainResult): BXCNumber =>
  BXCNumber.from(typeof result === 'boolean' ? Number(result) : result, math.base);

function onIntegers(compute: (...operands: BXCNumber[]) => PlainResult): Implementation {
  return (math, operands) =>
    toNumber(math, compute(...operands.map((x) => requireInteger(x, 'An argument of this function'))));
}

export const digitOptions = (math: RealArithmetic, base: Value | undefined): { base: number } => ({
  base: base ? requireInteger(base, 'A base').toNumber() : math.base,
});

/** Wraps a function of a number's digits. Its optional second argument is the base of those digits. */
function onDigits(
  compute: (x: BXCNumber, options: { base: number }) => PlainResult,
  requireOperand = requireInteger,
): Implementation {
  return (math, [x, base]) =>
    toNumber(math, compute(requireOperand(x, 'An argument of this function'), digitOptions(math, base)));
}

function digitAt(math: RealArithmetic, [x, place, base]: Value[]): Value {
  const options = digitOptions(math, base);
  if (!(x instanceof Real)) return toNumber(math, exactly.digitAt(x, requireInteger(place, 'A place'), options));
  const scale = constant(math, Math.max(2, options.base)).power(-requireCount(place, 'A place'));
  return toNumber(math, exactly.digitAt(math.round(math.multiply(x, scale), 0, 'trunc'), 0, options));
}

/** Returns the first `count` terms of a continued fraction, or all of them if it has fewer. */
export function leadingTerms(math: RealArithmetic, x: Value, count: number): BXCNumber[] {
  const termsOf = (number: BXCNumber): BXCNumber[] => exactly.continuedFraction(number).slice(0, count);
  // Two numbers that share their first terms share them with every number between.
  return termsOf(x instanceof Real ? math.representative(x, (bound) => termsOf(bound).join(), true) : x);
}

function termOfContinuedFraction(math: RealArithmetic, [x, index]: Value[]): Value {
  if (!index) return x;
  const n = requireCount(index, 'The number of a term');
  const terms = leadingTerms(math, x, n + 1);
  if (n >= 0 && n < terms.length) return terms[n].toBase(math.base);
  throw new BXCError(
    'OUT_OF_RANGE',
    `There is no term ${n}. Terms are counted from 0, and a rational number has only finitely many.`,
  );
}

function comparison(...trueOrders: number[]): Implementation {
  return (math, [x, y]) => {
    const order =
      isExact(x) && isExact(y) ? x.compare(y) : math.signOrZero(math.subtract(x, y), 'The difference of the two sides');
    return BXCNumber.from(Number(trueOrders.includes(order)), math.base);
  };
}

const constant = (math: RealArithmetic, value: number): BXCNumber => BXCNumber.from(value, math.base);
const percent = (math: RealArithmetic, x: Value): Value => math.divide(x, constant(math, 100));

/** The parser turns hex(x), oct(x) and bin(x) into a `to` clause, so they leave the value unchanged. */
const identity: Implementation = (_, [x]) => x;

function needsWord(name: string): Implementation {
  return () => {
    throw new BXCError('INVALID_ARGUMENT', `${name} needs a word size. Set the number of bits, such as 32.`);
  };
}

/**
 * The parser has already checked the number of operands. lazy-calls.ts evaluates `if` and ranges. A function that
 * returns text or a list evaluates to its first argument here, and text-functions.ts writes its result.
 */
export const IMPLEMENTATIONS: Record<Exclude<Operation, 'if' | '..'>, Implementation> = {
  '+': (math, [x, y]) => math.add(x, y),
  '-': (math, [x, y]) => math.subtract(x, y),
  '*': (math, [x, y]) => math.multiply(x, y),
  '/': (math, [x, y]) => math.divide(x, y),
  '//': (math, [x, y]) => math.quotient(x, y),
  '%': (math, [x, y]) => math.remainder(x, y),
  '^': (math, [x, y]) => powers.power(math, x, y),
  '<<': (math, [x, y]) => shift(math, x, requireCount(y, 'A shift count')),
  '>>': (math, [x, y]) => shift(math, x, -requireCount(y, 'A shift count')),
  '!': (_, [x]) => exactly.factorial(requireInteger(x, 'The number before "!"')),
  '&': onBits((x, y) => x.and(y)),
  '|': onBits((x, y) => x.or(y)),
  xor: onBits((x, y) => x.xor(y)),
  not: onBits((x) => x.not()),
  shl: onBits((x, y) => x.shiftBits(y)),
  shr: onBits((x, y) => x.shiftBits(y.negate())),
  popcount: onBits((x) => x.bitCount()),
  bitlength: onBits((x) => x.bitLength()),
  '>>>': needsWord('">>>"'),
  rol: needsWord('rol()'),
  ror: needsWord('ror()'),
  clz: needsWord('clz()'),
  ctz: needsWord('ctz()'),
  bswap: needsWord('bswap()'),
  '==': comparison(0),
  '!=': comparison(-1, 1),
  '<': comparison(-1),
  '<=': comparison(-1, 0),
  '>': comparison(1),
  '>=': comparison(0, 1),
  percent: (math, [x]) => percent(math, x),
  '+%': (math, [x, y]) => math.multiply(x, math.add(constant(math, 1), percent(math, y))),
  '-%': (math, [x, y]) => math.multiply(x, math.subtract(constant(math, 1), percent(math, y))),
  radians: (math, [x]) => math.multiply(math.constant('pi'), math.divide(x, constant(math, 180))),
  degrees: (math, [x]) => math.divide(math.multiply(x, constant(math, 180)), math.constant('pi')),
  hex: identity,
  oct: identity,
  bin: identity,
  sign: (math, [x]) => constant(math, math.signOrZero(x, 'The argument of sign')),
  avg: (math, terms) => math.divide(sum(math, terms), constant(math, terms.length)),
  hypot: (math, [x, y]) => powers.sqrt(math, math.add(math.multiply(x, x), math.multiply(y, y))),
  permutations: onIntegers(permutations),
  modinverse: onIntegers(exactly.modInverse),
  negate: (math, [x]) => math.negate(x),
  min: (math, operands) => operands.reduce((x, y) => math.extreme('min', x, y)),
  max: (math, operands) => operands.reduce((x, y) => math.extreme('max', x, y)),
  sum,
  product,
  gcd: commonDivisorOrMultiple('gcd'),
  lcm: commonDivisorOrMultiple('lcm'),
  abs: (math, [x]) => math.abs(x),
  floor: rounder('floor'),
  ceil: rounder('ceil'),
  round: rounder('halfExpand'),
  trunc: rounder('trunc'),
  shift: (math, [x, y]) => shift(math, x, requireCount(y, 'A shift count')),
  mod: (math, [x, y]) => math.modulo(x, y),
  modpow: modPow,
  sqrt: (math, [x]) => powers.sqrt(math, x),
  cbrt: (math, [x]) => powers.root(math, x, BXCNumber.from(3, math.base)),
  root: (math, [x, n]) => powers.root(math, x, n),
  pow: (math, [x, y]) => powers.power(math, x, y),
  log: (math, [x, base]) => real.log(math, x, base),
  log2: (math, [x]) => real.log(math, x, BXCNumber.from(2, math.base)),
  log10: (math, [x]) => real.log(math, x, BXCNumber.from(10, math.base)),
  atan2: (math, [y, x]) => real.atan2(math, y, x),
  exp: onReal(unary.exp),
  ln: onReal(unary.ln),
  sin: onReal(unary.sin),
  cos: onReal(unary.cos),
  tan: onReal(unary.tan),
  asin: onReal(unary.asin),
  acos: onReal(unary.acos),
  atan: onReal(unary.atan),
  sinh: onReal(unary.sinh),
  cosh: onReal(unary.cosh),
  tanh: onReal(unary.tanh),
  asinh: onReal(unary.asinh),
  acosh: onReal(unary.acosh),
  atanh: onReal(unary.atanh),
  factorial: onIntegers(exactly.factorial),
  binomial: onIntegers(exactly.binomial),
  isprime: onIntegers(exactly.isPrime),
  digitcount: onDigits(exactly.digitCount),
  digitsum: onDigits(exactly.digitSum),
  reversedigits: onDigits(exactly.reverseDigits),
  ispalindrome: onDigits(exactly.isPalindrome),
  trailingzeros: onDigits(exactly.trailingZeros),
  fromdigits: (math, list) =>
    exactly.fromDigits(
      list.map((digit) => requireInteger(digit, 'A digit').toNumber()),
      math.base,
    ),
  integerroot: onIntegers(exactly.integerRoot),
  integerlog: onIntegers(exactly.integerLog),
  issquare: onIntegers(exactly.isSquare),
  valuation: onIntegers(exactly.valuation),
  fibonacci: onIntegers(exactly.fibonacci),
  randombelow: onIntegers((n) => exactly.randomBelow(n)),
  nextprime: (math, [x]) => exactly.nextPrime(math.round(x, 0, 'floor')),
  previousprime: (math, [x]) => exactly.previousPrime(math.round(x, 0, 'ceil')),
  factor: (_, [n]) => requireInteger(n, 'The argument of factor()'),
  repetend: (_, [x]) => requireExact(x, 'The argument of repetend()'),
  divisors: (_, [n]) => requireInteger(n, 'The argument of divisors()'),
  digits: (_, [n]) => requireInteger(n, 'The argument of digits()'),
  digitcounts: (_, [x]) => requireExact(x, 'The argument of digitCounts()'),
  primes: (math, [a]) => math.round(a, 0, 'ceil'),
  totient: onIntegers((n) => exactly.totient(n)),
  order: onIntegers((a, m) => exactly.order(a, m)),
  period: onDigits(exactly.period, requireExact),
  preperiod: onDigits(exactly.preperiod, requireExact),
  bestfraction: (math, [x, maxDenominator]) =>
    math.applyMonotonic(x, (approximation) =>
      exactly.bestFraction(approximation, requireInteger(maxDenominator, 'The largest denominator')),
    ),
  continuedfraction: termOfContinuedFraction,
  digitat: digitAt,
  pi: (math) => math.constant('pi'),
  e: (math) => math.constant('e'),
};
