import type { AlphabetOptions, BijectiveOptions } from '../options.ts';
import { alphabetSystem, balancedSystem, bijectiveSystem } from './custom.ts';
import { listNames } from './names.ts';
import { publish } from './prepared.ts';
import { prepare } from './resolve.ts';
import type { NumeralSystem, System } from './system.ts';

/**
 * A positional system with these symbols, zero first. A string is split into graphemes.
 * @example format(42, alphabet('MYBASE')) // 'YYM'
 */
export function alphabet(symbols: string | readonly string[], options?: AlphabetOptions): NumeralSystem {
  return publish(alphabetSystem(symbols, options));
}

/**
 * A system with no zero digit, in which every string of symbols names a different whole number.
 * @example format(28, bijective('ABCDEFGHIJKLMNOPQRSTUVWXYZ')) // 'AB'
 */
export function bijective(symbols: string | readonly string[], options?: BijectiveOptions): NumeralSystem {
  return publish(bijectiveSystem(symbols, options));
}

/**
 * An odd base whose digits lie evenly around zero, so that it needs no sign. Give the base, or the symbols from the
 * lowest digit up.
 * @example format(-5, balanced(3)) // 'T11'
 */
export function balanced(base: number | string | readonly string[], options?: AlphabetOptions): NumeralSystem {
  return publish(balancedSystem(base, options));
}

/**
 * Checks and prepares any system but `'auto'`, and tells its kind, base and symbols.
 * @example systemOf('dozenal').symbols // ['0', '1', …, '9', 'X', 'E']
 */
export function systemOf(system: System): NumeralSystem {
  return publish(prepare(system));
}

/** Every name that stands for a system: the presets first, then the named bases from 2 to 360. */
export function systemNames(): string[] {
  return listNames();
}
