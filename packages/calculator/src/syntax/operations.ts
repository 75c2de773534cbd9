// The operators of expressions and equations: how they are spelled, and how tightly they bind.
import { DASHES } from '@bxc/convert/reading';
import type { FunctionName } from './functions.ts';

/** How tightly each operator between two values binds. What follows a value, such as `!`, binds tightest of all. */
export const PRECEDENCE = {
  '==': 1,
  '!=': 1,
  '<': 1,
  '<=': 1,
  '>': 1,
  '>=': 1,
  '|': 2,
  xor: 3,
  '&': 4,
  '<<': 5,
  '>>': 5,
  '>>>': 5,
  shl: 5,
  shr: 5,
  rol: 5,
  ror: 5,
  '+': 6,
  '-': 6,
  '*': 7,
  '/': 7,
  '//': 7,
  '%': 7,
  mod: 7,
  '^': 9,
} as const;

/** The precedence of a sign or a root before a value. */
export const PREFIX_PRECEDENCE = 8;

export type Operator = keyof typeof PRECEDENCE;

/** Functions that only name the system of the result. */
export const TARGET_FUNCTIONS = ['hex', 'oct', 'bin'] as const;

/** Functions whose result is text and not a numeral. */
export const TEXT_FUNCTIONS = ['factor', 'repetend'] as const;

/** Functions whose result is a list. That of `continuedFraction` is one only if it has a single argument. */
export const LIST_FUNCTIONS = ['digits', 'digitcounts', 'divisors', 'primes', 'continuedfraction'] as const;

/** The functions that take a range, and the operator that joins their terms. */
export const RANGE_OPERATORS: Readonly<Partial<Record<string, '+' | '*'>>> = { sum: '+', product: '*' };

/**
 * `+%` and `-%` add or subtract a percentage of the left operand: `800 + 5%` adds 5% of 800. `..` is a range, whose
 * operands are its index variable if it has one, and then its two ends.
 */
export type Operation = Operator | FunctionName | 'negate' | '!' | 'percent' | '+%' | '-%' | '..';

/** The operators that come before a value. A plus sign there changes nothing. */
export const PREFIX_OPERATORS: Readonly<Record<string, Operation | 'plus'>> = {
  '-': 'negate',
  '+': 'plus',
  '~': 'not',
  '√': 'sqrt',
  '∛': 'cbrt',
};

/** Matches an operator or a punctuation mark that is not a word. */
export const SYMBOL = new RegExp(
  `\\.{2,}|//|\\*\\*|<<|>>>?|[=<>]=|!=(?!=|[\\s?]*$)|[-+*/%^&|~!(),;=<>≤≥≠:°º√∛×·⋅∗÷∕＋＊／（）${DASHES}]`,
  'y',
);

/** Matches an operator that is a word. The x of `2x + 3` is algebra, so an x before a spaced sign is not an operator. */
export const WORD_OPERATOR =
  /(?:and|or|xor|shl|shr|rol|ror|mod|of|deg(?:rees?)?|rad(?:ians?)?)(?![\w.#])(?<!(?:degrees|radians)(?=\())|x(?![a-z_]|\s*\+|\s*[-−]\s)/iy;

const ALIASES: readonly (readonly [RegExp, string])[] = [
  [/^(?:[×·⋅∗x]|of)$/, '*'],
  [/[÷∕:]/, '/'],
  [new RegExp(`[${DASHES}]`), '-'],
  [/^and$/, '&'],
  [/^or$/, '|'],
  [/º|^deg/, '°'],
  [/^rad/, 'rad'],
  [/≤/, '<='],
  [/≥/, '>='],
  [/≠/, '!='],
];

/** Returns the spelling that the parser knows for a match of `SYMBOL` or `WORD_OPERATOR`. */
export function canonicalSymbol(spelling: string): string {
  const lowerCase = spelling.toLowerCase();
  return ALIASES.find(([pattern]) => pattern.test(lowerCase))?.[1] ?? lowerCase.normalize('NFKC');
}

const PRECEDENCE_BY_SYMBOL: ReadonlyMap<string, number> = new Map(Object.entries(PRECEDENCE));

/** Returns undefined for a symbol that is not a binary operator. */
export function precedenceOf(symbol: string): number | undefined {
  return PRECEDENCE_BY_SYMBOL.get(symbol);
}

export function isComparison(symbol: string): boolean {
  return precedenceOf(symbol) === PRECEDENCE['=='];
}
