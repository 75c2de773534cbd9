import type { BXCNumber } from '@bxc/arithmetic';
import type { Calculation } from '@bxc/calculator/evaluation';
import type { Operation } from '@bxc/calculator/syntax';
import type { FormatOptions, System } from '@bxc/convert';
import type { Value } from '@bxc/math/real';
import { layoutOf, type WordLayout } from '../machine/word-layouts.ts';

/** An operation that was carried out. A sign before a numeral is none. */
export interface PerformedOperation {
  readonly operation: Operation;
  readonly operands: readonly Value[];
}

/** A numeral that is no expression: a pattern, or a number in a system that has no arithmetic. */
export interface Source {
  readonly text: string;
  readonly system: System;
  readonly options: FormatOptions;
  readonly value: BXCNumber;
}

/** What an explanation was about, from which questions are worded and slips are worked out. */
export interface Problem {
  readonly calculation: Calculation;
  /** Undefined where there were too many to follow. */
  readonly performed: readonly PerformedOperation[] | undefined;
  readonly source: Source | undefined;
  /** A numeral that stands alone, in the base that it is written in. */
  readonly loneNumeral: BXCNumber | undefined;
  /** Its whole digits, if it was typed with leading zeros. */
  readonly width: number;
}

/** How the numeral of a problem with no operation holds its value, if it is a pattern of bits with a sign. */
export function givenLayout({ source, calculation: { word, base, operations } }: Problem): WordLayout | undefined {
  if (source) return layoutOf(source.options);
  return word?.signed && base !== 10 && operations === 0 ? layoutOf({ bits: word.bits }) : undefined;
}
