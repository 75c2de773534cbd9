// Each side is a ratio of polynomials in the unknown. Cross-multiplying leaves one polynomial, whose whole roots are tried.
import { BXCError } from '@bxc/arithmetic';
import { describe, divisionByZero } from '@bxc/arithmetic/errors';
import { MAX_NUMERIC_BASE } from '@bxc/arithmetic/limits';
import { programming } from '../habits/programs.ts';
import { withoutComment } from '../syntax/equation-sign.ts';
import { Numerals } from '../syntax/numerals.ts';
import { PatternReader } from './numerals.ts';
import {
  abs,
  addPolynomials,
  integerRoots,
  MAX_DEGREE,
  multiplyPolynomials,
  type Polynomial,
  type Ratio,
  ratio,
  rootBound,
  tooLongError,
  trimZeros,
  valueAt,
} from './polynomial.ts';
import { leavesOf, parseSides, type Side } from './sides.ts';
import { type EquationNumeral, findUnknown, type Unknown, unknownLetters } from './unknown.ts';

/** The options of `solve`. */
export interface SolveOptions {
  /** The base of a numeral with no mark, unless that base is itself the unknown. The default is 10. */
  base?: number | string;
}

/** The result of `solve`. */
export interface Solution {
  /** The unknown's letter, or `b` if it is the base of every numeral with no mark. */
  unknown: string;
  /** Whether the unknown is a base or a digit. */
  kind: 'base' | 'digit';
  /** The values that make the equation true, in ascending order. */
  solutions: number[];
  /** Whether every base above the last solution is one too. */
  isEndless: boolean;
  /** The answer in words, with its numbers in decimal: `base x = 8`. */
  text: string;
}

/** A solution, with the intermediate results that a worked solution shows. */
export interface SolvedEquation {
  readonly solution: Solution;
  readonly unknown: Unknown;
  readonly sides: readonly [Side, Side];
  /** The base of a numeral with no mark. */
  readonly base: number;
  /** Both sides, squared if one is a root. */
  readonly values: readonly [Ratio, Ratio];
  /** The left side minus the right, after cross-multiplying. */
  readonly difference: Polynomial;
  readonly roots: readonly number[];
  /** The minimum and maximum of the unknown that the digits allow. */
  readonly range: readonly [number, number];
  /** Whether a root may lie beyond the largest base that was searched. */
  readonly reachedSearchLimit: boolean;
}

const UNKNOWN: Polynomial = [0n, 1n];

export function valueOfNumeral({ base, digits, places }: EquationNumeral): Ratio {
  const toPolynomial = (value: number | undefined): Polynomial =>
    value === undefined ? UNKNOWN : trimZeros([BigInt(value)]);
  const numerator = digits.reduce(
    (sum: Polynomial, digit: number | undefined) =>
      addPolynomials(multiplyPolynomials(sum, toPolynomial(base)), toPolynomial(digit)),
    [],
  );
  return ratio(numerator, base === undefined ? [...new Array(places).fill(0n), 1n] : [BigInt(base) ** BigInt(places)]);
}

const product = ([a, b]: Ratio, [c, d]: Ratio): Ratio => ratio(multiplyPolynomials(a, c), multiplyPolynomials(b, d));

