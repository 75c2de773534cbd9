// Compares the arithmetic of everyday sizes with BigInt, on both sides of the boundaries between the forms.
import { isDeepStrictEqual } from 'node:util';
import { BXCNumber } from '../src/index.ts';
import { radixOf } from '../src/natural/radix.ts';
import { thresholds } from '../src/thresholds.ts';
import { hardLimbs } from './operands.ts';
import { abs, fromLimbs, integerText, ROUNDINGS } from './oracle.ts';

/** The limits of the forms: at their defaults, low, off and as high as they go. */
export const FORM_TUNINGS = Object.entries({
  'the default forms': {},
  'short values of up to 3 limbs': { maxShortLimbs: 3 },
  'no short values': { maxShortLimbs: 0 },
  'no places in doubles': { maxSmallPlaces: 0 },
  'the longest short values': { maxShortLimbs: Infinity },
  'short values always in the kernel': { simdSchoolbook: 0, simdDivide: 0, simdText: 0 },
  'short values without the kernel': { kernel: 'scalar', maxShortLimbs: Infinity, simdText: Infinity },
});

// Here a value is [n, places], which means n ÷ base^places. That needs no gcd, so many more cases can be tried.

function textOf([n, places], base) {
  if (n === 0n || places <= 0) return integerText(n * BigInt(base) ** BigInt(Math.max(0, -places)), base);
  const digits = integerText(abs(n), base).padStart(places + 1, '0');
  return `${n < 0n ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places)}`.replace(/\.?0*$/, '');
}

/** The form that a value must have. */
function formOf([n, places], base) {
  const text = textOf([abs(n), places], base);
  const [whole, fraction = ''] = text.split('.');
  const digits = fraction ? abs(n) / BigInt(base) ** BigInt(places - fraction.length) : abs(n);
  const size = fraction
    ? digits
    : (digits * BigInt(base) ** BigInt(Math.max(0, -places))) / BigInt(base) ** BigInt(Math.max(0, places));
  if (size < 2n ** 53n && fraction.length <= thresholds.maxSmallPlaces) return 'doubles';
  const limbOf = (index) => Math.floor((whole.length - 1 - index) / radixOf(base).digitsPerLimb);
  const all = whole + fraction;
  const limbs = limbOf(all.search(/[^0]/)) - limbOf(all.replace(/0+$/, '').length - 1) + 1;
  return limbs <= Math.min(64, thresholds.maxShortLimbs) ? 'short' : 'long';
}

/** Rounds n ÷ d to a whole number, for d > 0. */
function roundRatio(n, d, mode) {
  const remainder = ((n % d) + d) % d;
  const below = (n - remainder) / d;
  if (remainder === 0n) return below;
  const tie = { ceil: true, floor: false, expand: n > 0n, trunc: n < 0n, even: below % 2n !== 0n };
  const isTie = !mode.startsWith('half') || 2n * remainder === d;
  return (isTie ? tie[mode.replace('half', '').toLowerCase()] : 2n * remainder > d) ? below + 1n : below;
}

/** The double nearest to n ÷ d, through decimal text that is long enough to decide every tie. */
function nearestDouble(n, d) {
  const scaled = abs(n) * 10n ** 1100n;
  return Number(`${n < 0n ? '-' : ''}${scaled / d}${scaled % d ? 1 : 0}e-1101`);
}

function pickValue(random, base) {
  const { limb, digitsPerLimb } = radixOf(base);
  const longest = Math.max(1, Math.min(64, thresholds.maxShortLimbs));
  const limbs = (length) => fromLimbs(hardLimbs(random, limb, Math.max(1, length)), limb);
  const size = [
    () => BigInt(random(4)),
    () => limbs(1),
    () => 2n ** 53n + BigInt(random(5) - 2),
    // A tie between two doubles, or one of its neighbours.
    () => ((2n ** 53n + BigInt(2 * random(2 ** 30) + 1)) << BigInt(random(150))) + BigInt(random(3) - 1),
    () => limbs(1 + random(4)),
    () => limbs(1 + random(8)),
    () => limbs(1 + random(8)),
    () => limbs(1 + random(20)),
    () => limbs((longest >> random(2)) - 1 + random(3)),
  ][random(9)]();
  const places = [
    0,
    0,
    digitsPerLimb * (random(9) - 2),
    random(3 * digitsPerLimb),
    random(12 * digitsPerLimb) - 4 * digitsPerLimb,
    random(4) ? random(40) : [255, 256, random(300 * digitsPerLimb) - 150 * digitsPerLimb][random(3)],
  ][random(6)];
  return [random(3) ? size : -size, places];
}

