// The topics on converting between bases.

import { format } from '@bxc/convert';
import { message } from '../../messages/questions.generated.ts';
import { textOf } from '../../paper/digits.ts';
import { EVERY_BASE, lengthIn, NOT_DECIMAL, type TopicDefinition } from './definition.ts';
import { digitsIn, type SeededRandom } from './seeded-random.ts';

const NON_DECIMAL_BASES = { bases: NOT_DECIMAL, usualBase: 2 };
/** For each base that is a power of a smaller one: the smaller base, and the number of its digits in a group. */
const GROUPS: Readonly<Record<number, readonly [number, number]>> = {
  4: [2, 2],
  8: [2, 3],
  9: [3, 2],
  16: [2, 4],
  25: [5, 2],
  27: [3, 3],
  32: [2, 5],
  36: [6, 2],
  49: [7, 2],
};

/** Draws a numeral: a whole one at level 1, one with an inner zero at level 2, and one with a point at level 3. */
function drawNumeral(random: SeededRandom, base: number, level: number): string {
  const digits = random.digits(base, lengthIn(base, level === 2 ? 4 : 2) - (base > 16 && level === 2 ? 1 : 0));
  if (level === 2) digits[random.between(1, digits.length - 2)] = 0;
  return level === 3 ? `${textOf(digits)}.${textOf(random.fractionDigits(base, base === 2 ? 3 : 1))}` : textOf(digits);
}

/** Draws a numeral as `drawNumeral` does, and returns its value in decimal. */
function drawDecimalValue(random: SeededRandom, base: number, level: number): string {
  const text = drawNumeral(random, base, level);
  const terminates = !format(`${base}#${text}`, 10).includes('(');
  return format(`${base}#${text}`, 10, { fraction: !terminates });
}

export const BASE_TOPICS: readonly TopicDefinition[] = [
  {
    name: 'to-decimal',
    ...NON_DECIMAL_BASES,
    levelCount: 3,
    draw: (random, base, level) => ({
      expression: drawNumeral(random, base, level),
      options: { source: { system: base } },
    }),
  },
  {
    name: 'doubling',
    ...NON_DECIMAL_BASES,
    levelCount: 3,
    draw: (random, base, level) => ({
      expression: drawNumeral(random, base, level),
      options: { source: { system: base }, method: 'doubling' },
    }),
  },
  {
    name: 'from-decimal',
    ...NON_DECIMAL_BASES,
    levelCount: 3,
    draw: (random, base, level) => ({
      expression: drawDecimalValue(random, base, level),
      options: { source: {}, to: base },
    }),
  },
  {
    name: 'subtracting-powers',
    ...NON_DECIMAL_BASES,
    levelCount: 3,
    draw: (random, base, level) => ({
      expression: drawDecimalValue(random, base, level),
      options: { source: {}, to: base, method: 'subtracting-powers' },
    }),
  },
  {
    name: 'fractions',
    ...NON_DECIMAL_BASES,
    levelCount: 3,
    draw(random, base, level) {
      const options = { source: {}, to: base };
      if (level === 3) {
        const places = base === 2 ? 6 : 3;
        // Every decimal fraction terminates in a base that is a multiple of ten, so there the denominator is a prime.
        const denominator = base % 10 === 0 ? 97 : 1000;
        const numerator = random.until(
          () => random.between(denominator > 100 ? 101 : 1, denominator - 1),
          (drawn) => (drawn * base ** places) % denominator !== 0,
        );
        const expression = format(`${numerator}/${denominator}`, 10, { fraction: denominator === 97 });
        return { expression, options: { ...options, places }, form: 'digits' };
      }
      const repeatingDenominators = [3, 5, 7, 9, 11, 13, 15].filter((candidate) =>
        [2, 3, 4, 6].some((period) => (base ** period - 1) % candidate === 0),
      );
      const denominator = level === 1 ? base ** (base === 2 ? 5 : 2) : random.pick(repeatingDenominators);
      return {
        expression: format(`${random.between(1, denominator - 1)}/${denominator}`, 10, {
          fraction: 100_000 % denominator !== 0,
        }),
        options,
        form: 'digits',
      };
    },
  },
  {
    name: 'regrouping',
    bases: Object.keys(GROUPS).map(Number),
    usualBase: 16,
    levelCount: 3,
    draw(random, base, level) {
      const [root, size] = GROUPS[base];
      if (level === 1)
        return { expression: textOf(random.digits(base, 3)), options: { source: { system: base }, to: root } };
      const whole = textOf(random.digits(root, (level === 2 ? 2 : 1) * size + random.between(1, size - 1)));
      const expression =
        level === 2 ? whole : `${whole}.${textOf(random.fractionDigits(root, size + random.between(1, size - 1)))}`;
      return { expression, options: { source: { system: root }, to: base } };
    },
  },
  {
    name: 'between-bases',
    bases: NOT_DECIMAL,
    usualBase: 5,
    levelCount: 2,
    draw: (random, base, level) => ({
      expression: drawNumeral(random, base, level),
      options: { source: { system: base }, to: random.pick([3, 6, 7, 8, 12].filter((other) => other !== base)) },
    }),
  },
  {
    name: 'repeating-fractions',
    bases: EVERY_BASE,
    usualBase: 10,
    levelCount: 3,
    draw(random, base, level) {
      const length = (base === 2 ? 3 : 1) + (level === 2 ? 1 : 0);
      const block = digitsIn(random.between(1, base ** length - 2), base, length);
      const beforeBlock = `${textOf(digitsIn(random.between(0, 5), base))}.${level === 3 ? textOf([random.between(0, base - 1)]) : ''}`;
      const expression = `${beforeBlock}(${textOf(block)})`;
      const question = [message('question.repeating-fraction', { expression, base })];
      return { expression, options: { base, format: { fraction: true } }, question, form: 'fraction' };
    },
  },
  {
    name: 'negative-base',
    bases: EVERY_BASE.slice(0, 15),
    usualBase: 2,
    levelCount: 3,
    draw(random, base, level) {
      if (level === 1)
        return { expression: textOf(random.digits(base, lengthIn(base, 3))), options: { source: { system: -base } } };
      return { expression: `${level === 3 ? '-' : ''}${random.between(base + 3, 20 * base)}`, options: { to: -base } };
    },
  },
  {
    name: 'balanced-ternary',
    bases: [3],
    usualBase: 3,
    levelCount: 3,
    draw(random, _, level) {
      const system = 'balancedTernary';
      const value = random.between(5, 120) * (level === 3 ? -1 : 1);
      return level === 1
        ? { expression: format(value, system), options: { source: { system } } }
        : { expression: `${value}`, options: { to: system } };
    },
  },
  {
    name: 'mixed-radix',
    bases: [10],
    usualBase: 10,
    levelCount: 3,
    draw(random, _, level) {
      if (level === 3) return { expression: `${random.between(30, 719)}`, options: { to: 'factoradic' } };
      const seconds = random.between(3700, 36_000);
      const time = format(seconds, 'time');
      return level === 1
        ? {
            expression: time,
            options: { source: { system: 'time' } },
            question: [message('question.time-to-seconds', { time })],
            unit: 'seconds',
          }
        : {
            expression: `${seconds}`,
            options: { to: 'time' },
            question: [message('question.seconds-to-time', { seconds })],
          };
    },
  },
];
