import { expect } from 'vitest';
import { type Explanation, evaluate, explain } from '../src/calculator-entry.ts';

/** Asserts the invariants of an explanation that the renderers rely on. */
export function flawsOf(explanation: Explanation) {
  const flaws = [];
  const check = (holds, flaw) => holds || flaws.push(flaw);
  for (const { grids, steps, result } of explanation.workings) {
    const ids = new Set(grids.flatMap((grid) => grid.cells.map((cell) => cell.id)));
    check(ids.size === grids.flatMap((grid) => grid.cells).length, 'an id is used twice');
    const stated = result.replace('.', explanation.point ?? '.');
    check(steps.at(-1).text.includes(stated), 'the last step does not state the result');
    for (const { text, cells } of steps) {
      check(/^[^\n]+\.$/.test(text) && !/undefined|\[object/.test(text), `bad sentence: ${text}`);
      check(
        cells.every((id) => ids.has(id)),
        'a step lights an unknown cell',
      );
    }
    for (const { rows, columns, cells, rules } of grids) {
      check(
        new Set(cells.map((cell) => `${cell.row},${cell.column}`)).size === cells.length,
        'two cells share a square',
      );
      for (const cell of cells) {
        check(cell.row >= 0 && cell.row < rows && cell.column >= 0 && cell.column < columns, 'a cell is off the grid');
        for (const step of [cell.step, cell.struckAt, cell.pointAt, cell.repeatsAt]) {
          check(
            step === undefined || steps[step].cells.includes(cell.id),
            'a step changes a cell that it does not light',
          );
        }
      }
      for (const { row, from, to, step } of rules) {
        check(row < rows && from >= 0 && from <= to && to < columns && step < steps.length, 'a rule is off the grid');
      }
    }
  }
  return flaws;
}

export function expectSound(expression, options) {
  const explanation = explain(expression, options);
  const { text } = evaluate(expression, options);
  expect(explanation.answer).toBe(text);
  const { result } = explanation.workings.at(-1);
  expect(result).toBe(text.length > 500 ? `${text.slice(0, 20)}…${text.slice(-20)}` : text);
  expect(flawsOf(explanation)).toEqual([]);
  return explanation;
}
