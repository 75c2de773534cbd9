// Finds what is unknown, and gives each numeral its digits and base.
import { BXCError } from '@bxc/arithmetic';
import { quote } from '@bxc/arithmetic/errors';
import { DIGIT_SYMBOLS, MAX_CASE_INSENSITIVE_BASE } from '@bxc/arithmetic/text';
import { MAX_DEGREE, tooLong } from './polynomial.ts';
import type { NumeralToken, Token } from './tokens.ts';

/** The unknown stands wherever a base or a digit is undefined. */
export interface EquationNumeral {
  readonly body: string;
  readonly base: number | undefined;
  /** Highest first. */
  readonly digits: readonly (number | undefined)[];
  readonly places: number;
}

export interface Unknown {
  readonly name: string;
  readonly kind: 'base' | 'digit';
  /** Whether the equation names it. If not, it is the base of every numeral with no mark. */
  readonly isNamed: boolean;
  readonly numerals: ReadonlyMap<NumeralToken, EquationNumeral>;
}

function digitOf(symbol: string, base: number | undefined): number | undefined {
  const digit = DIGIT_SYMBOLS.indexOf(
    base !== undefined && base > MAX_CASE_INSENSITIVE_BASE ? symbol : symbol.toUpperCase(),
  );
  return digit >= 0 && digit < (base ?? Number.POSITIVE_INFINITY) ? digit : undefined;
}

/** A last letter is a base, unless it is a digit here, or one of the capitals that are digits almost everywhere. */
function withLetterMark(written: NumeralToken, base: number): NumeralToken {
  const { body, mark } = written;
  const last = body.slice(-1);
  const isBase =
    mark === undefined &&
    body.length > 1 &&
    /[a-zG-Z]/.test(last) &&
    digitOf(last, base) === undefined &&
    !body.slice(0, -1).includes(last);
  return isBase ? { ...written, body: body.slice(0, -1), mark: last } : written;
}

function noUnknown(): BXCError {
  return new BXCError(
    'INVALID_ARGUMENT',
    'An equation finds a base, as in 31x = 25, or a digit, as in 1p2₆ = 56, and this has neither. To compare two numbers write ==.',
  );
}

export function findUnknown(tokens: readonly Token[], usualBase: number): Unknown {
  const written = tokens.filter((token: Token): token is NumeralToken => token.kind === 'numeral');
  const marked = written.map((token: NumeralToken) => withLetterMark(token, usualBase));
  const symbolsOf = ({ body }: NumeralToken): string[] => [...body.replace('.', '')];
  const baseOf = ({ mark = usualBase }: NumeralToken): number | undefined =>
    typeof mark === 'number' ? mark : undefined;
  if (marked.some(({ body }: NumeralToken) => body.length > MAX_DEGREE)) throw tooLong();

  const letters = new Set<string>();
  for (const numeral of marked) {
    const base = baseOf(numeral);
    if (base === undefined) letters.add(numeral.mark as string);
    for (const symbol of symbolsOf(numeral).filter((each: string) => digitOf(each, base) === undefined)) {
      if (!/\d/.test(symbol)) letters.add(symbol);
    }
  }
  // Several capitals, as in 2A + B = 35, are digits of a base that is unknown.
  if (
    letters.size > 1 &&
    /^[A-Z]+$/.test([...letters].join('')) &&
    marked.every(({ mark }: NumeralToken) => mark === undefined)
  )
    letters.clear();
  if (letters.size > 1) {
    const names = [...letters].slice(0, 2).map(quote).join(' and ');
    throw new BXCError('INVALID_ARGUMENT', `An equation has one unknown, and this has ${names}.`);
  }
  const [letter] = letters;
  const kind = letter === undefined || marked.some(({ mark }: NumeralToken) => mark === letter) ? 'base' : 'digit';

  const numerals = marked.map((numeral: NumeralToken, i: number): EquationNumeral => {
    const { body, mark, position } = numeral;
    const before = tokens[tokens.indexOf(written[i]) - 1];
    const isExponent = before?.kind === 'symbol' && before.text === '^';
    const base = letter === undefined && mark === undefined && !isExponent ? undefined : baseOf(numeral);
    const digits = symbolsOf(numeral).map((symbol: string) => {
      const digit = digitOf(symbol, base);
      if (digit !== undefined || (symbol === letter && (kind === 'digit' || body === letter))) return digit;
      throw new BXCError('INVALID_DIGIT', `${quote(symbol)} is not a digit of base ${base}.`, position);
    });
    return { body, base, digits, places: body.includes('.') ? body.length - 1 - body.indexOf('.') : 0 };
  });
  // 2x + 3 = 7 and x + 1 = 3 are algebra: a letter beside one digit, or alone, is a base or a digit only where a mark says so.
  const isLetter = letter !== undefined && /[a-z]/i.test(letter);
  const showsUnknown = ({ base, digits, places }: EquationNumeral, i: number): boolean =>
    (kind === 'base' ? base === undefined : digits.includes(undefined)) &&
    (!isLetter || digits.length > 1 || places > 0 || marked[i].isMarkExplicit === true);
  if (!numerals.some(showsUnknown)) throw noUnknown();
  return {
    name: letter ?? 'b',
    kind,
    isNamed: letter !== undefined,
    numerals: new Map(written.map((token: NumeralToken, i: number) => [token, numerals[i]])),
  };
}
