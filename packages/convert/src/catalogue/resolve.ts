// Resolves the `system` argument of a public function to the internal `PreparedSystem`.
import { BXCError } from '@bxc/arithmetic';
import { describe } from '@bxc/arithmetic/errors';
import { alphabetSystem } from '../system/custom.ts';
import { type PreparedSystem, preparedOf, systemOfNumber } from '../system/prepared.ts';
import type { System } from '../system/system.ts';
import { systemOfName } from './names.ts';

const CHAR_CODE_9 = 57;

/** Whether the base is to be taken from the numeral itself, as with base 0 in C's `strtol`. */
export function isAuto(system: System): boolean {
  return system === 0 || system === 'auto' || system === '0';
}

export function prepare(system: System): PreparedSystem {
  if (isAuto(system)) {
    throw new BXCError('INVALID_BASE', "Base 0, or 'auto', is only for reading text. Name a base here.");
  }
  if (typeof system === 'number') return systemOfNumber(system);
  if (typeof system === 'string') return isBaseAsText(system) ? systemOfNumber(Number(system)) : systemOfName(system);
  const prepared = Array.isArray(system) ? systemOfArray(system) : preparedOf(system);
  if (prepared) return prepared;
  throw new BXCError(
    'INVALID_BASE',
    `Expected a base, a name, an array of symbols or a system such as alphabet() returns, not ${describe(system)}.`,
  );
}

/** Whether the text is a base such as '16'. Text with a leading zero is not: '012' is more likely a list of symbols. */
function isBaseAsText(text: string): boolean {
  return text.charCodeAt(0) <= CHAR_CODE_9 && /^-?[1-9]\d{0,6}$/.test(text);
}

const arrayCache = new WeakMap<readonly string[], PreparedSystem>();

function systemOfArray(symbols: readonly string[]): PreparedSystem {
  const cached = arrayCache.get(symbols);
  // The caller may have changed the array since it was prepared.
  if (cached?.base === symbols.length && cached.digits.symbols?.every((symbol, digit) => symbol === symbols[digit])) {
    return cached;
  }
  const prepared = alphabetSystem(symbols);
  arrayCache.set(symbols, prepared);
  return prepared;
}
