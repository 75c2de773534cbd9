// The topics on column arithmetic.
import { message } from '../../messages/questions.generated.ts';
import { textOf } from '../../paper/digits.ts';
import { inBase } from '../../paper/wording.ts';
import { EVERY_BASE, type ExpressionQuestion, lengthIn, type TopicDefinition } from './definition.ts';
import { type DigitList, digitsIn, numberFrom, type SeededRandom } from './seeded-random.ts';

const ANY_BASE = { bases: EVERY_BASE, usualBase: 5 };

function withPoint(digits: DigitList, places: number): string {
  const text = textOf(digits).padStart(places + 1, '0');
  return places === 0 ? text : `${text.slice(0, -places)}.${text.slice(-places)}`;
}

/** Draws digits that are each at most their limit, and are not all zero. */
function digitsUpTo(random: SeededRandom, limits: DigitList): number[] {
  return random.until(
    () => limits.map((limit) => random.between(0, limit)),
    (digits) => digits.some((digit) => digit > 0),
  );
}

function drawSum(random: SeededRandom, base: number, level: number): ExpressionQuestion {
  const length = lengthIn(base, level === 3 ? 4 : 3);
  const x = random.until(
    () => random.digits(base, length),
    (digits) => (level === 1 ? digits.some((digit) => digit < base - 1) : digits[length - 1] > 0),
  );
  const y =
    level === 1
      ? digitsUpTo(
          random,
          x.map((digit) => base - 1 - digit),
        )
      : random.digits(base, length);
  if (level > 1) y[length - 1] = random.between(base - x[length - 1], base - 1);
  // These columns carry only because of the carry that comes in.
  if (level === 3) for (const i of [length - 2, length - 3]) y[i] = base - 1 - x[i];
  const places = level === 3 ? random.between(1, 2) : 0;
  return {
    expression: `${withPoint(x, places)} + ${withPoint(digitsIn(numberFrom(y, base), base), places)}`,
    options: { base },
  };
}

function drawDifference(random: SeededRandom, base: number, level: number): ExpressionQuestion {
  const length = lengthIn(base, level === 3 ? 4 : 3);
  const [x, y] = random.until(
    () => {
      const top = random.digits(base, length);
      if (level === 3) top.fill(0, length - 3, length - 1);
      return [top, level === 1 ? digitsUpTo(random, top) : random.digits(base, length - random.between(0, 1))];
    },
    ([top, bottom]) =>
      numberFrom(top, base) > numberFrom(bottom, base) && (level === 1 || top[length - 1] < bottom[bottom.length - 1]),
  );
  return { expression: `${textOf(x)} - ${inBase(numberFrom(y, base), base)}`, options: { base } };
}

/** Draws a product that has `rows` partial products, or one more in binary. The first factor has `places` places. */
function drawProduct(random: SeededRandom, base: number, rows: number, places: number): string {
  const x = random.until(
    () => random.digits(base, lengthIn(base, 3) - (base === 2 ? 1 : 0)),
    (digits) => digits[digits.length - 1] > 0,
  );
  const y =
    base === 2
      ? random.until(
          () => [...random.digits(2, rows + 1), 1],
          (bits) => numberFrom(bits, 1) === rows + 1,
        )
      : Array.from({ length: rows }, () => random.between(rows === 1 ? 2 : 1, base - 1));
  return `${withPoint(x, places)} * ${withPoint(y, Math.min(1, places))}`;
}

function drawQuotient(random: SeededRandom, base: number, level: number): ExpressionQuestion {
  if (level === 3) {
    // Dividing by a divisor of base^k − 1 gives digits that repeat within k places.
    const divisors = Array.from({ length: 62 }, (_, i) => i + 3).filter((candidate) =>
      [2, 3, 4].some((period) => (base ** period - 1) % candidate === 0),
    );
    const divisor = random.pick(divisors.slice(0, 6));
    const dividend = divisor * random.between(0, 12) + random.between(1, divisor - 1);
    return { expression: `${inBase(dividend, base)} / ${inBase(divisor, base)}`, options: { base }, form: 'digits' };
  }
  const divisor = random.between(3, level === 1 ? 7 : 15);
  const length = base === 2 ? 4 : 3;
  const quotient = Array.from({ length }, (_, i) => random.between(base === 2 && i > 0 ? 0 : 1, base - 1));
  if (level === 2) quotient.splice(1, length - 2, ...(base === 2 ? [0, 0, random.between(0, 1)] : [0]));
  return {
    expression: `${inBase(divisor * numberFrom(quotient, base), base)} / ${inBase(divisor, base)}`,
    options: { base },
    form: 'digits',
  };
}

