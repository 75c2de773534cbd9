import { BXCError, BXCNumber, type Rounding } from '@bxc/arithmetic';
import { checkLength } from '@bxc/arithmetic/internal';
import type { RealArithmetic } from '../real/arithmetic.ts';
import { Real, type Value } from '../real/real.ts';
import type { Operation } from '../syntax/operations.ts';
import { factorial } from './factorial.ts';

type Meaning = (math: RealArithmetic, operands: Value[]) => Value;

function exact(value: Value, what: string): BXCNumber {
  if (value instanceof BXCNumber) return value;
  throw new BXCError('INEXACT', `${what} must be exact. Use round() or floor() on it first.`);
}

function whole(value: Value, what: string, hint = ''): BXCNumber {
  const number = exact(value, what);
  if (number.isInteger()) return number;
  throw new BXCError('INVALID_ARGUMENT', `${what} must be a whole number.${hint}`);
}

/** A whole number that is also a lower bound on the length of the result. */
function count(value: Value, what: string): number {
  const number = whole(value, what).toNumber();
  checkLength(Math.abs(number));
  return number;
}

function rounder(rounding: Rounding): Meaning {
  return (math, [x, places]) => math.round(x, places ? count(places, 'A number of places') : 0, rounding);
}

function commonDivisorOrMultiple(name: 'gcd' | 'lcm'): Meaning {
  // From the right, since the first operand may be the long result of earlier batches.
  return (_, operands) =>
    operands.map((x) => whole(x, `An argument of ${name}()`).abs()).reduceRight((x, y) => x[name](y));
}

function shift(math: RealArithmetic, x: Value, places: number): Value {
  return x instanceof Real ? math.multiply(x, BXCNumber.from(1, math.base).shift(places)) : x.shift(places);
}

function sum(math: RealArithmetic, terms: Value[]): Value {
  const exactPart = BXCNumber.sum(terms.filter((term) => term instanceof BXCNumber)).toBase(math.base);
  return terms.filter((term) => term instanceof Real).reduce<Value>((total, term) => math.add(total, term), exactPart);
}

function modPow(_: RealArithmetic, operands: Value[]): Value {
  const [x, exponent, modulus] = operands.map((operand) => whole(operand, 'An argument of modpow()'));
  return x.modPow(exponent, modulus);
}

function onBits(work: (x: BXCNumber, y: BXCNumber) => BXCNumber | number): Meaning {
  return (math, operands) => {
    const [x, y] = operands.map((operand) => whole(operand, 'An operand of a bit operation'));
    return BXCNumber.from(work(x, y), math.base);
  };
}

function needsWord(name: string): Meaning {
  return () => {
    throw new BXCError('INVALID_ARGUMENT', `${name} depends on the size of the word. Give the bits, such as 32.`);
  };
}

/** What each operator and function does. The parser has checked the number of operands. */
export const MEANINGS: Record<Operation, Meaning> = {
  '+': (math, [x, y]) => math.add(x, y),
  '-': (math, [x, y]) => math.subtract(x, y),
  '*': (math, [x, y]) => math.multiply(x, y),
  '/': (math, [x, y]) => math.divide(x, y),
  '//': (math, [x, y]) => math.quotient(x, y),
  '%': (math, [x, y]) => math.remainder(x, y),
  '^': (math, [x, y]) => math.power(x, whole(y, 'An exponent', ' For a square root write sqrt(x).')),
  '<<': (math, [x, y]) => shift(math, x, count(y, 'A shift count')),
  '>>': (math, [x, y]) => shift(math, x, -count(y, 'A shift count')),
  '!': (math, [x]) => factorial(whole(x, 'The number before "!"').toNumber(), math.base),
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
  negate: (math, [x]) => math.negate(x),
  min: (math, operands) => operands.reduce((x, y) => math.extreme('min', x, y)),
  max: (math, operands) => operands.reduce((x, y) => math.extreme('max', x, y)),
  sum,
  gcd: commonDivisorOrMultiple('gcd'),
  lcm: commonDivisorOrMultiple('lcm'),
  abs: (math, [x]) => math.abs(x),
  floor: rounder('floor'),
  ceil: rounder('ceil'),
  round: rounder('halfExpand'),
  trunc: rounder('trunc'),
  shift: (math, [x, y]) => shift(math, x, count(y, 'A shift count')),
  mod: (math, [x, y]) => math.modulo(x, y),
  modpow: modPow,
  sqrt: (math, [x]) => math.sqrt(x),
  pi: (math) => math.constant('pi'),
  e: (math) => math.constant('e'),
};
