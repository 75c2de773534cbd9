// Chooses the slips (common mistakes) that apply to a problem, and collects the wrong answers that they lead to.
import { BXCNumber } from '@bxc/arithmetic';
import { floatLayoutOf } from '@bxc/convert/floats';
import { prepare } from '@bxc/convert/systems';
import type { Value } from '@bxc/math/real';
import { groupSize } from '../../bases/regrouping.ts';
import { givenLayout, type PerformedOperation, type Problem } from '../../lesson/problem.ts';
import { needsReading, patternOf } from '../../lesson/source-explainer.ts';
import { MAX_PAPER_BITS } from '../../machine/bits.ts';
import { layoutOf, type WordLayout } from '../../machine/word-layouts.ts';
import { digitsOf, textOf } from '../../paper/digits.ts';
import type { Explanation } from '../../paper/explanation.ts';
import { fitsOnPaper, MAX_PAPER_DIGITS } from '../../paper/limits.ts';
import { columnSlips, type SlipResult, withoutInnerZeros } from './columns.ts';
import { decodingSlips, encodingSlips, floatSlips, wordSlips } from './machine.ts';
import { methodSlips } from './methods.ts';
import type { Slip } from './mistakes.ts';

const reversed = (text: string): string => [...text].reverse().join('');
const suitsColumns = (x: unknown): x is BXCNumber =>
  x instanceof BXCNumber && x.sign >= 0 && x.terminates() && fitsOnPaper(x);

function regroupingSlips(x: BXCNumber, to: number): SlipResult[] {
  const { whole } = digitsOf(x);
  if (groupSize(to, x.base)) return [['UNPADDED_GROUPS', whole.map((digit) => BXCNumber.from(digit, to)).join('')]];
  const size = groupSize(x.base, to);
  const groups = size && textOf(whole).match(new RegExp(`.{1,${size}}`, 'g'));
  if (!groups) return [];
  return [false, true].map((padsLastGroup) => [
    'GROUPED_FROM_LEFT',
    groups
      .map((group) => BXCNumber.from(padsLastGroup ? group.padEnd(size, '0') : group, x.base).toString(to))
      .join(''),
  ]);
}

function baseChangeSlips(x: BXCNumber, width: number, to: number, answer: string): SlipResult[] {
  const [, sign, whole, fraction = ''] = /^(-?)(\w+)(?:\.(\w+))?$/.exec(answer) ?? [];
  const results: SlipResult[] = suitsColumns(x) && x.isInteger() ? regroupingSlips(x, to) : [];
  if (to !== 10 && whole) {
    results.push(
      ['REVERSED_DIGITS', sign + reversed(whole) + (fraction && `.${fraction}`)],
      ['REVERSED_DIGITS', `${sign}${whole}${fraction && `.${reversed(fraction)}`}`],
    );
    results.push(withoutInnerZeros(x.toBase(to)));
  }
  if (to === 10 && suitsColumns(x)) {
    results.push(
      ['REVERSED_DIGITS', x.isInteger() ? BXCNumber.from(reversed(`${x}`.padStart(width, '0')), x.base) : undefined],
      ['PLACES_FROM_ONE', x.shift(1)],
    );
  }
  return results;
}

function patternSlips(value: BXCNumber, layout: WordLayout, answer: string): SlipResult[] {
  if (layout.sign === 'twos' && value.sign < 0) return encodingSlips(value, layout);
  const significant = answer.replace(/^0+/, '');
  return [reversed(answer), reversed(significant).padStart(answer.length, '0')].map((text) => [
    'REVERSED_DIGITS',
    text,
  ]);
}

/** Returns the slips for a problem that is only a conversion, with no operation. */
function conversionSlips(problem: Problem, value: BXCNumber, answer: string): SlipResult[] {
  const { source, calculation, width } = problem;
  const { system, format, to } = calculation.output;
  const float = floatLayoutOf(system);
  if (float) return float.bits <= MAX_PAPER_BITS ? floatSlips(answer, to, float) : [];
  if (system.codec?.radixAt) return [['REVERSED_DIGITS', answer.split(':').reverse().join(':')]];
  if (system.codec)
    return system.rule.kind === 'coded' && system.base === 2 ? [['PLAIN_BINARY', value.toString(2)]] : [];
  const layout = layoutOf(format);
  if (layout) return patternSlips(value, layout, answer);
  const sourceLayout = givenLayout(problem);
  if (sourceLayout) {
    const isNegative = sourceLayout.sign === 'twos' && value.sign < 0;
    return isNegative ? decodingSlips(source ? patternOf(source) : value.asUintN(sourceLayout.bits), sourceLayout) : [];
  }
  const isCode = source && prepare(source.system).rule.kind === 'coded' && BXCNumber.isValid(source.text, 2);
  if (isCode) return [['PLAIN_BINARY', BXCNumber.from(source.text, 2)]];
  if (!system.standard) return [['REVERSED_DIGITS', reversed(answer)]];
  const isDecoded = source !== undefined && needsReading(source);
  return value.base === system.base || isDecoded ? [] : baseChangeSlips(value, width, system.base, answer);
}

