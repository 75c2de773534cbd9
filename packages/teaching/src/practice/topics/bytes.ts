// The topic on bytes in binary, denary and hex, worded as in school computing exams.
import { explainInDetail } from '../../lesson/explain.ts';
import { BYTE } from '../../machine/bits.ts';
import { inBase } from '../../paper/wording.ts';
import type { ExpressionQuestion, TopicDefinition, WorkedQuestion } from './definition.ts';
import { byte } from './machine.ts';
import type { SeededRandom } from './seeded-random.ts';

const BASE_NAMES: Readonly<Record<number, string>> = { 2: 'binary', 10: 'denary', 16: 'hex' };

function drawConversion(random: SeededRandom, from: number, to: number): ExpressionQuestion {
  // A value of at least 16 has two hex digits.
  const value = random.between(from === 16 || to === 16 ? 16 : 0, 255);
  const expression = from === 2 ? byte(value, 2) : inBase(value, from);
  return {
    expression,
    options: {
      source: { system: from },
      to,
      ...((from === 10 || to === 10) && { method: 'headings' }),
      ...(to === 2 && { format: { width: BYTE } }),
    },
    question: `Write the ${BASE_NAMES[from]} number ${expression} in ${BASE_NAMES[to]}${to === 2 ? `, with all ${BYTE} bits` : ''}.`,
  };
}

function drawSignedByte(random: SeededRandom): ExpressionQuestion {
  const expression = byte(random.between(-128, 127), 2);
  return {
    expression,
    options: { source: { system: 2, bits: BYTE }, method: 'headings' },
    question: `The byte ${expression} is in two's complement. Write it in denary.`,
  };
}

function overflowQuestion(random: SeededRandom, signed: boolean): WorkedQuestion {
  const carries = ([x, y]: number[]): boolean => (x & 255) + (y & 255) > 255;
  const overflowsSigned = (terms: number[]): boolean => {
    const [x, y] = terms.map((term: number): number => (term << 24) >> 24);
    return x + y > 127 || x + y < -128;
  };
  const [rule, otherRule] = signed ? [overflowsSigned, carries] : [carries, overflowsSigned];
  // The answer is drawn before the terms, so that yes and no are equally likely.
  const overflows = random.pick([true, false]);
  const terms = random.until(
    (): number[] => [random.between(9, 250), random.between(9, 250)],
    (drawn: number[]): boolean => rule(drawn) === overflows,
  );
  const [x, y] = terms.map((term: number): string => byte(term, 2));
  const expression = `${x} + ${y}`;
  const [answer, wrongAnswer] = overflows ? ['yes', 'no'] : ['no', 'yes'];
  return {
    expression,
    question: `Add the ${signed ? "two's complement" : 'unsigned'} bytes ${x} and ${y}. Does overflow occur? Answer yes or no.`,
    workings: explainInDetail(expression, { base: 2, bits: BYTE, signed }).explanation.workings,
    answer,
    form: 'overflow',
    hint: signed
      ? 'Add, then compare the top bits. Two numbers of one sign cannot have a sum of the other.'
      : 'Add from the right, and see whether a carry comes out of the top bit.',
    slips: otherRule(terms) === overflows ? [] : [{ mistake: 'WRONG_OVERFLOW_RULE', answer: wrongAnswer }],
  };
}

const drawEitherDirection = (random: SeededRandom, a: number, b: number): ExpressionQuestion =>
  drawConversion(
    random,
    ...random.pick<[number, number]>([
      [a, b],
      [b, a],
    ]),
  );

const LEVELS: Readonly<Record<string, (random: SeededRandom) => ExpressionQuestion | WorkedQuestion>> = {
  'Binary to denary': (random: SeededRandom): ExpressionQuestion => drawConversion(random, 2, 10),
  'Denary to binary': (random: SeededRandom): ExpressionQuestion => drawConversion(random, 10, 2),
  'Between binary and hex': (random: SeededRandom): ExpressionQuestion => drawEitherDirection(random, 2, 16),
  'Between denary and hex': (random: SeededRandom): ExpressionQuestion => drawEitherDirection(random, 10, 16),
  "Reading two's complement of either sign": drawSignedByte,
  'Does the sum overflow?': (random: SeededRandom): WorkedQuestion => overflowQuestion(random, false),
  'Does the signed sum overflow?': (random: SeededRandom): WorkedQuestion => overflowQuestion(random, true),
};

export const BYTE_TOPIC: TopicDefinition = {
  name: 'bytes',
  title: 'Bytes in binary, denary and hex',
  bases: [2],
  usualBase: 2,
  levels: Object.keys(LEVELS),
  draw: (random: SeededRandom, _: number, level: number): ExpressionQuestion | WorkedQuestion =>
    Object.values(LEVELS)[level - 1](random),
};
