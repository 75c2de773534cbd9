// The internal form of a numeral system, and the systems of the numeric bases.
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

/** A validated numeral system: its symbols, and the rule that turns them into a value. */
export interface PreparedSystem {
  /** The system's name in messages, such as "base 16". */
  readonly name: string;
  readonly base: number;
  /** The radix in which values are held while they are read and written. */
  readonly radix: Radix;
  readonly digits: DigitSet;
  readonly rule: PlaceRule;
  /** The characters that are accepted between two digits without any option, such as a space or an underscore. */
  readonly optionalSeparators: readonly string[];
  /** Whether the system is identified by its base alone, so that a prefix or suffix can name it. */
  readonly isNamedByBase: boolean;
  /** Whether this is a base from 2 to 62 with the digits that `BXCNumber` itself uses. */
  readonly standard: boolean;
  /** Whether a digit array holds symbols rather than values. */
  readonly listsSymbols: boolean;
  /** Replaces the place rule in systems that have no such rule, such as floats, binary codes and mixed radices. */
  readonly codec?: Codec;
  /** The word that a fixed-point Q format stands for. */
  readonly word?: { readonly bits: number; readonly fractionBits: number; readonly sign: 'twos' | 'unsigned' };
  /**
   * A warning that the system's name has another meaning elsewhere. It accompanies every value that is read or written.
   */
  readonly note?: { readonly code: string; readonly message: string } | undefined;
}

/** Custom conversion between values and text or digit arrays. The values that it reads are in the system's radix. */
export interface Codec {
  /**
   * Set if the codec does its own rounding, so that callers must pass it the exact value. Floats and Q formats round
   * `always`. `byItsPlaces` means that the system's places are not those of its radix, as in base φ.
   */
  readonly rounds?: 'always' | 'byItsPlaces' | undefined;
  /** Whether `write` handles a source's `irrational` value exactly, with no need for a rational approximation. */
  readonly takesIrrational?: boolean | undefined;
  write(source: SourceValue, options: CheckedOptions): string;
  list(source: SourceValue, options: CheckedOptions): (number | string)[];
  read(text: string, options: CheckedOptions): Rational | SpecialValue | SourceValue;
  readList(entries: DigitArray, options: CheckedOptions): Rational | SpecialValue | SourceValue;
  /** In a mixed radix, returns the radix of a place, counted from 0 at the right. It is undefined for the top place. */
  radixAt?(place: number): number | undefined;
}

/**
 * Creates a system that uses a codec and the symbols of `digitSystem`. Its values are in base 10 unless `radix` is
 * given.
 */
export function codedSystem(
  name: string,
  kind: NumeralSystem['kind'],
  digitSystem: PreparedSystem,
  codec: Codec,
  radix: Radix = radixOf(10),
): PreparedSystem {
  return { ...digitSystem, name, radix, rule: { ...POSITIONAL, kind }, isNamedByBase: false, standard: false, codec };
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
    // A tally has one symbol, and there is no radix 1 to compute in.
    radix: radixOf(digits.size === 1 ? 10 : digits.size),
    digits,
    rule,
    optionalSeparators: digits.symbols ? [' '] : [],
    isNamedByBase: false,
    standard: false,
    listsSymbols: true,
    ...details,
  };
}

const smallBases: (PreparedSystem | undefined)[] = [];
let lastLargeBase: PreparedSystem | undefined;

/** Returns the system of a base, which must be from -62 to -2 or from 2 to 2^20. `systemOfNumber` checks that. */
export function systemOfBase(base: number): PreparedSystem {
  if (base <= MAX_BASE) {
    const slot = base > 0 ? 2 * base : -2 * base + 1;
    smallBases[slot] ??= numericBaseSystem(base, standardSymbolSet(Math.abs(base)));
    return smallBases[slot];
  }
  if (lastLargeBase?.base !== base) lastLargeBase = numericBaseSystem(base, new DecimalSet(base, 0));
  return lastLargeBase;
}

/**
 * Returns a base's digits for use by another system. Prefixes and suffixes are disabled, as they would name the base.
 */
export function unmarkedBase(base: number, name: string): PreparedSystem {
  return { ...systemOfBase(base), name, isNamedByBase: false, standard: false };
}

function numericBaseSystem(base: number, digits: DigitSet): PreparedSystem {
  return createSystem(`base ${base}`, digits, base < 0 ? negativeBaseRule(-base) : POSITIONAL, {
    base,
    optionalSeparators: digits.symbols ? ['_', ...GROUP_SPACES] : [],
    isNamedByBase: true,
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

/** Returns the frozen public description of a system. `preparedOf` maps it back to the internal form. */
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

/** Rotates a list so that it starts at the index `first`. A negative index counts from the end. */
export function rotate(symbols: readonly string[], first: number): string[] {
  return symbols.slice(first).concat(symbols.slice(0, first));
}

/** Validates a base and returns its system. `position` is used in the error. */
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
