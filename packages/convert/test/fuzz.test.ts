import { BXCError, BXCNumber } from '@bxc/arithmetic';
import fc from 'fast-check';
import { expect } from 'vitest';
import { damaged, fuzz, soup } from '../../distribution/test/fuzz.ts';
import { PRESETS } from '../src/catalogue/presets.ts';
import { alphabet, balanced, format, parse, readNumeral } from '../src/index.ts';

const PIECES = [
  ...`0011279AFfzTXhbounLp.,:;/()[]{}_ '’-−+#$%&@\\\n\t"=…½²⁻₁₆٣１\u0305\u0307\u00a0`,
  ...[
    '0x',
    '0b',
    '0o',
    '16#',
    '2r',
    "8'h",
    "4'sb",
    '&H',
    'e-3',
    'E+2',
    'p-2',
    '×10',
    '^',
    '000',
    '...',
    ' base ',
    '_16',
  ],
  ...['1e99999999999', 'NaN', 'Infinity', '\\overline{', '\\frac{', '(base 7)', 'ull', '𒐕', '𒌋'],
];
const system = fc.oneof(
  fc.constantFrom(undefined, 'auto', 10, 2, 16, 36, 62, 60, 256, -2, balanced(5), alphabet(['1', '11', 'A.'])),
  fc.constantFrom(...Object.keys(PRESETS)),
);
const options = fc.oneof(
  fc.constant(undefined),
  fc.constantFrom(
    { point: ',' },
    { bits: 8 },
    { bits: 16, fractionBits: 4, byteOrder: 'little' },
    { bits: 8, sign: 'excess' },
    { group: 3, groupSeparator: '.', point: ',' },
    { separator: ' ' },
    { repeat: ['[', ']'] },
    { fraction: true },
    { prefix: true },
    { scientific: true },
  ),
);

function written(value, to = 10, how = undefined) {
  try {
    return format(value, to, how);
  } catch (error) {
    if (error instanceof BXCError) return value;
    throw error;
  }
}

const value = fc
  .tuple(fc.integer({ min: -300, max: 70_000 }), fc.constantFrom(1, 1, 4, 6, 7))
  .map((parts) => parts.join('/'));
const input = fc.tuple(value, system, options).chain(([number, from, how]) => {
  const sound = fc.constant(written(number, from, how));
  return fc.tuple(fc.oneof(soup(PIECES, 6), damaged(sound, PIECES)), fc.constant(from), fc.constant(how));
});
const common = { input, refusals: [BXCError], runs: 3000 };

fuzz("the reader of people's numerals", {
  ...common,
  read: ([text, from, how]) => expect(readNumeral(text, from, how).value).toBeInstanceOf(BXCNumber),
});

fuzz('the strict reader', {
  ...common,
  read: ([text, from = 10, how]) => expect(parse(text, from, how)).toBeInstanceOf(BXCNumber),
});
