// Simulated pupils make one slip each. They calculate with BigInt, and share no code with the implementation.
import { readFileSync } from 'node:fs';
import { BXCNumber } from '@bxc/arithmetic';
import { describe, expect, test } from 'vitest';
import { exerciseFrom, mark } from '../src/index.ts';
import { diagnose } from '../src/practice/slips/diagnose.ts';

const SYMBOLS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const BASES = Array.from({ length: 61 }, (_, index) => index + 2);
const SINGLE = ['MISSED_ONE_CARRY', 'MISSED_ONE_BORROW', 'ONE_WRONG_DIGIT'];

function generator(seed) {
  let state = seed * 7919 + 1;
  const below = (limit) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
  const number = (base, length) => {
    let value = BigInt(1 + below(base - 1));
    for (let i = 1; i < length; i++) value = value * BigInt(base) + BigInt(below(base));
    return value;
  };
  return { below, number };
}

const power = (base, column) => BigInt(base) ** BigInt(column);
const digitAt = (value, base, column) => (value / power(base, column)) % BigInt(base);
const total = (values) => values.reduce((sum, value) => sum + value, 0n);

function write(value, base, { places = 0, width = 1 } = {}) {
  if (value < 0n) return `-${write(-value, base, { places })}`;
  let text = '';
  for (let left = value; left > 0n; left /= BigInt(base)) text = SYMBOLS[left % BigInt(base)] + text;
  text = text.padStart(Math.max(width, places + 1), '0');
  return places > 0 ? `${text.slice(0, -places)}.${text.slice(-places)}` : text;
}

const columnsOf = (value, base, width) => Array.from(write(value, base, { width }), (_, column) => column);

// Each pupil lists every slip of one kind, as its mistake, its column and the error that it causes.
function missedCarries(terms, base) {
  return columnsOf(total(terms), base).flatMap((column) => {
    const unit = power(base, column);
    const carry = total(terms.map((term) => term % unit)) / unit;
    return carry > 0n ? { mistake: 'MISSED_ONE_CARRY', column, error: -carry * unit } : [];
  });
}

function missedBorrows(x, y, base) {
  return columnsOf(x, base).flatMap((column) => {
    const unit = power(base, column);
    return x % unit < y % unit ? { mistake: 'MISSED_ONE_BORROW', column, error: unit } : [];
  });
}

function wrongDigits(value, base, random, width) {
  return columnsOf(value, base, width).map((column) => {
    const right = digitAt(value, base, column);
    const wrong = (right + BigInt(1 + random.below(base - 1))) % BigInt(base);
    return { mistake: 'ONE_WRONG_DIGIT', column, error: (wrong - right) * power(base, column) };
  });
}

function productSlips(x, y, base, random) {
  const offsets = columnsOf(y, base).filter((offset) => digitAt(y, base, offset) > 0n);
  const partials = offsets.map((offset) => x * digitAt(y, base, offset) * power(base, offset));
  const inRows = offsets.flatMap((offset, index) => {
    const digit = digitAt(y, base, offset);
    const slips = [...missedCarries(Array(Number(digit)).fill(x), base), ...wrongDigits(x * digit, base, random)];
    return slips.map(({ mistake, column, error }) => ({
      mistake,
      column: column + offset,
      error: error * power(base, offset),
      row: index + 1,
    }));
  });
  return [...inRows, ...missedCarries(partials, base), ...wrongDigits(x * y, base, random)];
}

const stored = (expression, options) => JSON.parse(JSON.stringify(exerciseFrom(expression, options)));

