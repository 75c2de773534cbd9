// The topics on Roman numerals, expanded notation and the trailing zeros of a factorial.
import { BXCNumber } from '@bxc/arithmetic';
import { format } from '@bxc/convert';
import { formatTerms, placesOf, toExpandedNotation } from '../../bases/expanded-notation.ts';
import { isSubtractivePair, romanGroups } from '../../bases/roman.ts';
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
    question: `Write the Roman numeral ${expression} in decimal.`,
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
    question: `Write ${expression} as a number in base ${base}.`,
  };
}

function expansionQuestion(x: BXCNumber): WorkedQuestion {
  const { base } = x;
  const working = toExpandedNotation(x, false);
  const places = placesOf(x);
  return {
    expression: `${x}`,
    question: `The number ${x} is in base ${base}. Write it in expanded notation, as a sum of digits times powers of ${base}. Use ^ for a power.`,
    workings: [working],
    answer: working.result,
    form: 'expansion',
    hint: 'The units digit goes with the power zero. The powers rise to its left, and fall to its right.',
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

function drawExpanded(random: SeededRandom, base: number, level: number): ExpressionQuestion | WorkedQuestion {
  const whole = [...random.digits(base, lengthIn(base, 3)), random.between(1, base - 1)];
  whole[random.between(1, whole.length - 2)] = 0;
  const x = BXCNumber.from(textOf(whole) + (level > 2 ? `.${textOf(random.fractionDigits(base, 2))}` : ''), base);
  return level % 2 === 1 ? sumOfPowersQuestion(x) : expansionQuestion(x);
}

export const NUMERAL_TOPICS: readonly TopicDefinition[] = [
  {
    name: 'roman',
    title: 'Roman numerals',
    bases: [10],
    usualBase: 10,
    levels: ['Reading', 'Writing', 'Reading pairs such as IX', 'Writing pairs such as IX'],
    draw: drawRoman,
  },
  {
    name: 'expanded-notation',
    title: 'Expanded notation',
    bases: UP_TO_HEX,
    usualBase: 2,
    levels: [
      'A sum of powers to a numeral',
      'A numeral to a sum of powers',
      'Negative powers to a numeral',
      'A numeral with a point to a sum',
    ],
    draw: drawExpanded,
  },
  {
    name: 'factorial-zeros',
    title: 'Trailing zeros of a factorial',
    bases: UP_TO_HEX,
    usualBase: 12,
    levels: ['A small number', 'Squares count twice', 'A large number'],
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
        question: `How many zeros does ${n}! end in when it is written in base ${base}?${base === 10 ? '' : ' All these numbers, and your answer, are in decimal.'}`,
        unit: 'zeros',
      };
    },
  },
];
