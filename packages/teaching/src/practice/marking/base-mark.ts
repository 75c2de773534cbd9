// Works out which base a pupil's answer names, if it names one.
import { BXCError } from '@bxc/arithmetic';
import { baseOfLetter, findPrefixes, findSuffixes } from '@bxc/convert/reading';
import { type PreparedSystem, prepare } from '@bxc/convert/systems';

export interface MarkedAnswer {
  readonly base: number;
  /** The numeral without its mark. */
  readonly digits: string;
}

/**
 * Returns the base that a suffix names: a number, an assembler's letter, a prefix as in `FF (0x)`, or a system's name.
 */
function baseNamed(suffix: string, system: PreparedSystem): number | undefined {
  const name = suffix.toLowerCase().replace(/ |code$/g, '');
  if (/^-?\d+$/.test(name)) return /^-?(?:0|1$)/.test(name) ? undefined : Number(name);
  // An x after the digits is more likely an unknown or a times sign than hexadecimal.
  if (name.length === 1) return name === 'x' ? undefined : baseOfLetter(name);
  if (/^0[a-z]$/.test(name)) return findPrefixes(name)[0]?.base;
  try {
    const namedSystem = prepare(name);
    // The name of a code, such as BCD, is a mark only on an answer in that code.
    return namedSystem.name === system.name || (namedSystem.isNamedByBase && !namedSystem.codec)
      ? namedSystem.base
      : undefined;
  } catch (error) {
    if (error instanceof BXCError) return undefined;
    throw error;
  }
}

/**
 * Returns every way to split the text into a base mark, such as `0x` or `₂`, and digits. The caller decides whether the
 * mark's characters are digits instead.
 */
export function baseMarksOf(text: string, system: PreparedSystem): MarkedAnswer[] {
  const [, sign, unsigned] = /^([-+]?)(.*)$/s.exec(text) as RegExpExecArray;
  const splits = [
    ...findPrefixes(unsigned).map(({ base, start, end }) => ({ base, digits: unsigned.slice(start, end) })),
    // BBC BASIC, and the textbooks that follow it, write hexadecimal as &F7.
    ...(unsigned.startsWith('&') ? [{ base: 16, digits: unsigned.slice(1) }] : []),
    ...findSuffixes(unsigned, 'answer').map(({ name, start }) => ({
      base: baseNamed(name, system),
      digits: unsigned.slice(0, start),
    })),
  ];
  return splits.flatMap(({ base, digits }) =>
    base === undefined || base === 1 || digits === ''
      ? []
      : { base, digits: sign + digits.trim().replace(/^\(([^()]+)\)$/, '$1') },
  );
}
