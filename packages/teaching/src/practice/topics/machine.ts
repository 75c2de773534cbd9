// The topics on how computers hold numbers: words, fixed point, floats, BCD and Gray code.

import { format } from '@bxc/convert';
import { resolveSystem } from '../../lesson/explain.ts';
import { message } from '../../messages/questions.generated.ts';
import { BINARY_ONLY, type ExpressionQuestion, type TopicDefinition } from './definition.ts';
import type { SeededRandom } from './seeded-random.ts';

const BINARY_OR_HEX = { bases: [2, 16], usualBase: 2 };
/** Writes the low 8 bits of a value in binary or hex, with leading zeros. */
export const byte = (value: number, base: number): string =>
  (value & 0xff)
    .toString(base)
    .toUpperCase()
    .padStart(base === 2 ? 8 : 2, '0');

function byteOperationQuestion(
  x: number,
  operator: string,
  y: number,
  base: number,
  signed = false,
): ExpressionQuestion {
  return { expression: `${byte(x, base)} ${operator} ${byte(y, base)}`, options: { base, bits: 8, signed } };
}

/** Draws an odd number of halves, quarters or eighths. Both a double and decimal text hold these exactly. */
const drawFraction = (random: SeededRandom, max: number): number =>
  (2 * random.between(2, max) + 1) / random.pick([2, 4, 8]);

function floatTopic(name: string, system: string, base: number, max: number): TopicDefinition {
  return {
    name,
    bases: [base],
    usualBase: base,
    levelCount: 3,
    draw(random, _, level) {
      const value =
        level === 2
          ? -(2 * random.between(1, 15) + 1) / random.pick([64, 128])
          : drawFraction(random, max) * (level === 3 ? random.pick([1, -1]) : 1);
      return level === 3
        ? { expression: format(value, resolveSystem(system)), options: { source: { system } } }
        : { expression: `${value}`, options: { to: system } };
    },
  };
}

export const MACHINE_TOPICS: readonly TopicDefinition[] = [
  {
    name: 'word-addition',
    ...BINARY_OR_HEX,
    levelCount: 3,
    draw(random, base, level) {
      const [max, limit] = level === 3 ? [127, 127] : [250, 255];
      const [x, y] = random.until(
        () => [random.between(9, max), random.between(9, max)],
        ([a, b]) => (a & b) !== 0 && a + b > limit === level > 1,
      );
      const sign = level === 3 && x + y > 128 ? random.pick([1, -1]) : 1;
      return byteOperationQuestion(sign * x, '+', sign * y, base, level === 3);
    },
  },
  {
    name: 'twos-complement',
    ...BINARY_OR_HEX,
    levelCount: 3,
    draw(random, base, level) {
      const value = level === 2 ? -4 * random.between(1, 31) : -2 * random.between(1, 63) - 1;
      if (level === 3)
        return { expression: byte(value - random.between(0, 1), base), options: { source: { system: base, bits: 8 } } };
      return { expression: `${value}`, options: { to: base, bits: 8, signed: true } };
    },
  },
  {
    name: 'word-subtraction',
    ...BINARY_OR_HEX,
    levelCount: 3,
    draw(random, base, level) {
      const [x, y] = random.until(
        () => [random.between(3, 120), random.between(3, 120)],
        ([a, b]) => [a > b, a < b, a + b < 128][level - 1],
      );
      return byteOperationQuestion(x, '-', level === 3 ? -y : y, base, true);
    },
  },
  {
    name: 'bit-shifts',
    ...BINARY_OR_HEX,
    levelCount: 3,
    draw(random, base, level) {
      const [x, count] = [byte(random.between(level === 1 ? 17 : 129, 247), base), random.between(1, 3)];
      const kind = level === 3 ? 'arithmetic' : 'logical';
      const question = [
        message('question.bit-shift', {
          kind,
          count,
          direction: level === 1 ? 'left' : 'right',
          byte: x,
          base: `${base}`,
        }),
      ];
      return {
        expression: `${x} ${level === 1 ? '<<' : '>>'} ${count}`,
        options: { base, bits: 8, signed: level === 3 },
        question,
      };
    },
  },
  {
    name: 'masks',
    ...BINARY_OR_HEX,
    levelCount: 3,
    draw(random, base, level) {
      const mask = random.pick([0x0f, 0xf0, 0x3c, 0xc3, 0x55, 0xaa, 0x1f, 0xe0]);
      const x = random.until(
        () => random.between(1, 254),
        (value) => (value & mask) !== 0 && (value & mask) !== mask && (value & ~mask) !== 0,
      );
      return byteOperationQuestion(x, ['&', '|', 'xor'][level - 1], mask, base);
    },
  },
  {
    name: 'fixed-point',
    ...BINARY_ONLY,
    levelCount: 3,
    draw(random, _, level) {
      const word = { bits: 8, fractionBits: random.between(2, 4) };
      const scaledValue = (2 * random.between(2, 63) + 1) * (level === 1 ? 1 : -1);
      if (level === 3) return { expression: byte(scaledValue, 2), options: { source: { system: 2, ...word } } };
      return { expression: `${scaledValue / 2 ** word.fractionBits}`, options: { to: 2, format: word } };
    },
  },
  floatTopic('ieee-754', 'float32', 16, 200),
  floatTopic('exam-float', 'exam:8:4', 2, 60),
  {
    name: 'bcd',
    ...BINARY_ONLY,
    levelCount: 3,
    draw(random, _, level) {
      if (level === 1) return { expression: `${random.between(101, 999)}`, options: { to: 'bcd' } };
      const [x, y] = random.until(
        () => [random.between(11, 99), random.between(11, 99)],
        ([a, b]) => (level === 2 ? a + b < 100 && (a % 10) + (b % 10) < 10 : (a % 10) + (b % 10) > 9),
      );
      return {
        expression: `${x} + ${y}`,
        options: { to: 'bcd' },
        question: [message('question.bcd-sum', { x: format(x, 'bcd'), y: format(y, 'bcd') })],
      };
    },
  },
  {
    name: 'gray-code',
    ...BINARY_ONLY,
    levelCount: 3,
    draw(random, _, level) {
      const value = random.between(17, 127);
      if (level === 2) return { expression: value.toString(2), options: { source: { system: 'gray' }, to: 2 } };
      return level === 1
        ? { expression: value.toString(2), options: { base: 2, to: 'gray' } }
        : { expression: `${value}`, options: { to: 'gray' } };
    },
  },
];