/** Checks every operation of the short form on one random pair of values, and throws if a result is wrong. */
export function checkShortValues(base, random) {
  const power = (count) => BigInt(base) ** BigInt(Math.max(0, count));
  const second = pickValue(random, base);
  let first = pickValue(random, base);
  // Some pairs nearly cancel, or have a quotient that is nearly whole or nearly a tie.
  if (random(4) === 0) {
    first = [(second[0] * (random(2) ? first[0] : 2n)) / BigInt(1 + random(2)) + BigInt(random(3) - 1), second[1]];
  }
  const [x, y] = [first, second].map((value) => BXCNumber.from(textOf(value, base), base));
  const expect = (what, isRight) => {
    if (!isRight)
      throw new Error(`${what} is wrong in base ${base}, for ${textOf(first, base)} and ${textOf(second, base)}`);
  };
  const expectValue = (what, actual, value) => {
    const text = textOf(value, base);
    expect(what, actual.toString() === text);
    expect(`The form of ${what}`, actual.inner.form === formOf(value, base));
    // The mark sends the text through the long form.
    expect(
      `A field of ${what}`,
      isDeepStrictEqual(actual.inner, BXCNumber.from(text.replace(/^-?/, `$&${base}#`)).inner),
    );
  };

  const places = Math.max(first[1], second[1]);
  const [a, b] = [first, second].map(([n, own]) => n * power(places - own));
  expectValue('reading', x, first);
  expectValue('negate', x.negate(), [-a, places]);
  expectValue('add', x.add(y), [a + b, places]);
  expectValue('subtract', x.subtract(y), [a - b, places]);
  expectValue('multiply', x.multiply(y), [first[0] * second[0], first[1] + second[1]]);
  const exponent = [2, 3, random(8), random(60)][random(4)];
  expectValue(`power ${exponent}`, x.power(exponent), [first[0] ** BigInt(exponent), first[1] * exponent]);
  const digits = random(60) - 30;
  expectValue('shift', x.shift(digits), [a, places - digits]);
  expect('compare', Object.is(x.compare(y), a < b ? -1 : a > b ? 1 : 0));
  expect('toNumber', Object.is(x.toNumber(), nearestDouble(a * power(-places), power(places))));
  if (b !== 0n) {
    expectValue('quotient', x.quotient(y), [a / b, 0]);
    expectValue('remainder', x.remainder(y), [a % b, places]);
    expectValue('modulo', x.modulo(y), [((a % b) + b) % b, places]);
  }

  const { limb } = radixOf(base);
  const factor = [2, base, limb - 1, 2 + random(limb - 2)][random(4)];
  expectValue(`multiply by ${factor}`, x.multiply(factor), [first[0] * BigInt(factor), first[1]]);
  const [m, n] = [first[0], second[0]];
  const [wholeX, wholeY] = [x.shift(first[1]), y.shift(second[1])];
  expectValue(`quotient by ${factor}`, wholeX.quotient(factor), [m / BigInt(factor), 0]);
  expectValue(`remainder by ${factor}`, wholeX.remainder(factor), [m % BigInt(factor), 0]);
  expectValue('whole add', wholeX.add(wholeY), [m + n, 0]);
  expectValue('whole subtract', wholeX.subtract(wholeY), [m - n, 0]);
  expectValue('and', wholeX.and(wholeY), [m & n, 0]);
  expectValue('or', wholeX.or(wholeY), [m | n, 0]);
  expectValue('xor', wholeX.xor(wholeY), [m ^ n, 0]);
  const bits = random(600) - 300;
  expectValue(`shiftBits by ${bits}`, wholeX.shiftBits(bits), [m << BigInt(bits), 0]);

  const checkRounding = (what, n, d, call) => {
    let leading = integerText(abs(n), base).length - integerText(d, base).length;
    if (abs(n) * power(-leading) < d * power(leading)) leading--;
    const rounding = ROUNDINGS[random(ROUNDINGS.length)];
    const kept = [0, first[1] - 1, first[1] - random(30), random(40) - leading - 12][random(4)];
    const isSignificant = kept + leading >= 0 && random(2) === 0;
    const precision = isSignificant ? { significantDigits: kept + leading + 1, rounding } : { places: kept, rounding };
    const units = roundRatio(n * power(kept), d * power(-kept), rounding);
    expectValue(`${what} to ${JSON.stringify(precision)}`, call(precision), [units, kept]);
  };
  for (let i = 0; i < 2; i++) {
    checkRounding('round', a * power(-places), power(places), (precision) => x.round(precision));
    if (b !== 0n) checkRounding('divide', b < 0n ? -a : a, abs(b), (precision) => x.divide(y, precision));
  }
}