/** Marks the answer that each slip leads to. Only a slip that is made all through a sum may take its name. */
function checkSlips(exercise, base, slips, answerWith, places = 0) {
  for (const slip of slips) {
    const answer = answerWith(slip.error);
    const context = `${exercise.question} ${answer}`;
    const { correct, mistake } = mark(exercise, answer);
    expect([correct, mistake === undefined], context).toEqual([false, false]);
    if (!SINGLE.includes(mistake)) continue;
    if (slip.mistake !== 'ONE_WRONG_DIGIT') expect(mistake, context).not.toBe('ONE_WRONG_DIGIT');
    if (mistake !== slip.mistake) continue;
    const [right, given] = [exercise.answer, answer].map((text) => BXCNumber.from(text, exercise.explanation.to));
    const { values } = diagnose(exercise, right, [given]).message;
    const rivals = slips.filter((other) => other.mistake === mistake && answerWith(other.error) === answer);
    const placeOf = ({ column }) => base ** (column - places);
    expect(rivals.map(placeOf), context).toContain(values.base ** values.exponent);
    if (values.part === 'row') expect(values.row, context).toBe(slip.row);
    if (values.part === 'total') expect(slip.row, context).toBeUndefined();
  }
}

describe.each(BASES)('in base %i, every single slip is named with its column', (base) => {
  const random = generator(base);
  const length = base < 4 ? 6 : 3;

  test.each([2, 4])('in a sum of %i rows', (count) => {
    const terms = Array.from({ length: count }, () => random.number(base, length));
    const places = random.below(3);
    // A last digit of zero after a point is not written, and its column would not exist.
    if (terms[0] % BigInt(base) === 0n) terms[0]++;
    const expression = terms.map((term) => write(term, base, { places })).join(' + ');
    const exercise = stored(expression, { base, ...(count > 2 && base % 2 === 0 && { method: 'rows' }) });
    const slips = [...missedCarries(terms, base), ...wrongDigits(total(terms), base, random)];
    checkSlips(exercise, base, slips, (error) => write(total(terms) + error, base, { places }), places);
  });

  test.each([1n, -1n])('in a difference of sign %s', (sign) => {
    const [x, y] = [random.number(base, length + 1), random.number(base, length)];
    const exercise = stored((sign > 0n ? [x, y] : [y, x]).map((n) => write(n, base)).join(' - '), { base });
    const slips = [...missedBorrows(x, y, base), ...wrongDigits(x - y, base, random)];
    checkSlips(exercise, base, slips, (error) => write(sign * (x - y + error), base));
  });

  test('in a product', () => {
    const [drawn, y] = [random.number(base, length), random.number(base, length - 1)];
    const x = drawn % BigInt(base) === 0n ? drawn + 1n : drawn;
    const [places, sign] = [random.below(2), random.below(2) === 0 ? 1n : -1n];
    const exercise = stored(`${write(sign * x, base, { places })} * ${write(y, base)}`, { base });
    const answerWith = (error) => write(sign * (x * y + error), base, { places });
    checkSlips(exercise, base, productSlips(x, y, base, random), answerWith, places);
  });
});

describe.each([
  [2, 8, 8],
  [2, 32, 32],
  [16, 8, 2],
  [16, 16, 4],
])('in base %i, every single slip in a word of %i bits is named', (base, bits, width) => {
  const random = generator(base + bits);
  const modulus = power(2, bits);
  const pattern = (value) => write(BigInt.asUintN(bits, value), base, { width });

  test.each([false, true])('when signed is %s', (signed) => {
    for (let round = 0; round < 4; round++) {
      const [x, y] = [0, 1].map(() => random.number(2, bits + 1) % modulus);
      const check = (operator, result, slips, slipBase = base) => {
        const exercise = stored(`${pattern(x)} ${operator} ${pattern(y)}`, { base, bits, signed });
        const visible = slips.filter(({ error }) => error % modulus !== 0n);
        checkSlips(exercise, slipBase, visible, (error) => pattern(result + error));
      };
      check('+', x + y, missedCarries([x, y], 2), 2);
      check('+', x + y, wrongDigits((x + y) % modulus, base, random, width));
      check('-', x - y, missedCarries([x, (modulus - y) % modulus], 2), 2);
      check('-', x - y, missedBorrows(x + modulus, y, base));
    }
  });
});

