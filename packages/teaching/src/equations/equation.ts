// Explains an equation by the school method: expand by place value, collect terms, solve, and check each root.

import { BXCNumber } from '@bxc/arithmetic';
import {
  divideOutRoot,
  type EquationNumeral,
  multiplyPolynomials,
  type Polynomial,
  type Side,
  type SolvedEquation,
  valueOfNumeral,
} from '@bxc/calculator/equations';
import { message } from '../messages/equations.generated.ts';
import { type Message, textOf, type Wording } from '../messages/message.ts';
import { directWorking } from '../paper/direct.ts';
import type { CellRole, Working } from '../paper/explanation.ts';
import { Sheet } from '../paper/sheet.ts';
import { shorten } from '../paper/wording.ts';
import { bracketed, expansionOf, formatPolynomial, formatRatio, formatSide, withMinusSign } from './algebra.ts';

const MAX_EQUATION_DIGITS = 60;
const MAX_COEFFICIENTS = 16;

/** Returns the sentence for a line of the working, given the line as `left = right`. */
type LineSentence = (equation: string) => Message;

/** Writes `left = right` as a step, unless it would repeat the previous line. */
type LineWriter = (sentence: LineSentence, left: string, right: Message | string, role?: CellRole) => void;

const collectTerms: LineSentence = (equation) => message('equation.collect', { equation });

/** Splits off a list's last item, so that a message can put "and" or "or" before it. */
function listValues(items: string[]): { count: number; others: string; last: string } {
  return { count: items.length, others: items.slice(0, -1).join(', '), last: items[items.length - 1] };
}

function expandNumerals(sheet: Sheet, { unknown: { name, numerals } }: SolvedEquation): void {
  const seen = new Set<string>();
  const toExpand = [...numerals.values()].filter(
    ({ base, digits }: EquationNumeral) => digits.length > 1 && (base !== 10 || digits.includes(undefined)),
  );
  const table = toExpand.length > 0 ? sheet.addGrid('table', message('equation.caption.place-values')) : undefined;
  for (const numeral of toExpand) {
    const values = { numeral: numeral.body, base: String(numeral.base ?? name) };
    const key = `${values.numeral}_${values.base}`;
    if (seen.has(key)) continue;
    const [expansion, value] = [expansionOf(numeral, name), formatRatio(valueOfNumeral(numeral), name)];
    [message('equation.label.numeral', values), '=', expansion, '='].map((text: Message | string, column: number) =>
      table?.write(seen.size, column, text, text === '=' ? 'symbol' : 'label'),
    );
    table?.write(seen.size, 4, value, 'work');
    seen.add(key);
    sheet.addStep(message('equation.expand', { ...values, expansion, value }));
  }
}

/** Makes the leading coefficient positive, and optionally divides by the coefficients' common factor. */
function normalisePolynomial(polynomial: Polynomial, removesCommonFactor: boolean): Polynomial {
  const commonFactor = removesCommonFactor
    ? polynomial.reduce((a: BXCNumber, coefficient: bigint) => a.gcd(coefficient), BXCNumber.from(0)).toBigInt()
    : 1n;
  return polynomial.map(
    (coefficient: bigint) => coefficient / (polynomial[polynomial.length - 1] < 0n ? -commonFactor : commonFactor),
  );
}

/** Writes the steps that solve the equation. Returns the roots that they reach, including fractions. */
function findRoots(
  sheet: Sheet,
  writeLine: LineWriter,
  { difference, roots: everyRoot, unknown: { name, kind } }: SolvedEquation,
): BXCNumber[] {
  const formatTerms = (polynomial: Polynomial): string => formatPolynomial(polynomial, name);
  const rootOf = ([constant, slope]: Polynomial): BXCNumber => BXCNumber.from(-constant).divide(slope);
  let collected = normalisePolynomial(difference, false);
  let roots = everyRoot;
  const lowestExponent = collected.findIndex((coefficient: bigint) => coefficient !== 0n);
  if (kind === 'base' && lowestExponent > 0 && lowestExponent < collected.length - 1) {
    writeLine(collectTerms, formatTerms(collected), '0');
    const power = formatTerms([...collected.slice(0, lowestExponent), 1n]);
    [collected, roots] = [collected.slice(lowestExponent), roots.filter((root: number) => root !== 0)];
    writeLine(
      (equation) => message('equation.divide-by-power', { divisor: power, equation }),
      formatTerms(collected),
      '0',
    );
  }
  if (collected.length === 2) {
    writeLine(collectTerms, formatTerms([0n, collected[1]]), withMinusSign(-collected[0]));
    const root = rootOf(collected);
    writeLine(
      (equation) => message('equation.divide', { divisor: String(collected[1]), equation }),
      name,
      formatRoot(root),
      'result',
    );
    return [root];
  }
  writeLine(collectTerms, formatTerms(collected), '0');
  let cofactor = normalisePolynomial(collected, true);
  writeLine((equation) => message('equation.divide-by-common-factor', { equation }), formatTerms(cofactor), '0');
  if (roots.length === 0) {
    sheet.addStep(message('equation.no-whole-root', { constant: withMinusSign(cofactor[0]) }));
    return [];
  }
  const factors: string[] = [];
  for (const root of [...roots].sort((a: number, b: number) => Math.abs(a) - Math.abs(b))) {
    cofactor = divideOutRoot(cofactor, root);
    factors.push(bracketed(formatTerms([BigInt(-root), 1n])));
  }
  if (collected.length > 3) sheet.addStep(message('equation.try-divisors', listValues(roots.map(withMinusSign))));
  writeLine(
    (equation) => message('equation.factorise', { equation }),
    factors.join('') + (cofactor.length > 1 ? `(${formatTerms(cofactor)})` : ''),
    '0',
  );
  const foundRoots = roots.map((root: number) => BXCNumber.from(root));
  if (cofactor.length === 2 && !foundRoots.some((root: BXCNumber) => root.equals(rootOf(cofactor))))
    foundRoots.push(rootOf(cofactor));
  const { count, others, last } = listValues(foundRoots.map(formatRoot));
  writeLine(
    () =>
      message(cofactor.length > 2 ? 'equation.no-other-root' : 'equation.zero-factor', { name, count, others, last }),
    name,
    count === 1 ? last : message('equation.label.roots', { others, last }),
    'result',
  );
  return foundRoots;
}

