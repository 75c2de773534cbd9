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
import { directWorking } from '../paper/direct.ts';
import type { CellRole, Working } from '../paper/explanation.ts';
import { Sheet } from '../paper/sheet.ts';
import { shorten } from '../paper/wording.ts';
import { bracketed, expansionOf, formatPolynomial, formatRatio, formatSide, withMinusSign } from './algebra.ts';

const MAX_EQUATION_DIGITS = 60;
const MAX_COEFFICIENTS = 16;

/** Writes `left = right` as a step that `action` describes, unless it would repeat the previous line. */
type LineWriter = (action: string, left: string, right: string, role?: CellRole) => void;

function expandNumerals(sheet: Sheet, { unknown: { name, numerals } }: SolvedEquation): void {
  const seen = new Set<string>();
  const toExpand = [...numerals.values()].filter(
    ({ base, digits }: EquationNumeral) => digits.length > 1 && (base !== 10 || digits.includes(undefined)),
  );
  const table = toExpand.length > 0 ? sheet.addGrid('table', 'Place values') : undefined;
  for (const numeral of toExpand) {
    const label = `${numeral.body} in base ${numeral.base ?? name}`;
    if (seen.has(label)) continue;
    const [expansion, value] = [expansionOf(numeral, name), formatRatio(valueOfNumeral(numeral), name)];
    [label, '=', expansion, '='].map((text: string, column: number) =>
      table?.write(seen.size, column, text, text === '=' ? 'symbol' : 'label'),
    );
    table?.write(seen.size, 4, value, 'work');
    seen.add(label);
    sheet.addStep(`Expand by place value: ${label} is ${expansion} = ${value}.`);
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
    writeLine('Collect the terms', formatTerms(collected), '0');
    const power = formatTerms([...collected.slice(0, lowestExponent), 1n]);
    [collected, roots] = [collected.slice(lowestExponent), roots.filter((root: number) => root !== 0)];
    writeLine(`Divide by ${power}, which is not 0`, formatTerms(collected), '0');
  }
  if (collected.length === 2) {
    writeLine('Collect the terms', formatTerms([0n, collected[1]]), withMinusSign(-collected[0]));
    const root = rootOf(collected);
    writeLine(`Divide by ${collected[1]}`, name, formatRoot(root), 'result');
    return [root];
  }
  writeLine('Collect the terms', formatTerms(collected), '0');
  let cofactor = normalisePolynomial(collected, true);
  writeLine('Divide by the common factor', formatTerms(cofactor), '0');
  if (roots.length === 0) {
    sheet.addStep(`A whole root would divide ${withMinusSign(cofactor[0])}, and no divisor up to 2²⁰ is one.`);
    return [];
  }
  const factors: string[] = [];
  for (const root of [...roots].sort((a: number, b: number) => Math.abs(a) - Math.abs(b))) {
    cofactor = divideOutRoot(cofactor, root);
    factors.push(bracketed(formatTerms([BigInt(-root), 1n])));
  }
  if (collected.length > 3)
    sheet.addStep(
      `Try the divisors of the last term: ${roots.map(withMinusSign).join(' and ')} ${roots.length > 1 ? 'make' : 'makes'} the left side 0.`,
    );
  writeLine('Factorise', factors.join('') + (cofactor.length > 1 ? `(${formatTerms(cofactor)})` : ''), '0');
  const foundRoots = roots.map((root: number) => BXCNumber.from(root));
  if (cofactor.length === 2 && !foundRoots.some((root: BXCNumber) => root.equals(rootOf(cofactor))))
    foundRoots.push(rootOf(cofactor));
  writeLine(
    cofactor.length > 2 ? 'The last factor gives no other whole root' : 'One of the factors is 0',
    name,
    foundRoots.map(formatRoot).join(' or '),
    'result',
  );
  return foundRoots;
}

const formatRoot = (root: BXCNumber): string =>
  withMinusSign(root.isInteger() ? `${root}` : `${root.numerator}/${root.denominator}`);

function rejectionReason({ unknown: { kind }, range: [min, max] }: SolvedEquation, root: BXCNumber): string {
  if (!root.isInteger()) return `a ${kind} is a whole number`;
  if (kind === 'digit' && (root.sign < 0 || root.greaterThan(max)))
    return `a digit of base ${max + 1} is from 0 to ${max}`;
  if (root.lessThan(min))
    return min > 2 || root.sign > 0
      ? `a base must be greater than every digit, and here ${min - 1} is one`
      : 'a base is 2 or more';
  return root.greaterThan(max)
    ? 'a base is sought only up to 2²⁰'
    : 'it divides by zero, or makes a square root negative';
}

export function equationWorking(title: string, solved: SolvedEquation): Working {
  const { solution, unknown, sides, values, difference, range } = solved;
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
    return directWorking(
      shorten(title),
      10,
      solution.text,
      true,
      `This is too long to work on paper: ${solution.text}.`,
    );
  }
  const sheet = new Sheet(title, 10);
  const table = sheet.addGrid('table');
  const lines: string[] = [];
  const writeLine: LineWriter = (action, leftText, rightText, role = 'work'): void => {
    const text = `${leftText} = ${rightText}`;
    if (text === lines.at(-1)) return;
    table.write(lines.length, 0, leftText, 'label');
    table.write(lines.length, 1, '=', 'symbol');
    table.write(lines.length, 2, rightText, rightText === '0' && role === 'work' ? 'label' : role);
    lines.push(text);
    sheet.addStep(`${action}: ${text}.`);
  };

  if (!unknown.isNamed) sheet.addStep(`Call the base ${name}.`);
  expandNumerals(sheet, solved);
  const [leftText, rightText] = sides.map((side: Side) =>
    formatSide(side, (token) => formatRatio(valueOfNumeral(numerals.get(token) as EquationNumeral), name)),
  );
  writeLine('In decimal, the equation is', leftText, rightText, 'operand');
  writeLine(
    sides.some((side: Side) => side.kind === '√') ? 'Square both sides' : 'Work out each side',
    formatRatio(values[0], name),
    formatRatio(values[1], name),
  );
  writeLine('Multiply across, to clear the fractions', formatPolynomial(left, name), formatPolynomial(right, name));
  if (difference.length === 0) {
    const rangeSentence =
      kind === 'base'
        ? `It must still be greater than every digit, so it is at least ${range[0]}`
        : 'It must still be a digit of its base';
    sheet.addStep(`The two sides are the same, whatever ${name} is. ${rangeSentence}.`);
  } else if (difference.length === 1) sheet.addStep(`The two sides always differ, whatever ${name} is.`);
  else {
    for (const root of findRoots(sheet, writeLine, solved)) {
      const reasonKept = kind === 'base' ? 'is greater than every digit' : `is a digit of base ${range[1] + 1}`;
      const isKept = solution.solutions.some((value: number) => root.equals(value));
      sheet.addStep(
        isKept ? `Keep ${root}, which ${reasonKept}.` : `Reject ${formatRoot(root)}: ${rejectionReason(solved, root)}.`,
      );
    }
  }
  sheet.addStep(`So ${solution.text}.`);
  return sheet.finish(kind === 'base' ? 'unknown-base' : 'missing-digit', solution.text);
}
