import { BXCError } from '@bxc/arithmetic';
import { type Radix, type Rational, rational } from '@bxc/arithmetic/internal';
import { POSITIONAL } from '../rules/place-rule.ts';
import type { PreparedSystem } from '../systems/prepared.ts';
import { digitsBelow, powerIn } from './powers.ts';

/** A machine word, measured in some radix. */
export interface Word {
  readonly bits: number;
  /** 2^(bits - 1) */
  readonly half: Rational;
  /** 2^bits */
  readonly modulus: Rational;
  /** The number of digits in the largest unsigned value. */
  readonly width: number;
}

const LARGEST_CACHED_BITS = 1024;
const CACHE_SIZE = 64;
const cache = new Map<number, Word>();

export function wordOf(system: PreparedSystem, bits: number): Word {
  if (system.rule !== POSITIONAL) {
    throw new BXCError('INVALID_ARGUMENT', `bits needs an ordinary positive base, which ${system.name} is not.`);
  }
  if (bits > LARGEST_CACHED_BITS) return measure(system.radix, bits);
  const key = system.base * LARGEST_CACHED_BITS + bits;
  let word = cache.get(key);
  if (word === undefined) {
    if (cache.size === CACHE_SIZE) cache.clear();
    word = measure(system.radix, bits);
    cache.set(key, word);
  }
  return word;
}

function measure(radix: Radix, bits: number): Word {
  const half = powerIn(radix, 2, bits - 1);
  const modulus = rational.add(half, half);
  return { bits, half, modulus, width: digitsBelow(modulus) };
}

export function toUnsigned(value: Rational, word: Word): Rational {
  checkFits(value, word);
  return value.sign < 0 ? rational.add(value, word.modulus) : value;
}

export function toSigned(value: Rational, word: Word): Rational {
  checkFits(value, word, 0);
  return rational.compare(value, word.half) >= 0 ? rational.subtract(value, word.modulus) : value;
}

function checkFits(value: Rational, { bits, half, modulus }: Word, position?: number): void {
  if (!rational.isInteger(value)) {
    throw new BXCError('INEXACT', `A word of ${bits} bits holds whole numbers only. Round the value first.`, position);
  }
  const fits = value.sign < 0 ? rational.add(value, half).sign >= 0 : rational.compare(value, modulus) < 0;
  if (fits) return;
  const range = bits <= 32 ? `${-(2 ** (bits - 1))} to ${2 ** bits - 1}` : `-2^${bits - 1} to 2^${bits} - 1`;
  const message = `The value does not fit in ${bits} bits, which hold ${range}. Use more bits.`;
  throw new BXCError('OUT_OF_RANGE', message, position);
}
