// One differential check for each algorithm on naturals. The tests run them small, and the soak runs them large.
import assert from 'node:assert/strict';
import { add, subtract } from '../src/natural/add.ts';
import { naturalFromDigits, naturalToDigits } from '../src/natural/digits.ts';
import { divide, floorQuotient, remainder as remainderOf } from '../src/natural/divide/index.ts';
import { gcd, modularInverse } from '../src/natural/gcd/index.ts';
import { modularPower } from '../src/natural/modular/power.ts';
import { multiply, multiplyEach } from '../src/natural/multiply/index.ts';
import { compare, ONE } from '../src/natural/natural.ts';
import { radixOf } from '../src/natural/radix.ts';
import { rebase } from '../src/natural/rebase.ts';
import { sqrt } from '../src/natural/sqrt.ts';
import { printNatural, readLimbs } from '../src/text/limbs.ts';
import { hardLimbs } from './operands.ts';
import * as oracle from './oracle.ts';

/** Bases that only conversion uses: powers of small ones, and ones whose single digit is too wide for a point. */
export const WIDE_BASES = [64, 85, 256, 360, 8191, 8192, 8193, 10_000, 65_537, 1_000_003, 2 ** 20 - 1, 2 ** 20];

function valueOfNatural({ limb }, x) {
  assert.ok(x.at(-1) !== 0 && x.every((value) => value >= 0 && value < limb), 'a result is not in normal form');
  return oracle.fromLimbs(x, limb);
}

export function checkNaturals(base, random, longest) {
  const radix = radixOf(base);
  const value = (x) => valueOfNatural(radix, x);
  const same = (what, x, expected) => assert.ok(value(x) === expected, `${what} is wrong in base ${base}`);
  const operand = (most) => hardLimbs(random, radix.limb, 1 + random(most));
  const [x, y] = [operand(longest), operand(random(4) ? longest : 1 + random(longest))];
  const [a, b] = [value(x), value(y)];

  assert.equal(compare(x, y), Math.sign(Number(a - b)));
  same('a sum', add(radix, x, y), a + b);
  same('a difference', a < b ? subtract(radix, y, x) : subtract(radix, x, y), oracle.abs(a - b));
  const shift = random(9);
  const shifted = b * BigInt(radix.limb) ** BigInt(shift);
  same('a shifted sum', add(radix, x, y, 0, shift), a + shifted);
  const gap = a < shifted ? subtract(radix, y, x, shift, 0) : subtract(radix, x, y, 0, shift);
  same('a shifted difference', gap, oracle.abs(a - shifted));
  const single = random(2) ? operand(1) : Int32Array.of(1 + random(64));
  same('a one-limb product', multiply(radix, x, single), a * value(single));
  const short = divide(radix, x, single);
  same('a one-limb quotient', short.quotient, a / value(single));
  for (const rest of [short.remainder, remainderOf(radix, x, single)])
    same('a one-limb remainder', rest, a % value(single));
  const product = multiply(radix, x, y);
  const square = multiply(radix, x, x);
  same('a product', product, a * b);
  same('a square', square, a * a);
  const each = multiplyEach(radix, [x, new Int32Array(0), y], y);
  for (const [i, expected] of [a * b, 0n, b * b].entries()) same('a shared product', each[i], expected);

  // Remainders of 0 and of one less than the divisor are where an estimated quotient slips.
  for (const dividend of [x, product, subtract(radix, product, ONE), square]) {
    const c = value(dividend);
    const { quotient, remainder } = divide(radix, dividend, y);
    same('a quotient', quotient, c / b);
    same('a remainder', remainder, c % b);
    same('a remainder alone', remainderOf(radix, dividend, y), c % b);
    assert.deepEqual(floorQuotient(radix, dividend, y), { floor: quotient, exact: remainder.length === 0 });
  }
  for (const radicand of [y, square, subtract(radix, square, ONE)]) {
    const { floor, exact } = sqrt(radix, radicand);
    const [root, c] = [value(floor), value(radicand)];
    assert.ok(root ** 2n <= c && c < (root + 1n) ** 2n && exact === (root ** 2n === c), `a root in base ${base}`);
  }

  // A common divisor is the greatest if the cofactors have an inverse, and BigInt checks that in one product.
  const common = gcd(radix, x, y);
  const [xPart, yPart] = [x, y].map((whole) => divide(radix, whole, common).quotient);
  assert.ok(value(xPart) * value(common) === a && value(yPart) * value(common) === b, `a gcd in base ${base}`);
  assert.ok((value(modularInverse(radix, xPart, yPart)) * value(xPart) - 1n) % value(yPart) === 0n);
  const shared = operand(1 + random(longest));
  const scaled = gcd(radix, multiply(radix, x, shared), multiply(radix, y, shared));
  same('a large gcd', scaled, value(common) * value(shared));

  const exponent = y.length <= 24 && random(4) === 0 ? value(operand(1 + random(40))) : BigInt(random(40));
  const residue = divide(radix, x, y).remainder;
  const power = modularPower(radix, residue, oracle.toLimbs(exponent, radix.limb), y);
  same('a modular power', power, oracle.modPow(a, exponent, b));

  const targets = [oracle.BASES[random(61)], WIDE_BASES[random(WIDE_BASES.length)], radix.root];
  const target = radixOf(targets[random(3)]);
  assert.ok(valueOfNatural(target, rebase(x, radix, target)) === a, `base ${base} to ${target.base} is wrong`);

  const digits = naturalToDigits(radix, x);
  assert.ok(digits[0] > 0 && oracle.fromLimbs(digits.toReversed(), base) === a, `digits in base ${base}`);
  same('packed digits', naturalFromDigits(radix, digits), a);
  if (base > 62) return;
  const text = oracle.integerText(a, base);
  assert.ok(printNatural(radix, x) === text, `text in base ${base}`);
  same('read text', readLimbs(radix, text, 0, text.length), a);
}
