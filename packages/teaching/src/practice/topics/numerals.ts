// The topics on Roman numerals, expanded notation and the trailing zeros of a factorial.

import { BXCNumber } from '@bxc/arithmetic';
import { format } from '@bxc/convert';
import { formatTerms, placesOf, toExpandedNotation } from '../../bases/expanded-notation.ts';
import { isSubtractivePair, romanGroups } from '../../bases/roman.ts';
import { message as hintMessage } from '../../messages/hints.generated.ts';
import type { Wording } from '../../messages/message.ts';
import { message } from '../../messages/questions.generated.ts';
import { textOf } from '../../paper/digits.ts';
import {
  EVERY_BASE,
  type ExpressionQuestion,
  lengthIn,
  type TopicDefinition,
  type WorkedQuestion,
} from './definition.ts';
import type { SeededRandom } from './seeded-random.ts';

const UP_TO_HEX: readonly number[] = EVERY_BASE.slice(0, 15);

function drawRoman(random: SeededRandom, _: number, level: number): ExpressionQuestion {
  const value = random.until(
    (): number => (level > 2 ? random.between(400, 3999) : random.between(6, 388)),
    (drawn: number): boolean => romanGroups(format(drawn, 'roman')).some(isSubtractivePair) === level > 2,
  );
  if (level % 2 === 0) return { expression: `${value}`, options: { to: 'roman' } };
  const expression = format(value, 'roman');
  return {
    expression,
    options: { source: { system: 'roman' } },
    question: [message('question.read-roman', { expression })],
  };
}

function sumOfPowersQuestion(x: BXCNumber): ExpressionQuestion {
  const { base } = x;
  const terms = placesOf(x).flatMap(({ digit, exponent }): string[] => {
    const power = exponent === 1 ? `${base}` : `${base}^${exponent}`;
    return digit === 0 ? [] : [exponent === 0 ? `${digit}` : digit === 1 ? power : `${digit} × ${power}`];
  });
  const expression = terms.join(' + ');
  return {
    expression,
    options: { to: base, method: 'expanded-notation' },
    question: [message('question.sum-of-powers', { expression, base })],
  };
}

function expansionQuestion(x: BXCNumber, wording: Wording): WorkedQuestion {
  const { base } = x;
  const working = toExpandedNotation(x, false, undefined, wording);
  const places = placesOf(x);
  return {
    expression: `${x}`,
    question: [message('question.expansion', { expression: `${x}`, base })],
    workings: [working],
    answer: working.result,
    form: 'expansion',
    hint: hintMessage('hint.expansion'),
    slips: [
      { mistake: 'PLACES_FROM_ONE', answer: formatTerms(placesOf(x.shift(1)), base) },
      {
        mistake: 'REVERSED_DIGITS',
        answer: formatTerms(
          places.map(({ digit }, index: number) => ({ ...places[places.length - 1 - index], digit })),
          base,
        ),
      },
      { mistake: 'WRONG_BASE', answer: formatTerms(places, 10) },
      { mistake: 'WRONG_FORM', answer: x.toString(10) },
    ],
  };
}

function drawExpanded(
  random: SeededRandom,
  base: number,
  level: number,
  wording: Wording,
): ExpressionQuestion | WorkedQuestion {
  const whole = [...random.digits(base, lengthIn(base, 3)), random.between(1, base - 1)];
  whole[random.between(1, whole.length - 2)] = 0;
  const x = BXCNumber.from(textOf(whole) + (level > 2 ? `.${textOf(random.fractionDigits(base, 2))}` : ''), base);
  return level % 2 === 1 ? sumOfPowersQuestion(x) : expansionQuestion(x, wording);
}

export const NUMERAL_TOPICS: readonly TopicDefinition[] = [
  {
    name: 'roman',
    bases: [10],
    usualBase: 10,
    levelCount: 4,
    draw: drawRoman,
  },
  {
    name: 'expanded-notation',
    bases: UP_TO_HEX,
    usualBase: 2,
    levelCount: 4,
    draw: drawExpanded,
  },
  {
    name: 'factorial-zeros',
    bases: UP_TO_HEX,
    usualBase: 12,
    levelCount: 3,
    draw(random: SeededRandom, base: number, level: number): ExpressionQuestion {
      const n = random.between(
        ...(
          [
            [8, 24],
            [25, 124],
            [125, 1000],
          ] as [number, number][]
        )[level - 1],
      );
      return {
        expression: `trailingZeros(${n}!, ${base})`,
        options: {},
        question: [message('question.factorial-zeros', { n, base: `${base}` })],
        unit: 'zeros',
      };
    },
  },
];