export const COLUMN_TOPICS: readonly TopicDefinition[] = [
  {
    name: 'addition',
    ...ANY_BASE,
    levelCount: 3,
    draw: drawSum,
  },
  {
    name: 'several-rows',
    ...ANY_BASE,
    levelCount: 3,
    draw(random, base, level) {
      const rows = Array.from({ length: level === 2 ? 4 : 3 }, () =>
        random.digits(base, lengthIn(base, 2) + (level === 1 ? 0 : 1)),
      );
      if (level === 2) for (const row of rows) row[row.length - 1] = random.between(Math.ceil(base / 2), base - 1);
      return {
        expression: rows.map((row, i) => withPoint(row, level === 3 ? (i + 1) % 3 : 0)).join(' + '),
        options: { base, method: 'rows' },
      };
    },
  },
  {
    name: 'subtraction',
    ...ANY_BASE,
    levelCount: 3,
    draw: drawDifference,
  },
  {
    name: 'complement-subtraction',
    bases: EVERY_BASE,
    usualBase: 10,
    levelCount: 3,
    draw(random, base, level) {
      const draw = (): number => numberFrom(random.digits(base, lengthIn(base, 3)), base);
      const [x, y] = random.until(
        () => [draw(), draw()],
        ([a, b]) => (level === 3 ? a < b : a > b),
      );
      return {
        expression: `${inBase(x, base)} - ${inBase(y, base)}`,
        options: { base, method: level === 2 ? 'reduced-complement' : 'complement' },
      };
    },
  },
  {
    name: 'multiplication',
    ...ANY_BASE,
    levelCount: 3,
    draw: (random, base, level) => ({
      expression: drawProduct(random, base, Math.min(2, level), level === 3 ? random.between(1, 2) : 0),
      options: { base },
    }),
  },
  {
    name: 'lattice',
    bases: EVERY_BASE,
    usualBase: 10,
    levelCount: 3,
    draw: (random, base, level) => ({
      expression: drawProduct(random, base, level === 1 ? 1 : 5 - level, level === 3 ? 1 : 0),
      options: { base, method: 'lattice' },
    }),
  },
  {
    name: 'division',
    ...ANY_BASE,
    levelCount: 3,
    draw: drawQuotient,
  },
  {
    name: 'remainders',
    ...ANY_BASE,
    levelCount: 3,
    draw(random, base, level) {
      const divisor =
        level === 1
          ? random.between(3, 7)
          : numberFrom(random.digits(base, lengthIn(base, 2) - (base === 2 ? 1 : 0)), base);
      const quotient = numberFrom(random.digits(base, lengthIn(base, 2)), base) * (level === 3 ? base : 1);
      const [x, y] = [quotient * divisor + random.between(1, divisor - 1), divisor].map((value) => inBase(value, base));
      return { expression: `${x} // ${y}; ${x} % ${y}`, options: { base } };
    },
  },
  {
    name: 'square-root',
    bases: EVERY_BASE,
    usualBase: 10,
    levelCount: 3,
    draw(random, base, level) {
      const root = numberFrom(
        [...random.digits(base, lengthIn(base, level === 2 ? 2 : 1)), random.between(1, base - 1)],
        base,
      );
      if (level < 3)
        return {
          expression: `sqrt(${withPoint(digitsIn(root * root, base), level === 2 ? 2 : 0)})`,
          options: { base },
        };
      const whole = random.until(
        () => random.between(2, 150),
        (value) => !Number.isInteger(Math.sqrt(value)),
      );
      return { expression: `sqrt(${inBase(whole, base)})`, options: { base, places: 2 } };
    },
  },
  {
    name: 'digit-shifts',
    ...ANY_BASE,
    levelCount: 3,
    draw(random, base, level) {
      const digits = [...random.digits(base, lengthIn(base, 2)), random.between(1, base - 1)];
      const count = level === 3 ? random.between(2, 3) : random.between(1, 2);
      const x = withPoint(digits, level === 3 ? digits.length - 1 : 0);
      const [operator, countSign] = level === 1 ? ['×', ''] : ['÷', '-'];
      const question = [
        message('question.work-out-in-base', { expression: `${x} ${operator} 1${'0'.repeat(count)}`, base }),
      ];
      return {
        expression: `shift(${x}, ${countSign}${inBase(count, base)})`,
        options: { base },
        question,
        form: 'digits',
      };
    },
  },
];
