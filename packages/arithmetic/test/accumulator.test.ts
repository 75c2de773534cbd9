import { inspect, isDeepStrictEqual } from 'node:util';
import { describe, expect, test } from 'vitest';
import { Accumulator, BXCNumber } from '../src/index.ts';
import { maxLimbFactor } from '../src/kernel/routines.ts';
import { radixOf } from '../src/natural/radix.ts';
import { withTuning } from '../src/tuning.ts';
import { checkAccumulators } from './accumulator-checks.ts';
import { errorFrom, randomSource } from './operands.ts';
import { BASES } from './oracle.ts';

/** Enough abandoned accumulators to make every other one spill. */
function crowd() {
  const filler = BXCNumber.from(1).shift(70_000).add(1);
  for (let i = 0; i < 20; i++) new Accumulator(filler).add(1);
}

describe('random programs agree with BigInt', () => {
  test('in every base', () => {
    for (const base of BASES) checkAccumulators([base], randomSource(base), 12, 400);
  });

  test.each([2, 7, 10, 16, 62])('in base %i, on long numbers, while other accumulators force them to spill', (base) => {
    checkAccumulators([base], randomSource(100 + base), 500, 500, crowd);
  });

  test('in mixed bases', () => checkAccumulators([2, 4, 7, 10, 16], randomSource(1), 30, 3000, crowd));

  test('without WebAssembly', () => {
    withTuning({ kernel: 'scalar' }, () => checkAccumulators([7, 10], randomSource(2), 30, 2000));
  });
});

test.each(BASES)('addProduct by one limb carries correctly for every pair of lengths, in base %i', (base) => {
  const { limb } = radixOf(base);
  const random = randomSource(base);
  const [sum, term] = [new Accumulator(0, base), new Accumulator(0, base)];
  const [ones, size] = [(count) => BigInt(limb) ** BigInt(count) - 1n, () => BigInt(1 + random(limb))];
  for (let sumLength = 0; sumLength < 14; sumLength++) {
    for (let termLength = 0; termLength < 14; termLength++) {
      for (const factor of [1, 2, 1 + random(maxLimbFactor(limb)), maxLimbFactor(limb)]) {
        const [x, y] = [sumLength, termLength].map((count) => ones(count) / (random(2) ? 1n : size()));
        const sign = random(2) ? 1 : -1;
        // The longer values leave stale limbs above the operands.
        sum.set(ones(30)).add(1).subtract(1).set(x);
        term.set(ones(30)).add(1).subtract(1).set(y).multiply(sign);
        if (random(2)) sum.addProduct(term, sign * factor);
        else sum.addProduct(sign * factor, term);
        term.addProduct(term, factor);
        if (sum.value.toBigInt() !== x + y * BigInt(factor)) expect.fail(`${x} + ${y} × ${factor}`);
        if (term.value.toBigInt() !== y * BigInt(sign * (factor + 1))) expect.fail(`${y} + ${y} × ${factor}`);
      }
    }
  }
});

test('a long product in between, which grows and drops the scratch memory, disturbs nothing', () => {
  const total = new Accumulator(10n ** 500n).add(7);
  BXCNumber.from(7).power(12_000_000);
  expect(total.add(total).value.toBigInt()).toBe(2n * 10n ** 500n + 14n);
});

test('an accumulator grows past every size of block, and past the largest', () => {
  const total = new Accumulator(1);
  let nines = 0;
  for (let length = 1; length < 4e7; length = Math.ceil(length * 2.7)) {
    total
      .add(BXCNumber.from(1).shift(length).subtract(BXCNumber.from(1).shift(nines)))
      .multiply(3)
      .divide(3);
    expect(total.equals(BXCNumber.from(1).shift(length))).toBe(true);
    nines = length;
  }
});

test('thousands of accumulators stay correct at the same time', () => {
  const [ours, theirs] = [[new Accumulator(1, 7)], [1n]];
  for (let row = 1; row <= 2500; row++) {
    ours.push(new Accumulator(0, 7));
    for (let k = row; k > 0; k--) ours[k].add(ours[k - 1]);
  }
  for (let k = 1; k <= 2500; k++) theirs.push((theirs[k - 1] * BigInt(2501 - k)) / BigInt(k));
  expect(ours.map(({ value }) => value.toBigInt())).toEqual(theirs);
});

