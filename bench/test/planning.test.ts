import { forecast } from '@bxc/benchmark';
import { expect, test } from 'vitest';
import { bestCut } from '../src/calibration/sweep.ts';
import { FLOORS } from '../src/suite/floors.ts';
import { PARTS } from '../src/suite/parts.ts';
import { planFor } from '../src/suite/plans.ts';
import { keyOf } from '../src/suite/results.ts';

test('the default run has the million-digit products in bases 10 and 62, and never skips them', () => {
  const unskippable = planFor({})
    .cells.filter(({ limit }) => limit === Infinity)
    .map(keyOf);
  for (const work of ['multiply 10', 'multiply 62', 'text-multiply 10', 'text-multiply 62']) {
    for (const contender of ['bxc', 'bigint']) expect(unskippable).toContain(`time ${work} 1000000 ${contender}`);
  }
});

test('flags narrow the floors, and otherwise make the run', () => {
  const narrowed = planFor({ targets: true, operation: ['divide'], base: [10], contender: ['bxc'] });
  expect(narrowed.cells.map(keyOf)).toEqual([1000, 1_000_000].map((size) => `time divide 10 ${size} bxc`));
  expect(narrowed.command).toBe(false);
  const chosen = planFor({ operation: ['add', 'command'], base: [3], size: [50], contender: ['jsbi', 'decimal.js'] });
  expect(chosen.cells.map(keyOf)).toEqual(['time add 3 50 jsbi']);
  expect(chosen.command).toBe(true);
});

test('a program is run at its own sizes, against its own rivals', () => {
  const { cells, engines } = planFor({ operation: ['prices'], base: [7] });
  expect(cells.map(keyOf)).toEqual(['bxc', 'big.js', 'bignumber.js'].map((name) => `time prices 7 100000 ${name}`));
  expect(engines).toEqual([]);
});

test('the parts make up the full run, and no figure has its cells in two of them', () => {
  const whole = planFor({ full: true });
  const parts = PARTS.map((part) => planFor({ part: [part] }));
  const keys = parts.map(({ cells }) => cells.map(keyOf));
  expect(keys.flat().sort()).toEqual(whole.cells.map(keyOf).sort());
  expect(parts.filter(({ command }) => command)).toHaveLength(1);
  expect(parts.flatMap(({ engines }) => engines)).toEqual(whole.engines);
  for (const { title, cells } of FLOORS) {
    const wanted = cells.map(keyOf);
    expect(
      keys.some((part) => wanted.every((key) => part.includes(key))),
      title,
    ).toBe(true);
  }
});

test('a forecast follows the growth so far, between linear and quadratic', () => {
  const next = (first, second) =>
    forecast(
      [
        { size: 10, seconds: first },
        { size: 100, seconds: second },
      ],
      1000,
    );
  expect(next(1, 30)).toBeCloseTo(900);
  expect(next(1, 2)).toBeCloseTo(20);
  expect(next(1, 1000)).toBeCloseTo(100_000);
});

test('calibration takes the cut that gains most, not the first win', () => {
  const cut = (...gains) => bestCut(gains.map((gain) => ({ gain })));
  expect(cut(0.5, 1.05, 0.7, 1.3, 0.95, 2)).toBe(3);
  expect(cut(1.1, 1.2)).toBe(0);
  expect(cut(0.5, 0.9)).toBe(2);
});
