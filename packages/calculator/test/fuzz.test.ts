import { BXCError, BXCNumber } from '@bxc/arithmetic';
import fc from 'fast-check';
import { expect } from 'vitest';
import { damaged, fuzz, soup } from '../../distribution/test/fuzz.ts';
import { FUNCTIONS } from '../src/syntax/functions.ts';
import { evaluateChecked as evaluate } from './refusal.ts';

const ATOMS = [
  '0',
  '1',
  '1',
  '-1',
  '10',
  '2',
  '7',
  '0.1',
  '(1/3)',
  '0.(1)',
  '0xF',
  '$x',
  '$r',
  'pi()',
  '(-0.5)',
  'pi',
  '5%',
  '30°',
  '0b11',
  'FF',
];
const OPERATORS = [
  ...'+-*/%^&|',
  '//',
  '**',
  '<<',
  '>>',
  '>>>',
  ' mod ',
  ' xor ',
  ' shl ',
  ' shr ',
  '==',
  '<',
  ' x ',
  ' of ',
  ' rol ',
  '',
];
const PIECES = [
  ...ATOMS,
  ...OPERATORS,
  ...'()(),;=!~$#. ×÷−√π²[]{}<\n',
  ' to ',
  ' in base 5',
  ' in hex',
  ' base 8',
  ' to degrees',
  'hex',
  'sin',
  'log(',
  '$x=',
  '$ans',
  '$__proto__',
];

function expression(depth) {
  if (depth === 0) return fc.constantFrom(...ATOMS);
  const part = fc.oneof(expression(0), expression(depth - 1));
  const call = fc
    .tuple(fc.constantFrom(...Object.entries(FUNCTIONS)), fc.array(part, { minLength: 3, maxLength: 3 }), fc.boolean())
    .map(
      ([[name, { minArguments, maxArguments }], parts, isFull]) =>
        `${name}(${parts.slice(0, isFull ? maxArguments : minArguments).join(', ')})`,
    );
  return fc.oneof(
    call,
    fc.tuple(part, fc.constantFrom(...OPERATORS), part).map((parts) => `(${parts.join('')})`),
  );
}

/** Two of these can ask for millions of digits, which is slow and no fault. */
const GROWING =
  /[\^!²]|\*\*|<<|>>|sh[lr]|shift|pow|exp|[ns]h\(|factorial|binomial|permutations|prime|factor|period|order|totient|repetend|fib|\de/g;
const text = fc
  .oneof(soup(PIECES, 7), { arbitrary: damaged(expression(3), PIECES), weight: 3 })
  .filter((typed) => (typed.match(GROWING) ?? []).length < 2);
const options = fc.constantFrom(
  ...[{}, { base: 2 }, { base: 36 }, { base: 'dozenal' }, { to: 7, places: 3, rounding: 'floor' }],
  ...[{ significantDigits: 4 }, { bits: 8 }, { bits: 16, signed: true }, { to: 'float32' }, { to: -2 }],
);
const variables = { ...evaluate('$r = sqrt(2)').bindings, x: 3 };

fuzz('the expression parser', {
  input: fc.tuple(text, options),
  read: ([typed, how]) => expect(evaluate(typed, { ...how, variables }).value).toBeInstanceOf(BXCNumber),
  refusals: [BXCError],
  runs: 2000,
});
