import { BXCError } from '@bxc/arithmetic';
import { MAX_BASE, MAX_NUMERIC_BASE } from '@bxc/arithmetic/limits';
import { type Radix, radixOf } from '@bxc/arithmetic/natural';
import { markOriginal, originalOf, type Rational } from '@bxc/arithmetic/rational';
import { DIGIT_SYMBOLS, FULL_WIDTH_OFFSET, GROUP_SPACES, MAX_CASE_INSENSITIVE_BASE } from '@bxc/arithmetic/text';
import type { CheckedOptions } from '../options/checked-options.ts';
import { DecimalSet } from '../symbols/decimal-set.ts';
import type { DigitSet } from '../symbols/digit-set.ts';
import { SymbolSet } from '../symbols/symbol-set.ts';
import type { SourceValue } from '../value/source-value.ts';
import type { SpecialValue } from '../value/special.ts';
import { type PlaceRule, POSITIONAL } from './place-rule.ts';
import { negativeBaseRule } from './signed-digits.ts';
import type { DigitArray, NumeralSystem } from './system.ts';

/** The inside of a numeral system: its symbols, and the rule that turns them into a value. */
export interface PreparedSystem {
  /** For messages, as in "base 16". */
  readonly name: string;
  readonly base: number;
  /** The radix in which values are held while they are read and written. */
  readonly radix: Radix;
  readonly digits: DigitSet;
  readonly rule: PlaceRule;
  /** The characters that a reader lets stand between two digits unasked. */
  readonly optionalSeparators: readonly string[];
  /** Whether the base alone tells the digits, so that a prefix or suffix can name the system. */
  readonly numbered: boolean;
  /** Whether this is how `BXCNumber` itself is written. */
  readonly standard: boolean;
  /** Whether a digit array holds symbols rather than values. */
  readonly listsSymbols: boolean;
  /** Where digits and a place rule do not tell all: in floats, codes, mixed radices and the like. */
  readonly codec?: Codec;
  /** Where others use the system's name for a different system. It goes with whatever is read or written. */
  readonly note?: { readonly code: string; readonly message: string } | undefined;
}

/** A system's own way between values and text, or lists of digits. What it reads is held in the system's radix. */
export interface Codec {
  /** A float rounds `always`. Where places are not those of the radix, nobody else may round a value for the system. */
  readonly rounds?: 'always' | 'byItsPlaces' | undefined;
  /** Whether it writes a source's `irrational` itself. */
  readonly takesIrrational?: boolean | undefined;
  write(source: SourceValue, options: CheckedOptions): string;
  list(source: SourceValue, options: CheckedOptions): (number | string)[];
  read(text: string, options: CheckedOptions): Rational | SpecialValue | SourceValue;
  readList(entries: DigitArray, options: CheckedOptions): Rational | SpecialValue | SourceValue;
  /** In a mixed radix, that of a place counted from 0 at the right. The top place has none. */
  radixAt?(place: number): number | undefined;
}

/** A system that has a coding, and the digits of `carrier`. Its values are held in base 10 unless `radix` is given. */
export function codedSystem(
  name: string,
  kind: NumeralSystem['kind'],
  digitSystem: PreparedSystem,
  codec: Codec,
  radix: Radix = radixOf(10),
): PreparedSystem {
  return { ...digitSystem, name, radix, rule: { ...POSITIONAL, kind }, numbered: false, standard: false, codec };
}

export function createSystem(
  name: string,
  digits: DigitSet,
  rule: PlaceRule,
  details?: Partial<PreparedSystem>,
): PreparedSystem {
  return {
    name,
    base: digits.size,
    // A tally has one symbol, and so no radix of its own.
    radix: radixOf(digits.size === 1 ? 10 : digits.size),
    digits,
    rule,
    optionalSeparators: digits.symbols ? [' '] : [],
    numbered: false,
    standard: false,
    listsSymbols: true,
    ...details,
  };
}

const smallBases: (PreparedSystem | undefined)[] = [];
let lastLargeBase: PreparedSystem | undefined;

/** The system of a base from -62 to -2 or from 2 to 2^20. */
export function systemOfBase(base: number): PreparedSystem {
  if (base <= MAX_BASE) {
    const slot = base > 0 ? 2 * base : -2 * base + 1;
    smallBases[slot] ??= numberedSystem(base, standardSymbolSet(Math.abs(base)));
    return smallBases[slot];
  }
  if (lastLargeBase?.base !== base) lastLargeBase = numberedSystem(base, new DecimalSet(base, 0));
  return lastLargeBase;
}

/** The digits of a base, lent to another system. A prefix or suffix would name the wrong one. */
export function unmarkedBase(base: number, name: string): PreparedSystem {
  return { ...systemOfBase(base), name, numbered: false, standard: false };
}

function numberedSystem(base: number, digits: DigitSet): PreparedSystem {
  return createSystem(`base ${base}`, digits, base < 0 ? negativeBaseRule(-base) : POSITIONAL, {
    base,
    optionalSeparators: digits.symbols ? ['_', ...GROUP_SPACES] : [],
    numbered: true,
    standard: base > 0 && base <= MAX_BASE,
    listsSymbols: false,
  });
}

function standardSymbolSet(size: number): SymbolSet {
  const symbols = [...DIGIT_SYMBOLS.slice(0, size)];
  const fullWidth = symbols.map(
    (symbol, digit) => [String.fromCharCode(symbol.charCodeAt(0) + FULL_WIDTH_OFFSET), digit] as const,
  );
  return new SymbolSet(symbols, size <= MAX_CASE_INSENSITIVE_BASE, fullWidth);
}

const preparedByHandle = new WeakMap<object, PreparedSystem>();

/** The public face of a system. */
export function toPublicSystem(system: PreparedSystem): NumeralSystem {
  const { kind, lowestDigit } = system.rule;
  const listed = system.digits.symbols;
  const symbols = listed && lowestDigit < 0 ? Object.freeze(rotate(listed, lowestDigit)) : listed;
  const handle = Object.freeze(markOriginal({ kind, base: system.base, symbols, lowestDigit }));
  preparedByHandle.set(handle, system);
  return handle;
}

export function preparedOf(handle: object): PreparedSystem | undefined {
  return typeof handle === 'object' && handle !== null ? preparedByHandle.get(originalOf(handle)) : undefined;
}

/** Turns a list so that it begins at `first`, which may count from the end. */
export function rotate(symbols: readonly string[], first: number): string[] {
  return symbols.slice(first).concat(symbols.slice(0, first));
}

export function systemOfNumber(base: number, position?: number): PreparedSystem {
  if (Number.isInteger(base) && Math.abs(base) >= 2 && base >= -MAX_BASE && base <= MAX_NUMERIC_BASE) {
    return systemOfBase(base);
  }
  const advice = base > 1 && base % 1 > 0 ? ` Name a fractional base as text, as in '${base}'.` : '';
  throw new BXCError(
    'INVALID_BASE',
    `A base is a whole number from 2 to ${MAX_NUMERIC_BASE} or from -${MAX_BASE} to -2, not ${base}.${advice}`,
    position,
  );
}
