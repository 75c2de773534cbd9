import { expect, test } from 'vitest';
import { BXCNumber, ops } from '../src/index.ts';
import { errorFrom } from './operands.ts';

const n = (value, base?) => BXCNumber.from(value, base);
const list = ['-9', '4', '7', '-9', '7', '-4'].map((text) => n(text));
const [minusNine, four] = list;

const CASES = [
  ['addition', [n('F', 16), 'F'], '1E'],
  ['subtraction', [four, minusNine], '13'],
  ['multiplication', [four, minusNine], '-36'],
  ['division', [2, 3], '0.(6)'],
  ['division', [-2, 3, 6], '-0.666666'],
  ['division', [minusNine, four, 0], '-2'],
  ['remainder', [minusNine, four], '-1'],
  ['unsignedAddition', [n('-3', 5), '-4'], '12'],
  ['unsignedSubtraction', [-3, -5], '-2'],
  ['prepareMultiplicationTable', [n('3', 5)], '0,3,11,14,22'],
  ['equate', [-3, 3], 'false'],
  ['equate', [-3, 3, false], 'true'],
  ['signedEquate', [-3, 3], 'false'],
  ['signedEquate', [n('11', 2), n(3)], 'true'],
  ['unsignedEquate', [-3, 3], 'true'],
  ['max', [minusNine, four], '4'],
  ['max', [minusNine, four, false], '-9'],
  ['signedMax', [minusNine, four], '4'],
  ['unsignedMax', [-4, four], '-4'],
  ['unsignedMax', [four, minusNine], '-9'],
  ['min', [four, minusNine], '-9'],
  ['min', [minusNine, four, false], '4'],
  ['signedMin', [four, minusNine], '-9'],
  ['unsignedMin', [four, -4], '4'],
  ['maximum', [list], '2'],
  ['maximum', [list, false], '0'],
  ['signedMaximum', [list], '2'],
  ['unsignedMaximum', [list], '0'],
  ['minimum', [list], '0'],
  ['minimum', [list, false], '1'],
  ['signedMinimum', [list], '0'],
  ['unsignedMinimum', [list], '1'],
  ['areEqual', [[3, 3, -3]], 'false'],
  ['areEqual', [[3, 3, -3], false], 'true'],
  ['areEqual', [[]], 'true'],
  ['signedAreEqual', [[3, 3, -3]], 'false'],
  ['unsignedAreEqual', [[3, 3, -3]], 'true'],
  ['unsignedAreEqual', [[3, 3, -4]], 'false'],
  ['sum', [list], '-4'],
  ['sum', [[]], '0'],
  ['multiply', [list], '-63504'],
  ['multiply', [[]], '1'],
  ['shift', [four, -2], '0.04'],
  ['leftShift', [four], '40'],
  ['leftShift', [four, 3], '4000'],
  ['rightShift', [four], '0.4'],
  ['rightShift', [n('10', 2), 3], '0.01'],
];

test.each(CASES)('ops.%s, case %#', (name, args, expected) => {
  expect(String(ops[name](...args))).toBe(expected);
});

test('there are 31 functions, and each has a case', () => {
  expect(Object.keys(ops)).toHaveLength(31);
  expect(new Set(CASES.map(([name]) => name))).toEqual(new Set(Object.keys(ops)));
});

test('max and min return the operand itself, in its own base', () => {
  const binary = n('101', 2);
  expect(ops.max(four, binary)).toBe(binary);
  expect(ops.min(binary, n(5))).toBe(binary);
});

test('an empty list has no maximum', () => {
  expect(errorFrom(() => ops.maximum([])).code).toBe('INVALID_ARGUMENT');
});
