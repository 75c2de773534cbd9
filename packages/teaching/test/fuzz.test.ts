import { BXCError } from '@bxc/arithmetic';
import { evaluate } from '@bxc/calculator';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { METHODS } from '../src/entries/render.ts';
import { exerciseFrom, explain, mark, markSquare, squares, worksheet } from '../src/index.ts';
import { flawsOf } from './soundness.ts';

const numeral = fc.constantFrom(
  ...'0 1 10 11 0011 101 110111 0.1 1.01 0.(01) 1.1(0) -1 -101 -0.011 0x1F 2#101 10#300 10#65519 10#1e-9 10#1e30 pi()'.split(
    ' ',
  ),
);
const operator = fc.constantFrom(...'+ + - * / // % ^ << >> >>> & | xor shl mod ;'.split(' '));
const expression = fc.oneof(
  numeral,
  fc.tuple(numeral, operator, numeral).map((parts) => parts.join(' ')),
  fc.tuple(numeral, operator, numeral, operator, numeral).map((parts) => parts.join(' ')),
  fc.tuple(fc.constantFrom('sqrt', 'sum', '-', '~'), numeral).map(([name, x]) => `${name}(${x})`),
);
const sometimes = (...values) => fc.option(fc.constantFrom(...values), { nil: undefined, freq: 2 });
const options = fc.record({
  base: sometimes(2, 5, 16, 'dozenal'),
  to: sometimes(
    2,
    3,
    8,
    10,
    16,
    100,
    -2,
    'dozenal',
    'base58',
    'spreadsheet',
    'balancedTernary',
    'float16',
    'bcd',
    'gray',
    'time',
    'mayan',
    'factoradic',
    'babylonian',
  ),
  method: sometimes(...METHODS),
  more: sometimes(
    ...[
      { places: 0 },
      { places: 2, rounding: 'floor' },
      { significantDigits: 2 },
      { bits: 1 },
      { bits: 8 },
      { bits: 9, signed: true },
      { bits: 200 },
    ],
    ...[
      { bits: 8, fractionBits: 3, rounding: 'ceil' },
      { bits: 8, sign: 'excess' },
      { bits: 16, byteOrder: 'little' },
      { fraction: true },
      { scientific: true },
      { prefix: true },
      { point: ',' },
    ].map((format) => ({ format })),
  ),
});

test('every valid expression has a well-formed working, and an exercise that accepts its answer', () => {
  fc.assert(
    fc.property(expression, options, (text, { more, method, ...rest }) => {
      // A long power is slow, and has no working.
      fc.pre(!/[\^<>l] (?:10#1e30|10#65519|110111)/.test(text));
      const given = { ...rest, ...more };
      let answer;
      try {
        answer = evaluate(text, given).text;
      } catch (error) {
        expect(error).toBeInstanceOf(BXCError);
        return;
      }
      const explanation = explain(text, { ...given, method });
      expect([explanation.answer, flawsOf(explanation)]).toEqual([answer, []]);
      const exercise = exerciseFrom(text, { ...given, method });
      expect([exercise.answer, '?'].map((entry) => mark(exercise, entry).correct)).toEqual([true, false]);
      for (const square of squares(exercise).slice(0, 5))
        expect(markSquare(exercise, square.cell, '?').correct).toBe(false);
      expect(worksheet([exercise], { format: 'text', answers: 'working' })).not.toMatch(/undefined|NaN/);
    }),
    { numRuns: 300 },
  );
});