/** Returns the value of a side, and appends to `divisors` each polynomial that must not be zero. */
function valueOfSide(side: Side, unknown: Unknown, divisors: Polynomial[]): Ratio {
  const valueOfPart = (part: Side): Ratio => valueOfSide(part, unknown, divisors);
  const inverse = ([numerator, denominator]: Ratio): Ratio => {
    if (numerator.length === 0) throw new BXCError('DIVISION_BY_ZERO', divisionByZero().message, side.position);
    divisors.push(numerator);
    return [denominator, numerator];
  };
  if (side.kind === 'numeral') return valueOfNumeral(unknown.numerals.get(side) as EquationNumeral);
  if (side.kind === '√')
    throw new BXCError(
      'INVALID_ARGUMENT',
      'In an equation, a square root must be alone on its side of the equals sign.',
      side.position,
    );
  if ('inner' in side) return product([[side.kind === 'negate' ? -1n : 1n], [1n]], valueOfPart(side.inner));
  const [x, y] = [valueOfPart(side.left), valueOfPart(side.right)];
  if (side.kind === '*' || side.kind === '/') return product(x, side.kind === '*' ? y : inverse(y));
  if (side.kind !== '^')
    return ratio(
      addPolynomials(multiplyPolynomials(x[0], y[1]), multiplyPolynomials(y[0], x[1]), side.kind === '+' ? 1n : -1n),
      multiplyPolynomials(x[1], y[1]),
    );
  const [[numerator = 0n], [denominator]] = y;
  if (y[0].length > 1 || y[1].length > 1 || numerator % denominator !== 0n) {
    throw new BXCError('INVALID_ARGUMENT', 'In an equation, an exponent must be a known whole number.', side.position);
  }
  const exponent = numerator / denominator;
  if (abs(exponent) > MAX_DEGREE) throw tooLongError();
  return new Array<Ratio>(Number(abs(exponent))).fill(exponent < 0n ? inverse(x) : x).reduce(product, [[1n], [1n]]);
}

function describeSolutions(
  { name, kind, isNamed }: Unknown,
  solutions: readonly number[],
  isEndless: boolean,
  reachedSearchLimit: boolean,
): string {
  if (solutions.length === 0) return `no ${kind}${reachedSearchLimit ? ' up to 2^20' : ''} makes this true`;
  const prefix = isNamed ? `${kind} ${name} = ` : 'base ';
  const last = solutions[solutions.length - 1];
  const list = [...solutions.slice(0, -1), isEndless ? `${last} or any above` : last];
  return prefix + list.join(isEndless || list.length > 2 ? ', ' : ' or ');
}

/**
 * Any letter may be the unknown, as h is in `0C8h = 200`. Only if that gives several unknowns, as in `0C8h = 310x`, are
 * the numerals that an expression can read taken at that value.
 */
function readSides(source: string, numerals: Numerals): [Side, Side] {
  const lettersOf = (sides: Side[]): string[] => unknownLetters(sides.flatMap(leavesOf), numerals.system.base);
  const sides = parseSides(source, new PatternReader(numerals, false));
  if (lettersOf(sides).length <= 1) return sides;
  const reader = new PatternReader(numerals, true);
  const withLiterals = parseSides(source, reader);
  // In `24b + 11b = 35n`, b cannot be the unknown in one numeral and mean binary in another.
  const isUsedTwice = (letter: string): boolean =>
    reader.literals.some((text) => text.replace(/^0[box]/, '').includes(letter));
  const letters = lettersOf(withLiterals);
  return letters.length > 1 || letters.some(isUsedTwice) ? sides : withLiterals;
}

