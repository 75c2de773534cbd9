// Operands for the tests, and a way to read them into BigInt that shares no code with the package.
import fc from 'fast-check';

export const SYMBOLS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

export function toBigInt(text, base) {
  if (text.startsWith('-')) return -toBigInt(text.slice(1), base);
  return [...text].reduce((value, symbol) => value * BigInt(base) + BigInt(SYMBOLS.indexOf(symbol)), 0n);
}

/** Numerals made of runs of one digit. Runs of zeros and of the highest digit make carries and borrows travel far. */
export function carryHeavy(base) {
  const digit = fc.oneof(fc.constantFrom(0, 1, base >> 1, base - 1, base - 1), fc.nat(base - 1));
  const run = fc.tuple(digit, fc.constantFrom(1, 1, 1, 2, 3, 7, 20)).map(([d, length]) => SYMBOLS[d].repeat(length));
  return fc
    .tuple(fc.constantFrom('', '-'), fc.array(run, { minLength: 1, maxLength: 24, size: 'max' }))
    .map(([sign, runs]) => sign + runs.join(''));
}

/** Repeatable pseudo-random digits, lowest first, with no leading zero. */
export function randomDigits(length, base, seed) {
  let state = seed;
  return Array.from({ length }, (_, i) => {
    state = (state * 48271) % 2147483647;
    return i === length - 1 ? 1 + (state % (base - 1)) : state % base;
  });
}
