import { evaluate } from '@bxc/calculator';
import { format } from '@bxc/convert';
import { expect, test } from 'vitest';
import { withControlLabels } from '../src/controls/option-labels.ts';

function shownMessage(run) {
  try {
    return run();
  } catch (error) {
    return withControlLabels(error.message);
  }
}

test.each([
  [/^“Significant digits” must be/, () => evaluate('1', { significantDigits: 0 })],
  [/^“Word size” must be/, () => evaluate('1', { bits: 0 })],
  [/^“Width” has no meaning in roman/, () => format(5, 'roman', { width: 3 })],
  [/^“Byte order” needs a multiple of 8 bits, not 12/, () => format(5, 2, { bits: 12, byteOrder: 'little' })],
])('a message names the control: %s', (expected, run) => {
  expect(shownMessage(run)).toMatch(expected);
});

test('quoted input and ordinary words stay as they are', () => {
  const message = '"significantDigits" is not a function of 8 bits, unlike modPow.';
  expect(withControlLabels(message)).toBe(message);
});
