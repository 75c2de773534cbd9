// Which slips a problem invites, and the answers that they lead to.
import { BXCNumber } from '@bxc/arithmetic';
import { floatLayoutOf, prepare } from '@bxc/convert/internal';
import type { Value } from '@bxc/math/internal';
import { groupSize } from '../bases/regrouping.ts';
import type { Problem } from '../lesson/problem.ts';
import { patternOf } from '../lesson/reading.ts';
import { MAX_PAPER_BITS } from '../machine/bits.ts';
import { layoutOf } from '../machine/word-layouts.ts';
import { digitsOf, textOf } from '../paper/digits.ts';
import { fitsOnPaper } from '../paper/limits.ts';
import { type Attempt, columnSlips, withoutInnerZeros } from './column-slips.ts';
import { floatSlips, readingSlips, wordSlips, writingSlips } from './machine-slips.ts';
import type { Slip } from './mistakes.ts';

const reversed = (text: string): string => [...text].reverse().join('');
const isPlain = (x: unknown): x is BXCNumber =>
  x instanceof BXCNumber && x.sign >= 0 && x.terminates() && fitsOnPaper(x);

function regroupingSlips(x: BXCNumber, to: number): Attempt[] {
  const { whole } = digitsOf(x);
  if (groupSize(to, x.base)) return [['UNPADDED_GROUPS', whole.map((digit) => BXCNumber.from(digit, to)).join('')]];
  const size = groupSize(x.base, to);
  const groups = size && textOf(whole).match(new RegExp(`.{1,${size}}`, 'g'));
  if (!groups) return [];
  return [false, true].map((pads) => [
    'GROUPED_FROM_LEFT',
    groups.map((group) => BXCNumber.from(pads ? group.padEnd(size, '0') : group, x.base).toString(to)).join(''),
  ]);
}

function baseChangeSlips(x: BXCNumber, to: number, answer: string): Attempt[] {
  const [, sign, whole, fraction = ''] = /^(-?)(\w+)(?:\.(\w+))?$/.exec(answer) ?? [];
  const attempts: Attempt[] = isPlain(x) && x.isInteger() ? regroupingSlips(x, to) : [];
  if (to !== 10 && whole) {
    attempts.push(
      ['REVERSED_DIGITS', sign + reversed(whole) + (fraction && `.${fraction}`)],
      ['REVERSED_DIGITS', `${sign}${whole}${fraction && `.${reversed(fraction)}`}`],
    );
    attempts.push(withoutInnerZeros(x.toBase(to)));
  }
  if (to === 10 && isPlain(x)) {
    attempts.push(
      ['REVERSED_DIGITS', x.isInteger() ? BXCNumber.from(reversed(`${x}`), x.base) : undefined],
      ['PLACES_FROM_ONE', x.shift(1)],
    );
  }
  return attempts;
}

function rewritingSlips({ calculation, source }: Problem, value: BXCNumber, answer: string): Attempt[] {
  const { system, format, to } = calculation.output;
  const { word } = calculation;
  const layout = layoutOf(format);
  const from = source && prepare(source.system);
  const given = source
    ? layoutOf(source.options)
    : word && calculation.base !== 10 && word.signed
      ? layoutOf({ bits: word.bits })
      : undefined;
  const float = floatLayoutOf(system);
  if (float) return float.bits <= MAX_PAPER_BITS ? floatSlips(answer, to, float) : [];
  if (system.coding?.radixAt) return [['REVERSED_DIGITS', answer.split(':').reverse().join(':')]];
  if (system.coding) return [['PLAIN_BINARY', value.toString(2)]];
  if (layout)
    return layout.sign === 'twos' && value.sign < 0
      ? writingSlips(value, layout)
      : [
          ['REVERSED_DIGITS', reversed(answer)],
          ['REVERSED_DIGITS', reversed(answer.replace(/^0+/, '')).padStart(answer.length, '0')],
        ];
  if (given)
    return given.sign === 'twos' && value.sign < 0
      ? readingSlips(source ? patternOf(source) : value.asUintN(given.bits), given)
      : [];
  if (source && from?.rule.kind === 'coded' && BXCNumber.isValid(source.text, 2))
    return [['PLAIN_BINARY', BXCNumber.from(source.text, 2)]];
  if (!system.standard) return [['REVERSED_DIGITS', reversed(answer)]];
  return value.base === system.base ? [] : baseChangeSlips(value, system.base, answer);
}

