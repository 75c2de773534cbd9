// The public functions that create, look up and list numeral systems.
import { customFloatSystem } from '../floats/float-system.ts';
import { customMixedSystem } from '../mixed-radices/mixed-radix.ts';
import type { AlphabetOptions, BijectiveOptions, FloatFields, MixedRadixOptions } from '../options/options.ts';
import { alphabetSystem, balancedSystem, bijectiveSystem } from '../system/custom.ts';
import { toPublicSystem } from '../system/prepared.ts';
import type { NumeralSystem, System } from '../system/system.ts';
import { listNames } from './names.ts';
import { prepare } from './resolve.ts';

/**
 * Creates a positional numeral system with your own symbols.
 *
 * @param symbols 2 to 2^20 symbols, starting with the one for zero. A string is split into graphemes, so an emoji is
 * one symbol. Pass an array to use words as symbols.
 * @throws {BXCError} `INVALID_ALPHABET` if there are too few or too many symbols, if a symbol is empty or repeated, or
 * if an alias does not refer to a symbol. `INVALID_ARGUMENT` if an option is invalid.
 * @example
 * format(42, alphabet('MYBASE')); // → YYM
 * alphabet('ABA'); // → throws INVALID_ALPHABET
 */
export function alphabet(symbols: string | readonly string[], options?: AlphabetOptions): NumeralSystem {
  return toPublicSystem(alphabetSystem(symbols, options));
}

/**
 * Creates a bijective numeral system, which has no zero digit, like the column names of a spreadsheet.
 *
 * Every string of symbols represents a different integer.
 *
 * @param symbols 1 to 2^20 symbols in ascending order, as a string or an array. One symbol gives a tally.
 * @throws {BXCError} `INVALID_ALPHABET` and `INVALID_ARGUMENT` as for `alphabet`.
 * @example
 * format(28, bijective('ABCDEFGHIJKLMNOPQRSTUVWXYZ')); // → AB
 * format(0, bijective('AB', { start: 0 })); // → A
 */
export function bijective(symbols: string | readonly string[], options?: BijectiveOptions): NumeralSystem {
  return toPublicSystem(bijectiveSystem(symbols, options));
}

/**
 * Creates a balanced numeral system, whose digits run from -h to h so that negative numbers need no sign.
 *
 * @param base An odd base of at least 3, or an odd number of symbols starting with the most negative digit.
 * @throws {BXCError} `INVALID_BASE` if the base is even or out of range. `INVALID_ALPHABET` if the number of symbols is
 * even, or they are invalid as for `alphabet`. `INVALID_ARGUMENT` if an option is invalid.
 * @example
 * format(-5, balanced(3)); // → T11
 * format(-5, balanced('-0+')); // → -++
 */
export function balanced(base: number | string | readonly string[], options?: AlphabetOptions): NumeralSystem {
  return toPublicSystem(balancedSystem(base, options));
}

/**
 * Creates a binary floating-point format with your own field sizes.
 *
 * With `fractionBits` the format follows IEEE 754, and its bit patterns are written in hexadecimal. With `mantissaBits`
 * it is the two's complement format of school exams, and its patterns are written in binary.
 *
 * @throws {BXCError} `INVALID_ARGUMENT` if a size is out of range, or unless exactly one of `fractionBits` and
 * `mantissaBits` is given.
 * @example
 * format(1.5, floatFormat({ exponentBits: 4, fractionBits: 3 })); // → 3C
 * format(6.5, floatFormat({ mantissaBits: 8, exponentBits: 4 })); // → 01101000 0011
 */
export function floatFormat(fields: FloatFields): NumeralSystem {
  return toPublicSystem(customFloatSystem(fields));
}

/**
 * Creates a mixed-radix system, in which each place has its own radix, like hours, minutes and seconds.
 *
 * @param radices The radix of each place from left to right, except the leftmost place, which has no limit.
 * @throws {BXCError} `INVALID_BASE` unless `radices` is a non-empty array of integers of at least 2. `INVALID_ARGUMENT`
 * if an option is invalid.
 * @example
 * format(1000, mixedRadix([20, 12])); // → 4:3:4
 * format(3725, mixedRadix([60, 60], { pad: true })); // → 1:02:05
 */
export function mixedRadix(radices: readonly number[], options?: MixedRadixOptions): NumeralSystem {
  return toPublicSystem(customMixedSystem(radices, options));
}

/**
 * Returns the kind, base and symbols of a numeral system. The result can itself be passed as a system.
 *
 * @throws {BXCError} `INVALID_BASE` if the name is unknown, the base is out of range, or the system is `'auto'`.
 * `INVALID_ALPHABET` if an array of symbols is invalid.
 * @example
 * systemOf('dozenal').symbols.join(''); // → 0123456789XE
 * systemOf('float32').kind; // → float
 */
export function systemOf(system: System): NumeralSystem {
  return toPublicSystem(prepare(system));
}

/**
 * Returns the names of the built-in numeral systems.
 *
 * The presets come first, then examples of names that contain numbers, such as `'Q16.16'`, and then the English names
 * of bases.
 *
 * @example
 * systemNames().includes('base58'); // → true
 */
export function systemNames(): string[] {
  return listNames();
}
