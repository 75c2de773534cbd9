// Simulates the mistakes that belong to a particular method, such as complements, and not to its operation.
import { BXCNumber } from '@bxc/arithmetic';
import { format } from '@bxc/convert';
import { type PrimeCount, primeCounts } from '../../bases/factorial-zeros.ts';
import { isSubtractivePair, romanGroups, romanValue } from '../../bases/roman.ts';
import type { Problem } from '../../lesson/problem.ts';
import { factorialAndBase } from '../../lesson/shortcuts.ts';
import { type ExamFloat, examFloatOf, examPattern } from '../../machine/float-arithmetic.ts';
import { digitsOf } from '../../paper/digits.ts';
import type { Method, Working } from '../../paper/explanation.ts';
import { type SlipResult, withoutInnerZeros } from './columns.ts';

type SlipFinder = (problem: Problem, value: BXCNumber, working: Working) => SlipResult[];

function complementSlips(
  { performed, calculation }: Problem,
  value: BXCNumber,
  { method, grids }: Working,
): SlipResult[] {
  if (calculation.word || performed?.length !== 1) return [];
  const carryValue = BXCNumber.from(1, value.base).shift(grids[0].cells.filter(({ row }): boolean => row === 0).length);
  const oneTooSmall = value.subtract(1);
  if (method === 'reduced-complement')
    return value.sign > 0
      ? [
          ['LOST_END_CARRY', oneTooSmall],
          ['KEPT_CARRY', oneTooSmall.add(carryValue)],
        ]
      : [];
  // A negative difference is complemented twice, and the 1 can be missed either time.
  return [
    ['MISSED_ADD_ONE', oneTooSmall],
    value.sign < 0 ? ['MISSED_ADD_ONE', value.add(1)] : ['KEPT_CARRY', value.add(carryValue)],
  ];
}

/** The working's result is the Roman numeral if the task is to write one, and a number if it is to read one. */
function romanSlips({ calculation }: Problem, value: BXCNumber, { result }: Working): SlipResult[] {
  const numeral = format(value, 'roman');
  if (result !== numeral) {
    const total = BXCNumber.sum([...numeral].map(romanValue));
    return calculation.output.system.standard ? [['ADDED_EVERY_LETTER', total]] : [];
  }
  const asRepeatedLetters = (pair: string): string => format(romanValue(pair) - romanValue(pair[0]), 'roman') + pair[0];
  const groups = romanGroups(numeral);
  const respellPairs = (change: (pair: string) => string): string =>
    groups.map((group: string): string => (isSubtractivePair(group) ? change(group) : group)).join('');
  return [
    ['FOUR_IN_A_ROW', respellPairs(asRepeatedLetters)],
    ['SWAPPED_PAIR', respellPairs(([small, large]: string): string => large + small)],
  ];
}

/** The working's result is the decimal value if the task is to decode, and the code if it is to encode. */
function excessSlips(_: Problem, value: BXCNumber, { result }: Working): SlipResult[] {
  if (result !== value.toString(10)) return [['NO_EXCESS', format(value, 'bcd')]];
  return [
    [
      'NO_EXCESS',
      digitsOf(value.toBase(10))
        .whole.map((digit: number): number => digit + 3)
        .join(''),
    ],
  ];
}

function factorialZeroSlips(problem: Problem): SlipResult[] {
  const [n, base] = factorialAndBase(problem) as [number, number];
  const minZeros = (counts: PrimeCount[], zerosFrom: (count: PrimeCount) => number): string =>
    `${Math.min(...counts.map((count: PrimeCount): number => Math.floor(zerosFrom(count))))}`;
  const counts = primeCounts(n, base);
  const zeros = ({ total, exponentInBase }: PrimeCount): number => total / exponentInBase;
  return [
    [
      'MISSED_HIGHER_POWERS',
      minZeros(counts, ({ multiples, exponentInBase }: PrimeCount): number => multiples[0] / exponentInBase),
    ],
    ['MISSED_REPEATED_PRIME', minZeros(counts, ({ total }: PrimeCount): number => total)],
    ...counts.map((count: PrimeCount): SlipResult => ['WRONG_PRIME', minZeros([count], zeros)]),
    ['WRONG_BASE', minZeros(primeCounts(n, 10), zeros)],
  ];
}

/** Returns the slips of leaving the exponent unchanged, and of changing it in the wrong direction. */
function normalisingSlips({ source, calculation }: Problem, _: BXCNumber, { result }: Working): SlipResult[] {
  const [before, after] = [source?.text ?? result, result].map(
    (text: string): ExamFloat => examFloatOf(text, calculation.output.to),
  );
  return [before.exponent, 2 * before.exponent - after.exponent].map(
    (exponent: number): SlipResult => ['WRONG_EXPONENT', examPattern({ ...after, exponent })],
  );
}

function floatSumSlips({ performed = [], calculation }: Problem, _: BXCNumber, { result }: Working): SlipResult[] {
  const { to } = calculation.output;
  const [x, y] = performed[0].operands.map((term): ExamFloat => examFloatOf(format(term as BXCNumber, to), to));
  const [sum, exponent] = [examFloatOf(result, to), Math.max(x.exponent, y.exponent)];
  const { length } = sum.mantissa;
  const mantissa = BXCNumber.from(x.mantissa, 2).add(y.mantissa).asUintN(length).toString().padStart(length, '0');
  return [
    ['WRONG_EXPONENT', examPattern({ ...sum, exponent })],
    ['UNALIGNED_EXPONENTS', x.exponent === y.exponent ? undefined : examPattern({ ...sum, mantissa, exponent })],
  ];
}

const SLIP_FINDERS: Readonly<Partial<Record<Method, SlipFinder>>> = {
  complement: complementSlips,
  'reduced-complement': complementSlips,
  roman: romanSlips,
  'excess-3': excessSlips,
  'expanded-notation': ({ calculation }: Problem, value: BXCNumber): SlipResult[] =>
    calculation.operations > 0 ? [withoutInnerZeros(value.toBase(calculation.output.system.base))] : [],
  'factorial-zeros': factorialZeroSlips,
  normalising: normalisingSlips,
  'float-addition': floatSumSlips,
};

/** Returns the slips for the method of the last working, which is the one that reaches the answer. */
export function methodSlips(problem: Problem, value: BXCNumber, lastWorking: Working): SlipResult[] {
  return SLIP_FINDERS[lastWorking.method]?.(problem, value, lastWorking) ?? [];
}
