// The topics on finding an unknown base or a missing digit.
import type { Message, Wording } from '../../messages/message.ts';
import { message } from '../../messages/questions.generated.ts';
import { textOf } from '../../paper/digits.ts';
import { inBase } from '../../paper/wording.ts';
import { EVERY_BASE, type TopicDefinition, type WorkedQuestion } from './definition.ts';
import { equationQuestion } from './equation-question.ts';
import { numberFrom, type SeededRandom } from './seeded-random.ts';

const drawOtherBase = (random: SeededRandom, base: number): number =>
  random.pick([4, 5, 6, 7, 8, 9].filter((other: number): boolean => other !== base));

/**
 * Builds a question from the equation `numeral` = `value`. The numeral or its base is unknown, and `value` is written
 * in base `to`.
 */
function equalityQuestion(
  numeral: string,
  base: number | string,
  value: number,
  to: number,
  task: Message,
  wording: Wording,
): WorkedQuestion {
  const right = inBase(value, to);
  return {
    ...equationQuestion(`${numeral}_${base} = ${right}${to === 10 ? '' : `_${to}`}`, { translate: wording.translate }),
    question: [message('question.equality', { numeral, base, value: right, to: `${to}` }), task],
  };
}

/** Draws a sum or product whose units column carries, so that it is true in only one base. */
function drawCalculation(random: SeededRandom, base: number, wording: Wording): WorkedQuestion {
  const isSum = random.pick([true, false]);
  const [x, y] = random.until(
    (): number[] => [
      random.between(base + 1, base * base - 1),
      isSum ? random.between(base + 1, base * base - 1) : random.between(2, base - 1),
    ],
    ([a, b]: number[]): boolean => (isSum ? (a % base) + (b % base) : (a % base) * b) >= base,
  );
  return equationQuestion(
    `${inBase(x, base)} ${isSum ? '+' : '*'} ${inBase(y, base)} = ${inBase(isSum ? x + y : x * y, base)}`,
    { translate: wording.translate },
  );
}

function drawUnknownBase(random: SeededRandom, _: number, level: number, wording: Wording): WorkedQuestion {
  const base = random.between(4, 9);
  if (level === 4) return drawCalculation(random, base, wording);
  const digits = random.digits(base, level === 3 ? 3 : 2);
  if (level === 5 && random.pick([true, false])) digits[1] = random.between(base, 9);
  const task = message(level === 5 ? 'question.find-base-or-none' : 'question.find-base');
  return equalityQuestion(
    textOf(digits),
    'x',
    numberFrom(digits, base),
    level === 2 ? drawOtherBase(random, base) : 10,
    task,
    wording,
  );
}

function drawMissingDigit(random: SeededRandom, base: number, level: number, wording: Wording): WorkedQuestion {
  const digits = random.digits(base, level === 3 ? 4 : 3);
  const hiddenIndices = level === 3 ? [1, random.between(2, 3)] : [random.between(1, level)];
  for (const index of hiddenIndices) digits[index] = digits[hiddenIndices[0]];
  const numeral = digits
    .map((digit: number, index: number): string => (hiddenIndices.includes(index) ? 'p' : `${digit}`))
    .join('');
  return equalityQuestion(
    numeral,
    base,
    numberFrom(digits, base),
    level === 2 ? drawOtherBase(random, base) : 10,
    message('question.find-digit'),
    wording,
  );
}

export const EQUATION_TOPICS: readonly TopicDefinition[] = [
  {
    name: 'unknown-base',
    bases: [10],
    usualBase: 10,
    levelCount: 5,
    draw: drawUnknownBase,
  },
  {
    name: 'missing-digit',
    bases: EVERY_BASE.filter((base: number): boolean => base > 2 && base < 10),
    usualBase: 6,
    levelCount: 3,
    draw: drawMissingDigit,
  },
];
