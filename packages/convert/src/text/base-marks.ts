// Prefixes and suffixes that name a base.

import { BXCError } from '@bxc/arithmetic';
import { MAX_BASE } from '@bxc/arithmetic/limits';
import { MINUS_SIGNS, SIGNS, SUBSCRIPT_DIGITS } from '@bxc/arithmetic/text';
import type { CheckedOptions } from '../options/checked-options.ts';
import type { PreparedSystem } from '../system/prepared.ts';

export const TEXT_SUFFIX = '_base-';

function prefixOf(base: number): string {
  return base === 2 ? '0b' : base === 8 ? '0o' : base === 16 ? '0x' : `${base}#`;
}

function suffixOf(base: number, kind: 'text' | 'subscript'): string {
  if (kind === 'text') return TEXT_SUFFIX + base;
  return Array.from(String(base), (figure) => (figure === '-' ? '₋' : SUBSCRIPT_DIGITS[Number(figure)])).join('');
}

/** The prefix and the suffix that the options ask for. One of them is empty. */
export function marksOf(system: PreparedSystem, { prefix, suffix }: CheckedOptions): readonly [string, string] {
  if (!prefix && !suffix) return ['', ''];
  if (!system.numbered) {
    const message = `A prefix or suffix stands for the standard digits of a base, which ${system.name} does not use.`;
    throw new BXCError('INVALID_ARGUMENT', message);
  }
  if (suffix) return ['', suffixOf(system.base, suffix)];
  if (system.base > 0) return [prefixOf(system.base), ''];
  throw new BXCError('INVALID_ARGUMENT', 'A prefix that names a negative base would read as a sign. Use a suffix.');
}

/** A mark that `BXCNumber.from` does not know, and where the numeral stands beside it. */
export interface WideMark {
  readonly base: number;
  readonly position: number;
  readonly start: number;
  readonly end: number;
  readonly negative: boolean;
}

const SUFFIX = /(?:_base-(-?[1-9]\d{0,7})|(₋?[₁-₉][₀-₉]{0,7}))$/;
const LONGEST_MARK = 16;

/** Finds `_base-N`, or a prefix or subscript for a base outside 2 to 62, around text[start, end). */
export function findWideMark(text: string, start: number, end: number): WideMark | undefined {
  const suffix = SUFFIX.exec(text.slice(Math.max(start, end - LONGEST_MARK), end));
  if (suffix) {
    const base = Number(suffix[1] ?? suffix[2].normalize('NFKC').replace('−', '-'));
    const position = end - suffix[0].length;
    if (suffix[1] || base < 0 || base > MAX_BASE) return { base, position, start, end: position, negative: false };
  }
  const position = start < end && SIGNS.includes(text[start]) ? start + 1 : start;
  const prefix = /^([1-9]\d+)#/.exec(text.slice(position, position + LONGEST_MARK));
  if (!prefix || Number(prefix[1]) <= MAX_BASE) return undefined;
  // A sign goes before a prefix, so with one behind it this is no prefix.
  if (SIGNS.includes(text[position + prefix[0].length])) return undefined;
  const negative = MINUS_SIGNS.includes(text[start]);
  return { base: Number(prefix[1]), position, start: position + prefix[0].length, end, negative };
}
