// Validates custom symbols, and builds positional, bijective and balanced systems from them.
import { BXCError } from '@bxc/arithmetic';
import { describe, quote } from '@bxc/arithmetic/errors';
import { MAX_BASE, MAX_NUMERIC_BASE } from '@bxc/arithmetic/limits';
import { DIGIT_SYMBOLS } from '@bxc/arithmetic/text';
import { checkFlag, checkKeys, wrongArgument } from '../options/arguments.ts';
import type { AlphabetOptions, BijectiveOptions } from '../options/options.ts';
import { DecimalSet } from '../symbols/decimal-set.ts';
import { type DigitSet, MAX_SYMBOL_LENGTH } from '../symbols/digit-set.ts';
import { splitGraphemes } from '../symbols/graphemes.ts';
import { type Aliases, SymbolSet } from '../symbols/symbol-set.ts';
import { bijectiveRule } from './bijective.ts';
import { POSITIONAL } from './place-rule.ts';
import { createSystem, type PreparedSystem, rotate } from './prepared.ts';
import { balancedRule } from './signed-digits.ts';

const ALPHABET_KEYS: ReadonlySet<string> = new Set(['caseInsensitive', 'aliases']);
const BIJECTIVE_KEYS: ReadonlySet<string> = new Set([...ALPHABET_KEYS, 'start', 'signed']);
const OVERLINE = '\u0305';

export function alphabetSystem(symbols: string | readonly string[], options: AlphabetOptions = {}): PreparedSystem {
  checkKeys('The options', options, ALPHABET_KEYS);
  return createSystem('this alphabet', symbolSet(listSymbols(symbols, 2), options), POSITIONAL);
}

export function bijectiveSystem(symbols: string | readonly string[], options: BijectiveOptions = {}): PreparedSystem {
  checkKeys('The options', options, BIJECTIVE_KEYS);
  const { start = 1 } = options;
  if (start !== 0 && start !== 1) throw wrongArgument('start', '0 or 1', start);
  const digits = symbolSet(listSymbols(symbols, 1), options);
  const rule = bijectiveRule(digits.size, checkFlag('signed', options.signed) ? 'signed' : start);
  return createSystem(`bijective base ${digits.size}`, digits, rule);
}

export function balancedSystem(
  base: number | string | readonly string[],
  options: AlphabetOptions = {},
): PreparedSystem {
  checkKeys('The options', options, ALPHABET_KEYS);
  const listsSymbols = typeof base !== 'number';
  const digits = listsSymbols ? balancedSymbols(listSymbols(base, 3), options) : balancedDigits(base, options);
  return createSystem(`balanced base ${digits.size}`, digits, balancedRule(digits.size), { listsSymbols });
}

function balancedSymbols(symbols: readonly string[], options: AlphabetOptions): DigitSet {
  if (symbols.length % 2 === 1) return symbolSet(rotate(symbols, (symbols.length - 1) / 2), options);
  throw new BXCError('INVALID_ALPHABET', `A balanced system needs an odd number of symbols, not ${symbols.length}.`);
}

function balancedDigits(base: number, options: AlphabetOptions): DigitSet {
  if (base % 2 !== 1 || base < 3 || base > MAX_NUMERIC_BASE) {
    throw new BXCError(
      'INVALID_BASE',
      `A balanced base is an odd number from 3 to ${MAX_NUMERIC_BASE - 1}, not ${base}.`,
    );
  }
  const highest = (base - 1) / 2;
  if (base > MAX_BASE) return new DecimalSet(base, -highest);
  const positive = [...DIGIT_SYMBOLS.slice(1, highest + 1)];
  const negative = base === 3 ? ['T'] : positive.map((symbol) => symbol + OVERLINE).reverse();
  return symbolSet(['0', ...positive, ...negative], { caseInsensitive: true, ...options });
}

function listSymbols(given: string | readonly string[], minCount: number): readonly string[] {
  const symbols = typeof given === 'string' ? splitGraphemes(given, MAX_NUMERIC_BASE + 1) : given;
  if (!Array.isArray(symbols)) {
    throw new BXCError('INVALID_ALPHABET', `Give symbols as a string or an array, not ${describe(given)}.`);
  }
  if (symbols.length < minCount || symbols.length > MAX_NUMERIC_BASE) {
    const count = symbols.length < minCount ? symbols.length : 'more';
    throw new BXCError(
      'INVALID_ALPHABET',
      `This system needs ${minCount} to ${MAX_NUMERIC_BASE} symbols, not ${count}.`,
    );
  }
  for (let index = 0; index < symbols.length; index++) checkSymbol(symbols[index], index);
  return symbols;
}

function symbolSet(symbols: readonly string[], options: AlphabetOptions): SymbolSet {
  return new SymbolSet(symbols, checkFlag('caseInsensitive', options.caseInsensitive), aliasesOf(options, symbols));
}

function aliasesOf({ aliases }: AlphabetOptions, symbols: readonly string[]): Aliases {
  if (aliases === undefined) return [];
  if (typeof aliases !== 'object' || aliases === null) throw wrongArgument('aliases', 'an object', aliases);
  const digits = new Map(symbols.map((symbol, digit) => [symbol, digit]));
  return Object.entries(aliases).map(([alias, symbol]) => {
    checkSymbol(alias);
    const digit = digits.get(symbol);
    if (digit !== undefined) return [alias, digit];
    const message = `The alias ${quote(alias)} refers to ${describe(symbol)}, which is not in the alphabet.`;
    throw new BXCError('INVALID_ALPHABET', message);
  });
}

function checkSymbol(symbol: unknown, index?: number): void {
  // Two lone surrogates would join into one character when written side by side.
  if (typeof symbol === 'string' && symbol !== '' && symbol.length <= MAX_SYMBOL_LENGTH && !/\p{Cs}/u.test(symbol))
    return;
  const message = `A symbol must be a string of 1 to ${MAX_SYMBOL_LENGTH} whole characters, not ${describe(symbol)}.`;
  throw new BXCError('INVALID_ALPHABET', message, index);
}
