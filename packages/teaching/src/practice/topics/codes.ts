// The topics on excess-3 code, and on normalising and adding floats.
import { format, parse, type System } from '@bxc/convert';
import { resolveSystem } from '../../lesson/explain.ts';
import { examFloatOf, examPattern } from '../../machine/float-arithmetic.ts';
import { BINARY_ONLY, type ExpressionQuestion, type TopicDefinition } from './definition.ts';
import { byte } from './machine.ts';
import type { SeededRandom } from './seeded-random.ts';

const EXAM_FLOAT = 'exam:8:4';
const FIELDS_PHRASE = "a mantissa of 8 bits and then an exponent of 4, both in two's complement";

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
    question: `The float ${expression} has ${FIELDS_PHRASE}. Normalise it.`,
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
    question: `The floats ${format(x, system)} and ${format(y, system)} each have ${FIELDS_PHRASE}. Add them, and normalise the sum.`,
  };
}

export const CODE_TOPICS: readonly TopicDefinition[] = [
  {
    name: 'excess-3',
    title: 'Excess-3 code',
    ...BINARY_ONLY,
    levels: ['Writing', 'Reading'],
    draw(random: SeededRandom, _: number, level: number): ExpressionQuestion {
      const value = random.between(10, 999);
      return level === 1
        ? { expression: `${value}`, options: { to: 'excess3' } }
        : { expression: format(value, 'excess3'), options: { source: { system: 'excess3' } } };
    },
  },
  {
    name: 'normalising',
    title: 'Normalising a float',
    ...BINARY_ONLY,
    levels: ['A positive mantissa', 'A negative mantissa', 'An exponent that ends up negative'],
    draw: drawUnnormalised,
  },
  {
    name: 'float-addition',
    title: 'Adding floats',
    ...BINARY_ONLY,
    levels: ['Lining up the exponents', 'A sum that outgrows its mantissa', 'A negative term, and a sum to normalise'],
    draw: drawFloatSum,
  },
];