export function solveInDetail(equation: string, options: SolveOptions = {}): SolvedEquation {
  if (typeof equation !== 'string')
    throw new BXCError('INVALID_ARGUMENT', `The equation must be a string, not ${describe(equation)}.`);
  if (typeof options !== 'object' || options === null)
    throw new BXCError('INVALID_ARGUMENT', 'The options must be an object, such as { base: 16 }.');
  const numeralSyntax = Numerals.of(options.base ?? 10);
  const { system } = numeralSyntax;
  if (!system.standard)
    throw new BXCError(
      'INVALID_BASE',
      `Equations need a base with the standard digits, so ${system.name} cannot be used.`,
    );
  const { sides, unknown } = readEquation(withoutComment(equation), numeralSyntax);

  const divisors: Polynomial[] = [];
  const unsquared = sides.map((side: Side) => valueOfSide(side.kind === '√' ? side.inner : side, unknown, divisors));
  const hasRoot = sides.some(({ kind }: Side) => kind === '√');
  // Squaring adds false solutions, so both sides must be checked to be non-negative.
  const signPolynomials = hasRoot
    ? unsquared.map(([numerator, denominator]: Ratio) => multiplyPolynomials(numerator, denominator))
    : [];
  const [left, right] = unsquared.map((value: Ratio, i: number) =>
    hasRoot && sides[i].kind !== '√' ? product(value, value) : value,
  );
  const difference = addPolynomials(
    multiplyPolynomials(left[0], right[1]),
    multiplyPolynomials(right[0], left[1]),
    -1n,
  );

  const numerals = [...unknown.numerals.values()];
  const range: [number, number] =
    unknown.kind === 'base'
      ? [
          numerals.reduce(
            (minimum: number, { base, digits }: EquationNumeral) =>
              base ? minimum : Math.max(minimum, 1 + Math.max(...(digits as number[]))),
            2,
          ),
          MAX_NUMERIC_BASE,
        ]
      : [
          0,
          Math.min(
            ...numerals.map(({ base = 0, digits }: EquationNumeral) =>
              digits.includes(undefined) ? base - 1 : MAX_NUMERIC_BASE,
            ),
          ),
        ];
  const isAllowed = (x: number): boolean =>
    x >= range[0] &&
    x <= range[1] &&
    divisors.every((p: Polynomial) => valueAt(p, x) !== 0n) &&
    signPolynomials.every((p: Polynomial) => valueAt(p, x) >= 0n);
  const roots = integerRoots(difference, MAX_NUMERIC_BASE);
  let solutions = roots.filter(isAllowed);
  let isEndless = false;
  if (difference.length === 0) {
    // The equation is an identity. Beyond the largest root of the divisors and signs, every base behaves alike.
    const last =
      unknown.kind === 'digit'
        ? range[1]
        : Math.max(
            range[0],
            ...[...divisors, ...signPolynomials].map((p: Polynomial) => 1 + rootBound(p, range[1] - 1)),
          );
    if (last * [...divisors, ...signPolynomials].flat().length > 16 * MAX_NUMERIC_BASE) throw tooLongError();
    solutions = Array.from({ length: last + 1 }, (_, x) => x).filter(isAllowed);
    isEndless = unknown.kind === 'base' && solutions.at(-1) === last;
    while (isEndless && solutions.at(-2) === solutions[solutions.length - 1] - 1) solutions.pop();
  }
  const reachedSearchLimit = unknown.kind === 'base' && rootBound(difference, MAX_NUMERIC_BASE) === MAX_NUMERIC_BASE;
  const solution = {
    unknown: unknown.name,
    kind: unknown.kind,
    solutions,
    isEndless,
    text: describeSolutions(unknown, solutions, isEndless, reachedSearchLimit),
  };
  return {
    solution,
    unknown,
    sides,
    base: system.base,
    values: [left, right],
    difference,
    roots,
    range,
    reachedSearchLimit,
  };
}

/**
 * Returns the bases or digits that make an equation true.
 *
 * @param equation Two sides around `=`. The unknown is a letter or `?`. With neither, it is the base of every numeral
 * that has no mark.
 * @throws {BXCError} `SYNTAX` if a side is malformed or has an operator other than `+ - * / ^ √` and percentages.
 * `INVALID_ARGUMENT` if there is no unknown or more than one, an exponent is not a known integer, or a root is not a
 * whole side. `INVALID_BASE` for a bad `base` or base mark. `INVALID_DIGIT` or `INVALID_NUMERAL` for a misspelled
 * numeral. `DIVISION_BY_ZERO` if a divisor is always zero. `LIMIT_EXCEEDED` if a side is too long.
 * @example
 * solve('31x = 25').solutions; // → [8]
 * solve('1p2₆ = 56').text; // → digit p = 3
 * solve('2x + 3 = 7'); // → throws INVALID_ARGUMENT
 */
export function solve(equation: string, options?: SolveOptions): Solution {
  return solveInDetail(equation, options).solution;
}

/** A definition such as `f(x) = x^2` looks like an equation, and is told apart only when it cannot be read as one. */
function readEquation(equation: string, numerals: Numerals): { sides: readonly [Side, Side]; unknown: Unknown } {
  try {
    const sides = readSides(equation, numerals);
    return { sides, unknown: findUnknown(sides.flatMap(leavesOf), numerals.system.base) };
  } catch (error) {
    const habit = error instanceof BXCError && programming(equation);
    throw habit ? new BXCError(error.code, habit.message, habit.position) : error;
  }
}