const formatRoot = (root: BXCNumber): string =>
  withMinusSign(root.isInteger() ? `${root}` : `${root.numerator}/${root.denominator}`);

/** Returns the sentence that keeps a root as a solution, or says why it is rejected. */
function judgeRoot({ solution, unknown: { kind }, range: [min, max] }: SolvedEquation, value: BXCNumber): Message {
  const root = formatRoot(value);
  if (solution.solutions.some((kept: number) => value.equals(kept)))
    return kind === 'base'
      ? message('equation.keep-base', { root })
      : message('equation.keep-digit', { root, base: max + 1 });
  if (!value.isInteger()) return message('equation.reject-fraction', { root, kind });
  if (kind === 'digit' && (value.sign < 0 || value.greaterThan(max)))
    return message('equation.reject-digit', { root, base: max + 1, max: String(max) });
  if (value.lessThan(min))
    return min > 2 || value.sign > 0
      ? message('equation.reject-small-base', { root, digit: String(min - 1) })
      : message('equation.reject-base-below-two', { root });
  return message(value.greaterThan(max) ? 'equation.reject-large-base' : 'equation.reject-undefined', { root });
}

/** Returns a message that states the solutions. In English, `equation.result` is the same as the solver's own text. */
function stateSolutions(
  code: 'equation.result' | 'equation.conclusion' | 'equation.too-long',
  { solution: { solutions, isEndless }, unknown: { name, kind, isNamed }, reachedSearchLimit }: SolvedEquation,
): Message {
  let found = solutions.length === 2 ? 'two' : 'list';
  if (solutions.length === 0) found = reachedSearchLimit ? 'noneWithinLimit' : 'none';
  else if (isEndless) found = 'endless';
  return message(code, {
    found,
    kind: isNamed ? kind : 'unnamedBase',
    name,
    solutions: solutions.join(', '),
    first: String(solutions[0] ?? ''),
    last: String(solutions.at(-1) ?? ''),
  });
}

export function equationWorking(title: string, solved: SolvedEquation, wording: Wording): Working {
  const result = textOf(stateSolutions('equation.result', solved), wording);
  const { unknown, sides, values, difference, range } = solved;
  const { name, kind, numerals } = unknown;
  const digitCount = [...numerals.values()].reduce(
    (count: number, { digits }: EquationNumeral) => count + digits.length,
    0,
  );
  const [left, right] = [
    multiplyPolynomials(values[0][0], values[1][1]),
    multiplyPolynomials(values[1][0], values[0][1]),
  ];
  if (digitCount > MAX_EQUATION_DIGITS || Math.max(left.length, right.length) > MAX_COEFFICIENTS) {
    return directWorking(shorten(title), 10, result, true, stateSolutions('equation.too-long', solved), wording);
  }
  const sheet = new Sheet(title, 10, { wording });
  const table = sheet.addGrid('table');
  const lines: string[] = [];
  const writeLine: LineWriter = (sentence, leftText, rightText, role = 'work'): void => {
    const text = `${leftText} = ${textOf(rightText, wording)}`;
    if (text === lines.at(-1)) return;
    table.write(lines.length, 0, leftText, 'label');
    table.write(lines.length, 1, '=', 'symbol');
    table.write(lines.length, 2, rightText, rightText === '0' && role === 'work' ? 'label' : role);
    lines.push(text);
    sheet.addStep(sentence(text));
  };

  if (!unknown.isNamed) sheet.addStep(message('equation.name-base', { name }));
  expandNumerals(sheet, solved);
  const [leftText, rightText] = sides.map((side: Side) =>
    formatSide(side, (token) => formatRatio(valueOfNumeral(numerals.get(token) as EquationNumeral), name)),
  );
  writeLine((equation) => message('equation.in-decimal', { equation }), leftText, rightText, 'operand');
  const hasRoot = sides.some((side: Side) => side.kind === '√');
  writeLine(
    (equation) => message(hasRoot ? 'equation.square' : 'equation.simplify', { equation }),
    formatRatio(values[0], name),
    formatRatio(values[1], name),
  );
  writeLine(
    (equation) => message('equation.cross-multiply', { equation }),
    formatPolynomial(left, name),
    formatPolynomial(right, name),
  );
  if (difference.length === 0) {
    sheet.addStep(
      kind === 'base'
        ? message('equation.any-base', { name, min: String(range[0]) })
        : message('equation.any-digit', { name }),
    );
  } else if (difference.length === 1) sheet.addStep(message('equation.never-equal', { name }));
  else for (const root of findRoots(sheet, writeLine, solved)) sheet.addStep(judgeRoot(solved, root));
  sheet.addStep(stateSolutions('equation.conclusion', solved));
  return sheet.finish(kind === 'base' ? 'unknown-base' : 'missing-digit', result);
}
