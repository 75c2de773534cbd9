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
  const carry = BXCNumber.from(1, value.base).shift(grids[0].cells.filter(({ row }): boolean => row === 0).length);
  const short = value.subtract(1);
  if (method === 'reduced-complement')
    return value.sign > 0
      ? [
          ['LOST_END_CARRY', short],
          ['KEPT_CARRY', short.add(carry)],
        ]
      : [];
  // A negative difference is complemented twice, and the 1 can be missed either time.
  return [
    ['MISSED_ADD_ONE', short],
    value.sign < 0 ? ['MISSED_ADD_ONE', value.add(1)] : ['KEPT_CARRY', value.add(carry)],
  ];
}

function romanSlips({ calculation }: Problem, value: BXCNumber, { result }: Working): SlipResult[] {
  const numeral = format(value, 'roman');
  if (result !== numeral) {
    const total = BXCNumber.sum([...numeral].map(romanValue));
    return calculation.output.system.standard ? [['ADDED_EVERY_LETTER', total]] : [];
  }
  const added = (pair: string): string => format(romanValue(pair) - romanValue(pair[0]), 'roman') + pair[0];
  const groups = romanGroups(numeral);
  const respelt = (change: (pair: string) => string): string =>
    groups.map((group: string): string => (isSubtractivePair(group) ? change(group) : group)).join('');
  return [
    ['FOUR_IN_A_ROW', respelt(added)],
    ['SWAPPED_PAIR', respelt(([small, large]: string): string => large + small)],
  ];
}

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

function zeroSlips(problem: Problem): SlipResult[] {
  const [n, base] = factorialAndBase(problem) as [number, number];
  const least = (counts: PrimeCount[], supply: (count: PrimeCount) => number): string =>
    `${Math.min(...counts.map((count: PrimeCount): number => Math.floor(supply(count))))}`;
  const counts = primeCounts(n, base);
  const zeros = ({ total, needed }: PrimeCount): number => total / needed;
  return [
    ['MISSED_HIGHER_POWERS', least(counts, ({ multiples, needed }: PrimeCount): number => multiples[0] / needed)],
    ['MISSED_REPEATED_PRIME', least(counts, ({ total }: PrimeCount): number => total)],
    ...counts.map((count: PrimeCount): SlipResult => ['WRONG_PRIME', least([count], zeros)]),
    ['WRONG_BASE', least(primeCounts(n, 10), zeros)],
  ];
}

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

const SLIPS: Readonly<Partial<Record<Method, SlipFinder>>> = {
  complement: complementSlips,
  'reduced-complement': complementSlips,
  roman: romanSlips,
  'excess-3': excessSlips,
  'expanded-notation': ({ calculation }: Problem, value: BXCNumber): SlipResult[] =>
    calculation.operations > 0 ? [withoutInnerZeros(value.toBase(calculation.output.system.base))] : [],
  'factorial-zeros': zeroSlips,
  normalising: normalisingSlips,
  'float-addition': floatSumSlips,
};

/** Returns the slips for the method of the last working, which is the one that reaches the answer. */
export function methodSlips(problem: Problem, value: BXCNumber, last: Working): SlipResult[] {
  return SLIPS[last.method]?.(problem, value, last) ?? [];
}
