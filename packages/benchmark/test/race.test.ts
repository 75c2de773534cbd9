import { expect, test } from 'vitest';
import {
  axisOf,
  contendersFor,
  createThreadHost,
  fitExponent,
  OPERATIONS,
  operandSets,
  parseSize,
  runRace,
  Series,
} from '../src/index.ts';

async function rowsOf(race, host = createThreadHost()) {
  const rows = [];
  for await (const row of runRace({ base: 10, seconds: 0.001, limit: 60, ...race }, host)) rows.push(row);
  return rows;
}

test.each(OPERATIONS)('every contender can %s, and agrees with BigInt', async (operation) => {
  const host = createThreadHost();
  const checking = { ...host, measure: (name, problem, _mode, race) => host.measure(name, problem, 'check', race) };
  const contenders = contendersFor(operation).map(({ name }) => name);
  const sizes = operation === 'convert' ? [1, 90] : [1, 90, '70x3'];
  for (const base of [2, 10, 62]) {
    for (const text of [false, true]) {
      const rows = await rowsOf({ operation, base, contenders, sizes, text }, checking);
      expect(rows.map(({ status }) => status)).toEqual(Array(contenders.length * sizes.length).fill('timed'));
    }
  }
});

test("a result that is not the oracle's gets no figure", async () => {
  const host = createThreadHost();
  const measure = (name, problem, ...rest) =>
    host.measure(name, { ...problem, answers: problem.answers.with(-1, '0') }, ...rest);
  const rows = await rowsOf({ operation: 'add', contenders: ['bxc'], sizes: [5, 9] }, { ...host, measure });
  expect(rows.map(({ status }) => status)).toEqual(['wrong', 'skipped']);
});

test('a size is a count of digits or two of them', () => {
  expect(['100', '1e3', '2.5e3', '1e4x100'].map(parseSize)).toEqual([100, 1000, 2500, '10000x100']);
  for (const text of ['', '0', '1.5', '0x10', '5x', '1x2x3', '1e9', '-4'])
    expect(parseSize(text), text).toBeUndefined();
  const lengths = (size) => operandSets('divide', 7, size)[0].map(({ length }) => length);
  expect([lengths(30), lengths('30x4')]).toEqual([
    [60, 30],
    [30, 4],
  ]);
});

test('only sizes of one shape share an axis', () => {
  const axis = (...sizes) => [...axisOf(sizes).values()];
  expect(axis(10, 100, '500x5')).toEqual([10, 100]);
  expect(axis(10, '50x5', '500x5')).toEqual([50, 500]);
  expect(axis('500x5', '500x50')).toEqual([5, 50]);
  expect(axis('500x5', '90x50')).toEqual([]);
});

test('the exponent is fitted to the largest sizes', () => {
  expect(fitExponent([[1, 500], ...[100, 1e3, 1e4].map((size) => [size, 3 * size ** 1.5])])).toBeCloseTo(1.5);
  expect(fitExponent([[10, 1]])).toBeUndefined();
});

test('a long size is forecast from trials of the same shape, and is never run if it would take too long', async () => {
  const tried = [];
  const outcome = await new Series().measure('1000000x1000', 1, async (size) => {
    tried.push(size);
    return { status: 'timed', seconds: Number.parseInt(size, 10) ** 2 / 1e9 };
  });
  expect([outcome, tried]).toEqual([{ status: 'skipped' }, ['1000x1', '10000x10']]);
});
