// Finds what is unknown, and gives each numeral its digits and base.
import { BXCError } from '@bxc/arithmetic';
import { quote } from '@bxc/arithmetic/errors';
import { digitOf } from './numerals.ts';
import { MAX_DEGREE, tooLongError } from './polynomial.ts';
import type { NumeralLeaf } from './sides.ts';

/** A numeral of an equation. A base or a digit that is undefined is the unknown. */
export interface EquationNumeral {
  readonly body: string;
  readonly base: number | undefined;
  /** The most significant digit comes first. */
  readonly digits: readonly (number | undefined)[];
  readonly places: number;
}

export interface Unknown {
  readonly name: string;
  readonly kind: 'base' | 'digit';
  /** Whether the equation names it. If not, it is the base of every numeral with no mark. */
  readonly isNamed: boolean;
  readonly numerals: ReadonlyMap<NumeralLeaf, EquationNumeral>;
}

/**
 * Treats a final letter as an unknown base, as in `31x`, unless it is a digit of the base, a capital from A to F, or
 * occurs earlier in the numeral.
 */
function withLetterMark(leaf: NumeralLeaf, base: number): NumeralLeaf {
  const { body, mark } = leaf;
  const last = body.slice(-1);
  const isBase =
    mark === undefined &&
    body.length > 1 &&
    /[a-zG-Z]/.test(last) &&
    digitOf(last, base) === undefined &&
    !body.slice(0, -1).includes(last);
  return isBase ? { ...leaf, body: body.slice(0, -1), mark: last } : leaf;
}

function noUnknownError(): BXCError {
  return new BXCError(
    'INVALID_ARGUMENT',
    'This equation has no unknown base, as in 31x = 25, and no unknown digit, as in 1p2₆ = 56. To compare two numbers, write ==.',
  );
}

const symbolsOf = ({ body }: NumeralLeaf): string[] => [...body.replace('.', '')];

/** Returns each letter or "?" that is used as a base, or as a digit that its numeral's base does not have. */
export function unknownLetters(leaves: readonly NumeralLeaf[], defaultBase: number): string[] {
  if (leaves.some(({ body }: NumeralLeaf) => body.length > MAX_DEGREE + 1)) throw tooLongError();
  const marked = leaves.map((leaf: NumeralLeaf) => withLetterMark(leaf, defaultBase));
  const letters = new Set<string>();
  for (const leaf of marked) {
    const { mark = defaultBase } = leaf;
    if (typeof mark === 'string') letters.add(mark);
    const base = typeof mark === 'string' ? undefined : mark;
    for (const symbol of symbolsOf(leaf))
      if (!/\d/.test(symbol) && digitOf(symbol, base) === undefined) letters.add(symbol);
  }
  // Several capitals, as in 2A + B = 35, are digits of an unknown base.
  const areDigits =
    /^[A-Z]{2,}$/.test([...letters].join('')) && marked.every(({ mark }: NumeralLeaf) => mark === undefined);
  return areDigits ? [] : [...letters];
}

export function findUnknown(leaves: readonly NumeralLeaf[], defaultBase: number): Unknown {
  const letters = unknownLetters(leaves, defaultBase);
  if (letters.length > 1) {
    const names = letters.slice(0, 2).map(quote).join(' and ');
    throw new BXCError('INVALID_ARGUMENT', `An equation can have only one unknown, but this one has ${names}.`);
  }
  const marked = leaves.map((leaf: NumeralLeaf) => withLetterMark(leaf, defaultBase));
  const baseOf = ({ mark = defaultBase }: NumeralLeaf): number | undefined =>
    typeof mark === 'number' ? mark : undefined;
  const [letter] = letters;
  const kind = letter === undefined || marked.some(({ mark }: NumeralLeaf) => mark === letter) ? 'base' : 'digit';

  const numerals = marked.map((numeral: NumeralLeaf): EquationNumeral => {
    const { body, mark, position, isExponent, baseDependentText } = numeral;
    if (letter === undefined && baseDependentText !== undefined) {
      const message = `${quote(baseDependentText)} cannot be read in an unknown base. Write it in plain digits, or mark its base.`;
      throw new BXCError('INVALID_ARGUMENT', message, position);
    }
    const base = letter === undefined && mark === undefined && !isExponent ? undefined : baseOf(numeral);
    const digits = symbolsOf(numeral).map((symbol: string) => {
      const digit = digitOf(symbol, base);
      if (digit !== undefined || (symbol === letter && (kind === 'digit' || body === letter))) return digit;
      throw new BXCError('INVALID_DIGIT', `${quote(symbol)} is not a digit of base ${base}.`, position);
    });
    return { body, base, digits, places: body.includes('.') ? body.length - 1 - body.indexOf('.') : 0 };
  });
  // `2x + 3 = 7` and `x + 1 = 3` are algebra. A letter that is alone, or next to one digit, counts as the unknown only
  // with an explicit base mark.
  const isLetter = letter !== undefined && /[a-z]/i.test(letter);
  const showsUnknown = ({ base, digits, places }: EquationNumeral, i: number): boolean =>
    (kind === 'base' ? base === undefined : digits.includes(undefined)) &&
    (!isLetter || digits.length > 1 || places > 0 || marked[i].isMarkExplicit === true);
  if (!numerals.some(showsUnknown)) throw noUnknownError();
  return {
    name: letter ?? 'b',
    kind,
    isNamed: letter !== undefined,
    numerals: new Map(leaves.map((leaf: NumeralLeaf, i: number) => [leaf, numerals[i]])),
  };
}
