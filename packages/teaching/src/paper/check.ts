// Validates the shape of explanations and exercises, which are plain data that a program may have stored or built.
import { BXCError } from '@bxc/arithmetic';
import { describe } from '@bxc/arithmetic/errors';
import type { Grid } from './explanation.ts';

/** Throws if the value is invalid. `path` names the value in the message, as in `explanation.workings[0]`. */
export type Check = (value: unknown, path: string) => void;

/** Limits a grid's area, since renderers allocate even the empty squares. Real workings are far smaller. */
const MAX_SQUARES = 10_000_000;

/** Returns a check that throws unless `isValid` accepts the value. `expected` completes the message "… must be". */
export function mustBe(expected: string, isValid: (value: unknown) => boolean): Check {
  return (value, path) => {
    if (!isValid(value)) throw new BXCError('INVALID_ARGUMENT', `${path} must be ${expected}, not ${describe(value)}.`);
  };
}

export function optional(check: Check): Check {
  return (value, path) => {
    if (value !== undefined) check(value, path);
  };
}

export function listOf(check: Check): Check {
  return (value, path) => {
    mustBe('an array', Array.isArray)(value, path);
    for (const [index, item] of (value as unknown[]).entries()) check(item, `${path}[${index}]`);
  };
}

export function record(fields: Record<string, Check>, expected = 'an object'): Check {
  const checkObject = mustBe(expected, (value) => typeof value === 'object' && value !== null && !Array.isArray(value));
  const entries = Object.entries(fields);
  return (value, path) => {
    checkObject(value, path);
    for (const [name, check] of entries) check((value as Record<string, unknown>)[name], `${path}.${name}`);
  };
}

export const text: Check = mustBe('text', (value) => typeof value === 'string');
const number = mustBe('a number', (value) => typeof value === 'number');
const integerBelow = (limit: number): Check =>
  mustBe(`a whole number from 0 to ${limit - 1}`, (n) => Number.isInteger(n) && Number(n) >= 0 && Number(n) < limit);

const checkGrid: Check = (value, path) => {
  record({ rows: integerBelow(MAX_SQUARES), caption: optional(text) })(value, path);
  const { rows, columns } = value as Grid;
  integerBelow(Math.floor(MAX_SQUARES / Math.max(1, rows)))(columns, `${path}.columns`);
  record({
    layout: mustBe("'digits' or 'table'", (layout) => layout === 'digits' || layout === 'table'),
    cells: listOf(
      record({
        row: integerBelow(rows),
        column: integerBelow(columns),
        text,
        role: mustBe("a role such as 'result'", (role) => typeof role === 'string' && /^[a-z]+$/.test(role)),
      }),
    ),
    rules: listOf(record({ row: integerBelow(rows), from: number, to: number })),
  })(value, path);
};

/** Checks the fields that the renderers read. */
export const checkExplanation: Check = record(
  {
    workings: listOf(
      record({
        title: text,
        base: number,
        digits: optional(record({ name: text })),
        grids: listOf(checkGrid),
        steps: listOf(record({ text, cells: optional(listOf(number)) })),
      }),
    ),
    answer: text,
    base: number,
    to: number,
    system: optional(text),
    point: optional(text),
  },
  'the object that explain returns',
);
