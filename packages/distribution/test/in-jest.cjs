// A user's test file, which the packaging tests give to Jest.
const { Accumulator, BXCError, BXCNumber } = require('bxc');
const { evaluate } = require('bxc/calculator');
const { decodeBytes, decodeText, encodeText, parse } = require('bxc/convert');
const { pow } = require('bxc/math');
const { exerciseFrom, mark } = require('bxc/teaching');
const { useThreads } = require('bxc/threads');

test('the entries share their classes', () => {
  for (const value of [parse('ff', 16), evaluate('1/3').value, pow(4, '1/2', { places: 2 }), new Accumulator(1).value])
    expect(value).toBeInstanceOf(BXCNumber);
  expect(() => parse('g', 16)).toThrow(BXCError);
  expect(mark(exerciseFrom('34 + 23', { base: 5 }), '57').mistake).toBe('WRONG_BASE');
});

test('the matchers compare values', () => {
  expect(BXCNumber.from('0.50')).toStrictEqual(BXCNumber.from(1).divide(2));
  expect(BXCNumber.from('0.5')).not.toEqual(BXCNumber.from('0.6'));
  expect(new Accumulator(2).multiply(3)).toStrictEqual(new Accumulator(6));
  expect(new Accumulator(2).multiply(3)).not.toEqual(new Accumulator(2).multiply(4));
});

test('bytes and text go both ways', () => {
  for (const system of ['base64', 'base58']) expect(decodeText(encodeText('größe', system), system)).toBe('größe');
  expect([...decodeBytes('AAE=', 'base64')]).toEqual([0, 1]);
});

test('threads share a long product', async () => {
  await useThreads(2);
  const square = BXCNumber.from('9'.repeat(1e6)).power(2).toString();
  await useThreads(1);
  expect(square === `${'9'.repeat(1e6 - 1)}8${'0'.repeat(1e6 - 1)}1`).toBe(true);
});
