import fc from 'fast-check';
import { BXCNumber } from '../src/index.ts';
import { DEFAULT_THRESHOLDS } from '../src/tuning.ts';
import { BASES, fraction, ratioText, times, unit } from './oracle.ts';

/** A seeded source of whole numbers below a bound. */
export function randomSource(seed) {
  let state = seed >>> 0 || 1;
  return (bound) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * bound);
  };
}

/** Limbs in the shapes that break arithmetic: all top digits, a power of the base ± 1, long runs that carry. */
export function hardLimbs(random, size, length) {
  const edge = () => [0, 0, 1, size - 1, size - 1, size - 2, size >> 1, (size >> 1) - 1][random(8)];
  let run = edge();
  const shape = [
    () => random(size),
    () => random(size),
    () => size - 1,
    (i) => (i === length - 1 ? 1 : 0),
    (i) => (i === length - 1 || i === 0 ? 1 : 0),
    edge,
    () => {
      if (random(8) === 0) run = random(3) ? edge() : random(size);
      return run;
    },
  ][random(7)];
  const limbs = Int32Array.from({ length }, (_, i) => shape(i));
  if (limbs[length - 1] === 0) limbs[length - 1] = 1 + random(random(2) ? 3 : size - 1);
  return limbs;
}

const CROSSOVERS = Object.keys(DEFAULT_THRESHOLDS).filter((name) => !name.startsWith('max'));
const all = (value) => Object.fromEntries(CROSSOVERS.map((name) => [name, value]));

/** Each threshold forced low with the others off, and forced off with the others low, on both kernels. */
export const TUNINGS = Object.entries({
  'the defaults': {},
  'every threshold low': all(0),
  'every threshold off': all(Infinity),
  'a tiny largest transform': { ...all(0), maxTransformElements: 32 },
  ...Object.fromEntries(CROSSOVERS.map((name) => [`only ${name} low`, { ...all(Infinity), [name]: 0 }])),
  ...Object.fromEntries(CROSSOVERS.map((name) => [`only ${name} off`, { ...all(0), [name]: Infinity }])),
}).flatMap(([name, table]) => ['simd', 'scalar'].map((kernel) => [`${name}, ${kernel} kernel`, { ...table, kernel }]));

export const anyBase = fc.constantFrom(...BASES);
const size = (bits) => fc.bigInt(1n, 1n << BigInt(bits));
const smooth = fc.array(fc.constantFrom(2n, 2n, 3n, 5n, 7n, 31n), { maxLength: 60, size: 'max' });
const positive = fc.oneof(
  size(4),
  size(40),
  size(300),
  smooth.map((primes) => primes.reduce((a, b) => a * b, 1n)),
);

/** Whole, terminating, repeating and long-period values, on both sides of the point. */
export const anyFraction = (base) =>
  fc
    .tuple(fc.constantFrom(1n, 1n, 1n, 1n, -1n, -1n, -1n, 0n), positive, fc.oneof(fc.constant(1n), positive))
    .chain(([sign, n, d]) =>
      fc
        .oneof(fc.constant(0), fc.integer({ min: -40, max: 40 }))
        .map((k) => times(fraction(sign * n, d), unit(base, k))),
    );

export const baseAndFractions = anyBase.chain((base) =>
  fc.tuple(fc.constant(base), anyFraction(base), anyFraction(base)),
);

export const numberFor = (x, base) => BXCNumber.from(ratioText(x, base), base);

/** The BXCError that a call throws. */
export function errorFrom(call) {
  try {
    call();
  } catch (error) {
    if (error.name !== 'BXCError') throw error;
    if (!/^\S.{12,}\.$/.test(error.message)) throw new Error(`The message is not a whole sentence: ${error.message}`);
    return error;
  }
  throw new Error('The call was not refused.');
}
