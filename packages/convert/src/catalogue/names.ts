// Looks up a numeral system by its name.
import { BXCError } from '@bxc/arithmetic';
import { quote } from '@bxc/arithmetic/errors';
import { MAX_BASE } from '@bxc/arithmetic/limits';
import { type PreparedSystem, systemOfBase } from '../system/prepared.ts';
import { BASE_NAMES } from './base-names.ts';
import { nearestName } from './nearest.ts';
import { baseInWords } from './number-words.ts';
import { PARAMETERISED_EXAMPLES, parameterisedSystem } from './parameterised.ts';
import { PRESETS } from './presets.ts';

export function listNames(): string[] {
  return [...Object.keys(PRESETS), ...PARAMETERISED_EXAMPLES, ...Object.values(BASE_NAMES)];
}

/**
 * The keys are only the listed names and their normalised forms, so user input cannot make the cache grow without
 * limit.
 */
const cache = new Map<string, PreparedSystem>();

export function systemOfName(given: string): PreparedSystem {
  const cached = cache.get(given) ?? parameterisedSystem(given) ?? cache.get(normaliseName(given));
  if (cached) return cached;
  const names = listNames();
  const normalised = normaliseName(given);
  // Parameterised names are not matched in normalised form, which would take -2-adic for 2-adic.
  const name = names.find(
    (candidate) => normaliseName(candidate) === normalised && !PARAMETERISED_EXAMPLES.includes(candidate),
  );
  if (name === undefined) {
    const withoutBaseWord = given.replace(/^base ?/i, '');
    const base =
      /^[1-9]\d?$/.test(withoutBaseWord) && withoutBaseWord !== given
        ? Number(withoutBaseWord)
        : baseInWords(withoutBaseWord);
    if (base === undefined || base < 2 || base > MAX_BASE) throw unknownNameError(given, names);
    return systemOfBase(base);
  }
  const baseOrFactory =
    PRESETS[name] ?? Number(Object.keys(BASE_NAMES).find((base) => BASE_NAMES[Number(base)] === name));
  const system = typeof baseOrFactory === 'number' ? systemOfBase(baseOrFactory) : { ...baseOrFactory(), name };
  cache.set(name, system).set(normalised, system);
  return system;
}

/** Ignores case, hyphens, underscores and spaces, so that 'Base58-Flickr' matches 'base58flickr'. */
function normaliseName(name: string): string {
  return name.toLowerCase().replace(/[-_ ]/g, '');
}

function unknownNameError(given: string, names: readonly string[]): BXCError {
  const suggestions = nearestName(normaliseName(given), names, 3).join(', ');
  return new BXCError(
    'INVALID_BASE',
    `No system is named ${quote(given)}. The nearest names are ${suggestions}. Give any other base as a number, and your own symbols as an alphabet.`,
  );
}
