import { expect, test } from 'vitest';
import { DEFAULTS } from '../src/link/settings.ts';
import { conversion } from '../src/worker/conversion.ts';

test.each([
  ['4000', 'Q0.15', '10', ['Q_FORMAT']],
  ['1.5', '10', 'Q3.12', ['Q_FORMAT']],
  ['1.5', '10', 'Q4.12', []],
  ['00FF', '16', 'base58', ['BYTES_AS_NUMBER']],
  ['0x00FF', 'auto', 'base58', ['BYTES_AS_NUMBER']],
  ['FF00', '16', 'base58', []],
])('the worker converts %s from %s to %s with the notes %j', (numeral, from, to, codes) => {
  const { result } = [...conversion({ ...DEFAULTS.convert, numeral, from, to })].find((part) => part.result);
  expect(result.notes.map(({ code }) => code)).toEqual(codes);
});
