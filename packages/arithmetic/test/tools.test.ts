import assert from 'node:assert';
import { expect, test } from 'vitest';
import { BXCNumber } from '../src/index.ts';

const n = BXCNumber.from;
const LONG = '1234567'.repeat(9);

const MATCHERS = Object.entries({
  deepEqual: assert.deepEqual,
  deepStrictEqual: assert.deepStrictEqual,
  toEqual: (a, b) => expect(a).toEqual(b),
  toStrictEqual: (a, b) => expect(a).toStrictEqual(b),
  toMatchObject: (a, b) => expect(a).toMatchObject(b),
});

test.each(MATCHERS)('%s tells different numbers apart, alone or nested', (_, match) => {
  // The limbs of LONG are the first ones of the next, which a matcher of subsets could accept.
  const texts = ['0', '1', '-1', '2', '0.1', '1/3', '16#1', LONG, `1${LONG}`, `-${LONG}`, `${LONG}/11`, `${LONG}e7`];
  for (const a of texts) {
    for (const b of texts.filter((text) => text !== a)) {
      expect(() => match(n(a), n(b)), `${a} and ${b}`).toThrow(expect.objectContaining({ name: 'AssertionError' }));
      expect(() => match({ x: n(a) }, { x: n(b) })).toThrow(expect.objectContaining({ name: 'AssertionError' }));
    }
  }
});

test.each(MATCHERS)('%s accepts equal numbers, however they were made', (_, match) => {
  match(n('0.50'), n(1).divide(2));
  match(n(0), n(-5).multiply(0));
  match(n(7), n(LONG).add(7).subtract(LONG));
  match(n(LONG), n(BigInt(LONG), 7).toBase(10));
  match(n(LONG).divide(3), n(LONG).power(2).divide(n(LONG).multiply(3)));
  match(n(2), new Proxy(n(2), {}));
});

test('a failed assertion shows the digits of both numbers', () => {
  for (const match of [assert.deepEqual, assert.deepStrictEqual]) {
    expect(() => match(n('FF.8', 16), n(`${LONG}A`, 16))).toThrow(new RegExp(`16#FF\\.8.*16#${LONG}A`, 's'));
  }
});

test('the tag that shows the digits can be hidden, as Lodash does, and the prototype has none', () => {
  const x = Object.assign(n(1), { [Symbol.toStringTag]: undefined });
  for (const plain of [x, BXCNumber.prototype]) expect(Object.prototype.toString.call(plain)).toBe('[object Object]');
});

test.each(['0', '1/3', LONG])('a structured clone of %s is refused with advice', (text) => {
  expect(() => structuredClone({ x: n(text) })).toThrow(/toJSON/);
});

test('isValid takes no index for a base', () => {
  expect(['1', '2', '9', 'x'].map(BXCNumber.isValid)).toEqual([true, true, true, false]);
  expect(BXCNumber.isValid('9', 2)).toBe(false);
});
