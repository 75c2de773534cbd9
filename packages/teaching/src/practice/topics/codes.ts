// The topics on excess-3 code, and on normalising and adding floats.

import { format, parse, type System } from '@bxc/convert';
import { resolveSystem } from '../../lesson/explain.ts';
import { examFloatOf, examPattern } from '../../machine/float-arithmetic.ts';
import { message } from '../../messages/questions.generated.ts';
import { BINARY_ONLY, type ExpressionQuestion, type TopicDefinition } from './definition.ts';
import { byte } from './machine.ts';
import type { SeededRandom } from './seeded-random.ts';

const EXAM_FLOAT = 'exam:8:4';

function drawUnnormalised(random: SeededRandom, _: number, level: number): ExpressionQuestion {
  const places = random.between(1, 3);
  const minMagnitude = 2 ** (6 - places);
  const magnitude = random.between(minMagnitude, 2 * minMagnitude - 1);
  const isNegative = level === 3 ? random.pick([true, false]) : level === 2;
  const exponent = level === 3 ? random.between(-4, places - 1) : random.between(places, 7);
  const expression = examPattern({ mantissa: byte(isNegative ? ~magnitude : magnitude, 2), exponent, exponentBits: 4 });
  return {
    expression,
    options: { source: { system: EXAM_FLOAT }, to: EXAM_FLOAT },
    question: [message('question.normalise', { expression })],
  };
}

function drawFloatSum(random: SeededRandom, _: number, level: number): ExpressionQuestion {
  const system: System = resolveSystem(EXAM_FLOAT);
  const exponentOf = (value: number): number => examFloatOf(format(value, system), system).exponent;
  const drawTerm = (): number => random.between(3, 31) / random.pick([2, 4, 8]);
  const [x, y] = random.until(
    (): number[] => [drawTerm(), level === 3 ? -drawTerm() : drawTerm()],
    ([a, b]: number[]): boolean =>
      a + b !== 0 &&
      parse(format(a + b, system), system).equals(a + b) &&
      exponentOf(a) !== exponentOf(b) &&
      (exponentOf(a + b) === Math.max(exponentOf(a), exponentOf(b))) === (level === 1),
  );
  return {
    expression: `${x} + ${y}`,
    options: { to: EXAM_FLOAT },
    question: [message('question.float-sum', { x: format(x, system), y: format(y, system) })],
  };
}

export const CODE_TOPICS: readonly TopicDefinition[] = [
  {
    name: 'excess-3',
    ...BINARY_ONLY,
    levelCount: 2,
    draw(random: SeededRandom, _: number, level: number): ExpressionQuestion {
      const value = random.between(10, 999);
      return level === 1
        ? { expression: `${value}`, options: { to: 'excess3' } }
        : { expression: format(value, 'excess3'), options: { source: { system: 'excess3' } } };
    },
  },
  {
    name: 'normalising',
    ...BINARY_ONLY,
    levelCount: 3,
    draw: drawUnnormalised,
  },
  {
    name: 'float-addition',
    ...BINARY_ONLY,
    levelCount: 3,
    draw: drawFloatSum,
  },
];