/** Returns the operands of a problem that is one operation or one sum of several terms, and otherwise none. */
function operandsOf({ calculation, performed = [] }: Problem): readonly Value[] {
  const [first, ...later] = performed;
  if (later.length === 0) return first.operands;
  const terms = [...first.operands, ...later.map((next) => next.operands[1])];
  const isSum = performed.every(({ operation }) => operation === '+') && terms.every(suitsColumns);
  // If brackets grouped the terms differently, `terms` is not the list of addends, and its total shows that.
  return isSum && BXCNumber.sum(terms as BXCNumber[]).equals(calculation.answer as BXCNumber) ? terms : [];
}

function operationSlips(problem: Problem, performed: readonly PerformedOperation[]): SlipResult[] {
  const { word, base, output } = problem.calculation;
  const { operation } = performed[0];
  if (word) return performed.length === 1 && output.format?.bits !== undefined ? wordSlips(performed[0], word) : [];
  const operands = operandsOf(problem);
  const [x, y] = operands;
  if (!suitsColumns(x)) return [];
  if (output.system.name === 'bcd' && operation === '+' && operands.length === 2 && suitsColumns(y)) {
    // Groups of four bits that are added with no correction are digits of base 16.
    const uncorrected = BXCNumber.from(x.floor().toString(10), 16).add(y.floor().toString(10));
    return x.isInteger() && y.isInteger() ? [['PLAIN_BINARY', uncorrected.toString(2)]] : [];
  }
  if (output.system.base !== base || !output.system.standard) return [];
  if (['shift', '<<', '>>'].includes(operation) && y instanceof BXCNumber && y.abs().lessThan(MAX_PAPER_DIGITS)) {
    return [['WRONG_DIRECTION', x.shift(operation === '>>' ? y : y.negate())]];
  }
  const numbers = operands.flatMap((operand) => (suitsColumns(operand) ? [operand] : []));
  return numbers.length === operands.length ? columnSlips(operation, numbers) : [];
}

/** Returns the slips in writing down a value that was calculated correctly. */
function finishingSlips({ calculation }: Problem, value: BXCNumber, answer: string): SlipResult[] {
  const { system, format, precision } = calculation.output;
  if (!system.standard || format?.bits !== undefined) return [];
  const inOutputBase = value.toBase(system.base);
  const truncated = precision.isAsked && !precision.significant ? inOutputBase.trunc(precision.digits) : undefined;
  const repeatingBlock = /\((\w+)\)/;
  return [
    ['NOT_ROUNDED', truncated],
    ...[1, 2, 3].map(
      (times): SlipResult => [
        'MISSED_REPEAT',
        repeatingBlock.test(answer) ? answer.replace(repeatingBlock, '$1'.repeat(times)) : undefined,
      ],
    ),
    [
      'LEFT_IN_DECIMAL',
      system.base !== 10 && value.terminates() && value.toBase(10).terminates() ? value.toString(10) : undefined,
    ],
    ['WRONG_SIGN', value.sign < 0 ? answer.slice(1) : undefined],
  ];
}

function lettersInDecimal(answer: string, base: number): SlipResult {
  const isNumeral = (answer.match(/[a-z]/gi) ?? []).every((letter: string): boolean => BXCNumber.isValid(letter, base));
  const decimalValue = (letter: string): string => BXCNumber.from(letter, base).toString(10);
  return ['DIGIT_IN_DECIMAL', isNumeral ? answer.replace(/[a-z]/gi, decimalValue) : undefined];
}

/** Returns a problem's slips. Some may give the right answer by chance, and the caller must remove those. */
export function slipsOf(problem: Problem, { answer, workings }: Explanation): Slip[] {
  const { calculation, performed } = problem;
  const { system, format } = calculation.output;
  const value = calculation.answer;
  if (!performed || !(value instanceof BXCNumber) || !fitsOnPaper(value) || (format?.bits ?? 0) > MAX_PAPER_BITS)
    return [];
  const results = [
    ...methodSlips(problem, value, workings[workings.length - 1]),
    ...(performed.length === 0
      ? conversionSlips(problem, problem.loneNumeral ?? value, answer)
      : operationSlips(problem, performed)),
    ...finishingSlips(problem, value, answer),
    ...(system.standard && system.base > 10 ? [lettersInDecimal(answer, system.base)] : []),
  ];
  const width = format?.bits === undefined ? 0 : answer.length;
  return results.flatMap(([mistake, result]) => {
    if (result === undefined || (result instanceof BXCNumber && !system.standard)) return [];
    return { mistake, answer: typeof result === 'string' ? result : result.toString(system.base).padStart(width, '0') };
  });
}
