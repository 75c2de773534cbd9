import { expect, test } from 'vitest';
import { handoutOf } from '../src/entries/render.ts';
import { exercise, exerciseFrom, exercises, topics, worksheet } from '../src/index.ts';
import { columnWidth, placeQuestions } from '../src/worksheet/page-plan.ts';

const placed = (set, options = {}) => placeQuestions(handoutOf(set, options));
const acrossOf = (set, options = {}) => placed(set, options).map(({ across }) => across);

test('columns are as narrow as the grids allow, and a wide question takes a row', () => {
  const [narrow, middling, wide] = [2, 8, 30].map((digits) => exerciseFrom(`${'1'.repeat(digits)} + 1`));
  expect(acrossOf([narrow, narrow, wide])).toEqual([3, 3, 1]);
  expect(acrossOf([narrow, middling, wide])).toEqual([2, 2, 1]);
  expect(acrossOf([narrow, middling, wide], { grids: false })).toEqual([3, 3, 3]);
});

test('no grid is wider than its column, and no question taller than a page', () => {
  const large = ['1/47', `${'9'.repeat(90)} * 99`, `${'9'.repeat(40)} to binary`].map((text) => exerciseFrom(text));
  for (const given of [...large, ...topics().map(({ name, levels }) => exercise(name, { level: levels.at(-1) }))]) {
    const [{ grids, across }] = placed([given]);
    for (const { widths } of grids) expect(widths.reduce((a, b) => a + b)).toBeLessThanOrEqual(columnWidth(across));
    expect(grids.flatMap(({ rows }) => rows).length).toBeLessThanOrEqual(28);
  }
});

test('LaTeX keeps each question in a box, unless its words would run off the page', () => {
  const set = [...exercises('addition', { count: 2 }), exerciseFrom(`1 + 1 # ${'Many words. '.repeat(500)}`)];
  const latex = worksheet(set, { format: 'latex' });
  const boxes = latex.match(/\\begin\{minipage\}.*?\\end\{minipage\}/gs);
  expect(boxes).toEqual(Array(2).fill(expect.stringMatching(/Work out.*tabular.*Answer:/s)));
  expect(latex).not.toContain('usepackage');
});

test.each([
  ['html', '<table'],
  ['latex', 'tabular'],
  ['text', '·'],
])('%s can leave out the grids', (format, grid) => {
  const set = [exerciseFrom('34 + 23')];
  expect([true, false].map((grids) => worksheet(set, { format, grids }).includes(grid))).toEqual([true, false]);
  expect(() => worksheet(set, { format, grids: 'no' })).toThrow('grids must be true or false');
});