test.each([
  ['111101 + 110001', { base: 2 }, '1101100', 'MISSED_ONE_CARRY', 'The carry into the twos column was missed.'],
  ['1.75 + 2.68', {}, '4.33', 'MISSED_ONE_CARRY', 'into the tenths column'],
  ['-478 - 356', {}, '-734', 'MISSED_ONE_CARRY', 'into the hundreds column'],
  ['523 - 168', {}, '365', 'MISSED_ONE_BORROW', 'from the tens column'],
  ['523 - 167', {}, '364', 'MISSED_ONE_BORROW', 'missed in the units column'],
  ['523 - 168', {}, '355.5', undefined, 'not the answer'],
  ['523 - 168', {}, '-365', undefined, 'not the answer'],
  ['478 + 356', {}, '839', 'ONE_WRONG_DIGIT', 'in the units column'],
  ['478 + 356', {}, '929', undefined, 'not the answer'],
  ['47 * 85', {}, '3495', 'MISSED_ONE_CARRY', 'hundreds column was missed in the second partial product'],
  ['47 * 85', {}, '3993', 'ONE_WRONG_DIGIT', 'units column went wrong, in the first partial product or in the total'],
  ['47 * 85', {}, '4005', 'ONE_WRONG_DIGIT', 'tens column went wrong, in a partial product or in the total'],
  ['9.8 * 76', { method: 'lattice' }, '734.8', 'MISSED_ONE_CARRY', 'tens column was missed when the diagonals'],
  ['523 - 118', { method: 'complement' }, '305', 'MISSED_ONE_CARRY', 'into the hundreds column'],
  ['168 - 523', { method: 'complement' }, '-365', 'MISSED_ONE_CARRY', 'into the tens column'],
  ['168 - 523', { method: 'reduced-complement' }, '-455', 'MISSED_ONE_CARRY', 'into the hundreds column'],
  ['-44', { to: 2, bits: 8, signed: true }, '11010000', 'MISSED_ONE_CARRY', 'into the fours column'],
  ['100 + 61', { bits: 8, signed: true }, '-103', 'MISSED_ONE_CARRY', 'into the eights column'],
  ['1XE + 2E5', { base: 'dozenal' }, '494', 'MISSED_ONE_CARRY', 'into the twelves column'],
  ['34 + 23', { base: 5 }, '2', 'NO_CARRY', 'A carry was left out.'],
  ['34 + 23 to decimal', { base: 5 }, '33', undefined, 'not the answer'],
])('%s with %j, answered %s, is %s', (expression, options, answer, mistake, words) => {
  const marking = mark(stored(expression, options), answer);
  expect([marking.correct, marking.mistake]).toEqual([false, mistake]);
  expect(marking.message).toContain(words);
});

test('a slip is found in a product of two numbers of 60 digits', () => {
  const random = generator(1);
  const [x, y] = [random.number(10, 60), random.number(10, 60)];
  const { error, column } = productSlips(x, y, 10, random).filter(({ mistake }) => mistake === 'MISSED_ONE_CARRY')[900];
  const { mistake, message } = mark(exerciseFrom(`${x} * ${y}`), `${x * y + error}`);
  expect([mistake, message]).toEqual(['MISSED_ONE_CARRY', expect.stringContaining(`10^${column} column`)]);
});

test('exercises that an earlier release stored are diagnosed too', () => {
  const lines = readFileSync(new URL('stored-exercises.jsonl', import.meta.url), 'utf8')
    .trim()
    .split('\n');
  const inColumns = lines
    .map((line) => JSON.parse(line).exercise)
    .filter(({ explanation }) => /^(addition|subtraction|multiplication)$/.test(explanation.workings.at(-1).method));
  expect(inColumns.length).toBeGreaterThan(0);
  for (const exercise of inColumns) {
    const answer = exercise.answer.replace(/.$/, (digit) => (digit === '1' ? '0' : '1'));
    expect(mark(exercise, answer).mistake, exercise.question).toBe('ONE_WRONG_DIGIT');
  }
});

test('a random answer to a long sum is seldom given a name', () => {
  const random = generator(2);
  const exercise = exerciseFrom('47856 + 35678');
  const named = Array.from({ length: 300 }, () => mark(exercise, `${random.number(10, 5)}`).mistake).filter(Boolean);
  expect(named.length).toBeLessThan(3);
});
