// The topic on bytes in binary, denary and hex, worded as in school computing exams.

import { explainInDetail } from '../../lesson/explain.ts';
import { BYTE } from '../../machine/bits.ts';
import { message as hintMessage } from '../../messages/hints.generated.ts';
import type { Wording } from '../../messages/message.ts';
import { message } from '../../messages/questions.generated.ts';
import { inBase } from '../../paper/wording.ts';
import type { ExpressionQuestion, TopicDefinition, WorkedQuestion } from './definition.ts';
import { byte } from './machine.ts';
import type { SeededRandom } from './seeded-random.ts';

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
    question: [message('question.byte-conversion', { expression, from: `${from}`, to: `${to}` })],
  };
}

function drawSignedByte(random: SeededRandom): ExpressionQuestion {
  const expression = byte(random.between(-128, 127), 2);
  return {
    expression,
    options: { source: { system: 2, bits: BYTE }, method: 'headings' },
    question: [message('question.signed-byte', { expression })],
  };
}

function overflowQuestion(random: SeededRandom, signed: boolean, wording: Wording): WorkedQuestion {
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
    question: [message('question.overflow', { x, y, sign: signed ? 'twos' : 'unsigned' })],
    workings: explainInDetail(expression, { base: 2, bits: BYTE, signed, translate: wording.translate }).explanation
      .workings,
    answer,
    form: 'overflow',
    hint: hintMessage(signed ? 'hint.signed-overflow' : 'hint.unsigned-overflow'),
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

const LEVELS: readonly ((random: SeededRandom, wording: Wording) => ExpressionQuestion | WorkedQuestion)[] = [
  (random) => drawConversion(random, 2, 10),
  (random) => drawConversion(random, 10, 2),
  (random) => drawEitherDirection(random, 2, 16),
  (random) => drawEitherDirection(random, 10, 16),
  drawSignedByte,
  (random, wording) => overflowQuestion(random, false, wording),
  (random, wording) => overflowQuestion(random, true, wording),
];

export const BYTE_TOPIC: TopicDefinition = {
  name: 'bytes',
  bases: [2],
  usualBase: 2,
  levelCount: 7,
  draw: (random, _, level, wording) => LEVELS[level - 1](random, wording),
};