function operationSlips({ calculation, performed = [] }: Problem): Attempt[] {
  const [first, ...later] = performed;
  const { word, base, output } = calculation;
  if (word) return later.length === 0 && output.format?.bits !== undefined ? wordSlips(first, word) : [];
  const [x, y] = first.operands;
  if (
    output.system.name === 'bcd' &&
    first.operation === '+' &&
    later.length === 0 &&
    isPlain(x) &&
    isPlain(y) &&
    x.isInteger() &&
    y.isInteger()
  ) {
    const uncorrected = BXCNumber.from(x.toString(10), 16).add(y.toString(10));
    return [['PLAIN_BINARY', uncorrected.toString(2)]];
  }
  if (output.system.base !== base || !output.system.standard) return [];
  // Each sum must take up the one before, or they are no rows of one sum.
  const isChain = performed.every(({ operation }) => operation === '+') && calculation.operations === performed.length;
  const operands: readonly Value[] = isChain
    ? [...first.operands, ...later.map((next) => next.operands[1])]
    : first.operands;
  const numbers = operands.filter((operand) => operand instanceof BXCNumber);
  const isPlainThroughout = operands.every(isPlain);
  const { answer } = calculation;
  const isWhole =
    later.length === 0 ||
    (isChain && isPlainThroughout && answer instanceof BXCNumber && BXCNumber.sum(numbers).equals(answer));
  if (!isWhole || !isPlain(x)) return [];
  if (['shift', '<<', '>>'].includes(first.operation) && y instanceof BXCNumber && y.abs().lessThan(100)) {
    return [['WRONG_DIRECTION', x.shift(first.operation === '>>' ? y : y.negate())]];
  }
  return isPlainThroughout ? columnSlips(first.operation, numbers) : [];
}

/** Slips in writing down a value that was found rightly. */
function finishingSlips({ calculation }: Problem, value: BXCNumber, answer: string): Attempt[] {
  const { system, format, precision } = calculation.output;
  if (!system.standard || format?.bits !== undefined) return [];
  const held = value.toBase(system.base);
  const cut = precision.isAsked && !precision.significant ? held.trunc(precision.digits) : undefined;
  const block = /\((\w+)\)/;
  return [
    ['NOT_ROUNDED', cut],
    ...[1, 2, 3].map(
      (times): Attempt => ['MISSED_REPEAT', block.test(answer) ? answer.replace(block, '$1'.repeat(times)) : undefined],
    ),
    [
      'LEFT_IN_DECIMAL',
      system.base !== 10 && value.terminates() && value.toBase(10).terminates() ? value.toString(10) : undefined,
    ],
    ['WRONG_SIGN', value.sign < 0 ? answer.slice(1) : undefined],
  ];
}

/** They may include the right answer, where a slip happens to do no harm. */
export function slipsOf(problem: Problem, answer: string): Slip[] {
  const { calculation, performed } = problem;
  const { system, format } = calculation.output;
  const value = calculation.answer;
  if (!performed || !(value instanceof BXCNumber) || !fitsOnPaper(value) || (format?.bits ?? 0) > MAX_PAPER_BITS)
    return [];
  const attempts = [
    ...(performed.length === 0 ? rewritingSlips(problem, problem.written ?? value, answer) : operationSlips(problem)),
    ...finishingSlips(problem, value, answer),
  ];
  const width = format?.bits === undefined ? 0 : answer.length;
  return attempts.flatMap(([mistake, result]) => {
    if (result === undefined || (result instanceof BXCNumber && !system.standard)) return [];
    return { mistake, answer: typeof result === 'string' ? result : result.toString(system.base).padStart(width, '0') };
  });
}
