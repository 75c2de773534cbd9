// Writes the prefixes and suffixes that name a base. Also reads those that `parse` accepts and `BXCNumber.from` does
// not.

import { BXCError } from '@bxc/arithmetic';
import { MAX_BASE } from '@bxc/arithmetic/limits';
import { MINUS_SIGNS, readBasePrefix, readSubscript, SIGNS, SUBSCRIPT_DIGITS } from '@bxc/arithmetic/text';
import type { CheckedOptions } from '../options/checked-options.ts';
import type { PreparedSystem } from '../system/prepared.ts';

export const TEXT_SUFFIX = '_base-';

function prefixOf(base: number): string {
  return base === 2 ? '0b' : base === 8 ? '0o' : base === 16 ? '0x' : `${base}#`;
}

export function toSubscript(number: string): string {
  return Array.from(number, (digit) => (digit === '-' ? '₋' : SUBSCRIPT_DIGITS[Number(digit)])).join('');
}

function suffixOf(base: number, kind: 'text' | 'subscript'): string {
  return kind === 'text' ? TEXT_SUFFIX + base : toSubscript(String(base));
}

/** The prefix and the suffix that the options ask for. One of them is empty. */
export function marksOf(system: PreparedSystem, { prefix, suffix }: CheckedOptions): readonly [string, string] {
  if (!prefix && !suffix) return ['', ''];
  if (!system.isNamedByBase) {
    const message = `A prefix or suffix needs a base with the standard digits, not ${system.name}.`;
    throw new BXCError('INVALID_ARGUMENT', message);
  }
  if (suffix) return ['', suffixOf(system.base, suffix)];
  if (system.base > 0) return [prefixOf(system.base), ''];
  throw new BXCError('INVALID_ARGUMENT', 'The prefix of a negative base would look like a sign. Use a suffix.');
}

/** A mark that `BXCNumber.from` does not read. It starts at `position`, and the numeral is text[start, end). */
export interface ExtendedMark {
  readonly base: number;
  readonly position: number;
  readonly start: number;
  readonly end: number;
  readonly negative: boolean;
}

const TEXT_SUFFIX_PATTERN = /_base-(-?[1-9]\d{0,7})$/;
const MAX_SUFFIX_LENGTH = 16;

/** Finds `_base-N`, or a prefix or subscript for a base outside 2 to 62, around text[start, end). */
export function findExtendedMark(text: string, start: number, end: number): ExtendedMark | undefined {
  const suffixed = (base: number, length: number): ExtendedMark => ({
    base,
    position: end - length,
    start,
    end: end - length,
    negative: false,
  });
  const suffix = TEXT_SUFFIX_PATTERN.exec(text.slice(Math.max(start, end - MAX_SUFFIX_LENGTH), end));
  if (suffix) return suffixed(Number(suffix[1]), suffix[0].length);
  const subscript = readSubscript(text, start, end);
  if (subscript !== '' && subscript[0] !== '0') {
    if (text[end - subscript.length - 1] === '₋') return suffixed(-Number(subscript), subscript.length + 1);
    if (Number(subscript) > MAX_BASE) return suffixed(Number(subscript), subscript.length);
  }
  const position = start < end && SIGNS.includes(text[start]) ? start + 1 : start;
  const [prefix, name] = readBasePrefix(text, position, end);
  if (!prefix || name[0] === '0' || Number(name) <= MAX_BASE) return undefined;
  // A sign belongs before a prefix, so this is not a prefix if a sign follows it.
  if (SIGNS.includes(text[position + prefix.length])) return undefined;
  const negative = MINUS_SIGNS.includes(text[start]);
  return { base: Number(name), position, start: position + prefix.length, end, negative };
}
