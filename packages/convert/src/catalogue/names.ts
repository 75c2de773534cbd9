import { BXCError } from '@bxc/arithmetic';
import { quote } from '@bxc/arithmetic/errors';
import { MAX_BASE } from '@bxc/arithmetic/limits';
import { type PreparedSystem, systemOfBase } from '../system/prepared.ts';
import { BASE_NAMES } from './base-names.ts';
import { FAMILY_EXAMPLES, familyMember } from './families.ts';
import { nearestName } from './nearest.ts';
import { baseInWords } from './number-words.ts';
import { PRESETS } from './presets.ts';

export function listNames(): string[] {
  return [...Object.keys(PRESETS), ...FAMILY_EXAMPLES, ...Object.values(BASE_NAMES)];
}

/** Keyed by each name as it is listed and as it is folded, so it is bounded. */
const built = new Map<string, PreparedSystem>();

export function systemOfName(given: string): PreparedSystem {
  const known = built.get(given) ?? familyMember(given) ?? built.get(fold(given));
  if (known) return known;
  const names = listNames();
  const folded = fold(given);
  // A family's hyphens matter: -2-adic is not 2-adic.
  const name = names.find((candidate) => fold(candidate) === folded && !FAMILY_EXAMPLES.includes(candidate));
  if (name === undefined) {
    const bare = given.replace(/^base ?/i, '');
    const base = /^[1-9]\d?$/.test(bare) && bare !== given ? Number(bare) : baseInWords(bare);
    if (base === undefined || base < 2 || base > MAX_BASE) throw unknownName(given, names);
    return systemOfBase(base);
  }
  const source = PRESETS[name] ?? Number(Object.keys(BASE_NAMES).find((base) => BASE_NAMES[Number(base)] === name));
  const system = typeof source === 'number' ? systemOfBase(source) : { ...source(), name };
  built.set(name, system).set(folded, system);
  return system;
}

/** 'Base58-Flickr' is 'base58flickr'. */
function fold(name: string): string {
  return name.toLowerCase().replace(/[-_ ]/g, '');
}

function unknownName(given: string, names: readonly string[]): BXCError {
  const suggestions = nearestName(fold(given), names, 3).join(', ');
  return new BXCError(
    'INVALID_BASE',
    `No system is named ${quote(given)}. The nearest names are ${suggestions}. Give any other base as a number, and your own symbols as an alphabet.`,
  );
}
