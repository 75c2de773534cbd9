import { textOf } from '../paper/digits.ts';
import { inBase } from '../paper/wording.ts';
import { type Dice, numberFrom } from './dice.ts';
import { equationDraft } from './equation-draft.ts';
import { EVERY_BASE, type TopicDefinition, type WorkedDraft } from './topic.ts';

const otherBase = (dice: Dice, base: number): number =>
  dice.pick([4, 5, 6, 7, 8, 9].filter((other: number): boolean => other !== base));

/** A numeral with an unknown in it equals `value`, which is written in base `to`. */
function equality(numeral: string, base: number | string, value: number, to: number, task: string): WorkedDraft {
  const right = inBase(value, to);
  return {
    ...equationDraft(`${numeral}_${base} = ${right}${to === 10 ? '' : `_${to}`}`),
    question: `${numeral} in base ${base} equals ${right} in ${to === 10 ? 'decimal' : `base ${to}`}. ${task}`,
  };
}

/** The units carry, and only one base carries as they do. */
function calculationIn(dice: Dice, base: number): WorkedDraft {
  const isSum = dice.pick([true, false]);
  const [x, y] = dice.until(
    (): number[] => [
      dice.between(base + 1, base * base - 1),
      isSum ? dice.between(base + 1, base * base - 1) : dice.between(2, base - 1),
    ],
    ([a, b]: number[]): boolean => (isSum ? (a % base) + (b % base) : (a % base) * b) >= base,
  );
  return equationDraft(
    `${inBase(x, base)} ${isSum ? '+' : '*'} ${inBase(y, base)} = ${inBase(isSum ? x + y : x * y, base)}`,
  );
}

function drawUnknownBase(dice: Dice, _: number, level: number): WorkedDraft {
  const base = dice.between(4, 9);
  if (level === 4) return calculationIn(dice, base);
  const digits = dice.digits(base, level === 3 ? 3 : 2);
  if (level === 5 && dice.pick([true, false])) digits[1] = dice.between(base, 9);
  const task = level === 5 ? 'Find the base x, or write none if there is no such base.' : 'Find the base x.';
  return equality(textOf(digits), 'x', numberFrom(digits, base), level === 2 ? otherBase(dice, base) : 10, task);
}

function drawMissingDigit(dice: Dice, base: number, level: number): WorkedDraft {
  const digits = dice.digits(base, level === 3 ? 4 : 3);
  const hidden = level === 3 ? [1, dice.between(2, 3)] : [dice.between(1, level)];
  for (const at of hidden) digits[at] = digits[hidden[0]];
  const numeral = digits.map((digit: number, at: number): string => (hidden.includes(at) ? 'p' : `${digit}`)).join('');
  return equality(
    numeral,
    base,
    numberFrom(digits, base),
    level === 2 ? otherBase(dice, base) : 10,
    'Find the digit p.',
  );
}

export const EQUATION_TOPICS: readonly TopicDefinition[] = [
  {
    name: 'unknown-base',
    title: 'Finding an unknown base',
    bases: [10],
    usualBase: 10,
    levels: [
      'Two digits',
      'Equal to a number in another base',
      'Three digits, and a quadratic',
      'The base of a calculation',
      'A root that may be no base',
    ],
    draw: drawUnknownBase,
  },
  {
    name: 'missing-digit',
    title: 'Finding a missing digit',
    bases: EVERY_BASE.filter((base: number): boolean => base > 2 && base < 10),
    usualBase: 6,
    levels: ['Equal to a decimal number', 'Equal to a number in another base', 'The digit stands twice'],
    draw: drawMissingDigit,
  },
];
