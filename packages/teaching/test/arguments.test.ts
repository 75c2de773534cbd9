import { BXCError } from '@bxc/arithmetic';
import { expect, test } from 'vitest';
import { exercise, exerciseFrom, exercises, explain, mark, renderLatex, renderText, worksheet } from '../src/index.ts';

const WRONG = [
  undefined,
  null,
  true,
  -1,
  1.5,
  1e12,
  5n,
  '',
  'x',
  Symbol('s'),
  [],
  [null],
  {},
  Object.create(null),
  () => 1,
];

/** Copies of the data, each with one part replaced. Of a list, only the first item is. */
function* damaged(data) {
  yield* WRONG;
  if (typeof data !== 'object' || data === null) return;
  for (const key of Array.isArray(data) ? ['0'] : Object.keys(data)) {
    for (const part of damaged(data[key]))
      yield Object.assign(Array.isArray(data) ? [...data] : { ...data }, { [key]: part });
  }
}

const sum = exerciseFrom('1X + 3', { base: 'dozenal' });
const drawn = { base: 5, level: 1, seed: 1, count: 1 };
const options = { base: 5, to: 2, method: 'rows', places: 2, format: { bits: 8 }, variables: { x: 1 } };
const sheet = (format) => [[sum], { format, answers: 'working', grids: true, title: 'Sums' }];

test.each([
  ['renderText', renderText, [sum.explanation]],
  ['renderLatex', renderLatex, [sum.explanation]],
  ['mark', mark, [sum, '12']],
  ['mark, of an equation', mark, [exerciseFrom('12_b = 7'), '6']],
  ['mark, of an overflow', mark, [exercise('bytes', { level: 6 }), 'yes']],
  ['mark, of characters', mark, [exercise('ascii'), '6']],
  ...['html', 'latex', 'text'].map((format) => [`worksheet, as ${format}`, worksheet, sheet(format)]),
  ['exercise', exercise, ['addition', drawn]],
  ['exercises', exercises, ['addition', drawn]],
  ...[explain, exerciseFrom].flatMap((call) => [
    [call.name, call, ['1 + 2', options]],
    [`${call.name}, of an equation`, call, ['12_b = 7', { base: 10, method: 'rows' }]],
    [`${call.name}, of a source`, call, ['101', { source: { system: 2, bits: 8 }, to: 10 }]],
  ]),
])('%s throws only a BXCError, whatever part of an argument is wrong', (_, call, sound) => {
  call(...sound);
  const crashes = new Set();
  for (const [index, argument] of sound.entries()) {
    for (const wrong of damaged(argument)) {
      try {
        call(...sound.with(index, wrong));
      } catch (error) {
        if (!(error instanceof BXCError)) crashes.add(error.stack.split('\n', 3).join());
      }
    }
  }
  expect([...crashes]).toEqual([]);
});

test.each([
  [() => renderText('12 + 34'), 'explanation must be the object that explain returns, not "12 + 34".'],
  [() => renderLatex(sum), 'explanation.workings must be an array, not undefined.'],
  [() => mark({ ...sum, slips: [null] }, '1'), 'exercise.slips[0] must be an object, not null.'],
  [() => worksheet([sum, { ...sum, question: 5 }]), 'exercises[1].question must be text, not 5.'],
  [() => explain('1', { source: 'hex' }), 'source must be an object such as { bits: 8 }, not "hex".'],
])('the error names the cause: %#', (call, message) => {
  expect(call).toThrow(expect.objectContaining({ code: 'INVALID_ARGUMENT', message }));
});
