import { expect, test } from 'vitest';
import { crossoversOf } from '../src/crossovers.ts';

const crossovers = (costs) =>
  crossoversOf(new Map(Object.entries(costs).map(([name, cost]) => [name, [1, 10, 100].map((n) => [n, cost(n)])])));

test('finds where one contender overtakes another, and ignores one that is always behind', () => {
  expect(crossovers({ square: (n) => n * n, line: (n) => 30 * n, slow: () => 1e9 })).toEqual([
    { winner: 'line', loser: 'square', size: expect.closeTo(30) },
  ]);
});

test('a contender that ties at first overtakes after its last tie, and equals never overtake', () => {
  expect(crossovers({ simple: (n) => n * n, recursive: (n) => n * Math.min(n, 10) })).toEqual([
    { winner: 'recursive', loser: 'simple', size: 10 },
  ]);
  expect(crossovers({ one: (n) => n, other: (n) => n })).toEqual([]);
});