test('a call that throws leaves the value as it was', () => {
  const total = new Accumulator(10n ** 30n).add(1);
  const calls = {
    INVALID_ARGUMENT: [() => total.add('0.5'), () => total.addProduct(2, 0.5), () => total.set(null), () => total + 1],
    INVALID_DIGIT: [() => total.multiply('G')],
    DIVISION_BY_ZERO: [() => total.divide(0), () => total.reduce('0'), () => total.remainder(new Accumulator())],
    LIMIT_EXCEEDED: [() => total.multiply('1e99999999'), () => total.addProduct('1e60000000', '1e60000000')],
  };
  for (const [code, list] of Object.entries(calls)) for (const call of list) expect(errorFrom(call).code).toBe(code);
  expect(total.value.toBigInt()).toBe(10n ** 30n + 1n);
});

test('copies and values are independent of an accumulator, and text is read in its base', () => {
  const first = new Accumulator('-FF', 16).multiply('10');
  const [copy, { value }] = [new Accumulator(first), first];
  first.negate();
  expect([copy.toString(), value.toString(), first.toString(10)]).toEqual(['-FF0', '-FF0', '4080']);
  expect([inspect(copy), new Accumulator(JSON.parse(JSON.stringify(copy))).base]).toEqual([
    'Accumulator(-FF0, base 16)',
    16,
  ]);
});

describe.each([0n, 6n, -(2n ** 53n), 10n ** 70n, 7n ** 900n])('deep equality, case %#', (n) => {
  function histories(value) {
    const spilled = new Accumulator(value).add(1).subtract(1);
    crowd();
    return [
      new Accumulator(value),
      spilled,
      new Accumulator(-value).add(3).subtract(3).negate(),
      new Accumulator(value).multiply(3n ** 500n).divide(3n ** 500n),
      new Accumulator(1).add(1).set(value),
    ];
  }

  test('holds between equal accumulators, whatever their history', () => {
    for (const one of histories(n)) {
      expect(isDeepStrictEqual(one, new Accumulator(n))).toBe(true);
      expect(one).toStrictEqual(new Accumulator(n));
    }
  });

  test('fails for another value or base', () => {
    const others = [...histories(n + 1n), new Accumulator(n, 16)];
    for (const one of histories(n)) {
      for (const other of others) {
        expect(isDeepStrictEqual(one, other)).toBe(false);
        expect(one).not.toEqual(other);
      }
    }
  });
});

test('freezing all that its properties reach breaks no accumulator', () => {
  const reached = new Set();
  function freeze(x) {
    if (Object(x) !== x || reached.has(x)) return;
    reached.add(Object.freeze(x));
    for (const key of Reflect.ownKeys(x)) freeze(x[key]);
  }
  const [frozen, other] = [1, 2].map((term) => new Accumulator(10n ** 300n).add(term));
  freeze(frozen);
  expect(reached.size).toBe(2);
  crowd();
  expect(other.add(frozen).value.toBigInt()).toBe(2n * 10n ** 300n + 3n);
});

test('it works through a Proxy that wraps every object it returns', () => {
  const wrap = (x) => (typeof x === 'object' ? new Proxy(x, { get: (...access) => wrap(Reflect.get(...access)) }) : x);
  const total = new Accumulator(10n ** 300n).add(1);
  const proxy = wrap(total);
  proxy.add(proxy).multiply(3);
  crowd();
  expect(new Accumulator(1).add(proxy).toString()).toBe(String(6n * 10n ** 300n + 7n));
  expect(proxy).toEqual(total);
});

test('a copy of its properties is a separate accumulator, and structuredClone refuses it', () => {
  const total = new Accumulator('FE', 16).add(1);
  const copy = Object.assign(Object.create(Accumulator.prototype), total);
  expect([copy.add(1).toString(), total.toString()]).toEqual(['100', 'FF']);
  expect(() => structuredClone(total)).toThrow(/toJSON/);
});

test('passed where a number is expected, the error points to its value', () => {
  const total = new Accumulator(5);
  for (const call of [() => BXCNumber.from(total), () => BXCNumber.from(1).add(total), () => BXCNumber.sum([total])])
    expect(errorFrom(call).message).toMatch(/Accumulator.*\.value/);
});

test('the error for an unsafe integer advises a bigint, since a string would be read in the base', () => {
  for (const receiver of [new Accumulator(1, 16), BXCNumber.from(1, 16)]) {
    const { message } = errorFrom(() => receiver.add(1e18));
    expect(message).toContain('bigint');
    expect(message).not.toContain('string');
  }
});
