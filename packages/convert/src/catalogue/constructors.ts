import { customFloatSystem } from '../floats/float-system.ts';
import { customMixedSystem } from '../mixed-radices/mixed-radix.ts';
import type { AlphabetOptions, BijectiveOptions, FloatFields, MixedRadixOptions } from '../options/options.ts';
import { alphabetSystem, balancedSystem, bijectiveSystem } from '../system/custom.ts';
import { toPublicSystem } from '../system/prepared.ts';
import type { NumeralSystem, System } from '../system/system.ts';
import { listNames } from './names.ts';
import { prepare } from './resolve.ts';

/**
 * A positional system with these symbols, zero first. A string is split into graphemes.
 * @example format(42, alphabet('MYBASE')) // 'YYM'
 */
export function alphabet(symbols: string | readonly string[], options?: AlphabetOptions): NumeralSystem {
  return toPublicSystem(alphabetSystem(symbols, options));
}

/**
 * A system with no zero digit, in which every string of symbols names a different whole number.
 * @example format(28, bijective('ABCDEFGHIJKLMNOPQRSTUVWXYZ')) // 'AB'
 */
export function bijective(symbols: string | readonly string[], options?: BijectiveOptions): NumeralSystem {
  return toPublicSystem(bijectiveSystem(symbols, options));
}

/**
 * An odd base whose digits lie evenly around zero, so that it needs no sign. Give the base, or the symbols from the
 * lowest digit up.
 * @example format(-5, balanced(3)) // 'T11'
 */
export function balanced(base: number | string | readonly string[], options?: AlphabetOptions): NumeralSystem {
  return toPublicSystem(balancedSystem(base, options));
}

/**
 * A float format like IEEE 754's, written in hex, or the two's complement form of school exams, written in binary.
 * @example format(6.5, floatFormat({ mantissaBits: 8, exponentBits: 4 })) // '01101000 0011'
 */
export function floatFormat(fields: FloatFields): NumeralSystem {
  return toPublicSystem(customFloatSystem(fields));
}

/**
 * A system with these radices for the places below the top one, which is unbounded.
 * @example format(1000, mixedRadix([20, 12])) // '4:3:4'
 */
export function mixedRadix(radices: readonly number[], options?: MixedRadixOptions): NumeralSystem {
  return toPublicSystem(customMixedSystem(radices, options));
}

/**
 * Checks and prepares any system but `'auto'`, and tells its kind, base and symbols.
 * @example systemOf('dozenal').symbols // ['0', '1', …, '9', 'X', 'E']
 */
export function systemOf(system: System): NumeralSystem {
  return toPublicSystem(prepare(system));
}

/** Every name that stands for a system: the presets first, then the named bases from 2 to 360. */
export function systemNames(): string[] {
  return listNames();
}
