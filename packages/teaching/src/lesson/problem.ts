// The facts about an explained calculation that exercises are built from.
import type { BXCNumber } from '@bxc/arithmetic';
import type { Calculation } from '@bxc/calculator/evaluation';
import type { Operation } from '@bxc/calculator/syntax';
import type { FormatOptions, System } from '@bxc/convert';
import type { Value } from '@bxc/math/real';
import { layoutOf, type WordLayout } from '../machine/word-layouts.ts';

/** An operation that was carried out. A minus sign before a numeral does not count as one. */
export interface PerformedOperation {
  readonly operation: Operation;
  readonly operands: readonly Value[];
}

/** An input that is one numeral and not an expression, such as a bit pattern or a Roman numeral. */
export interface Source {
  readonly text: string;
  readonly system: System;
  readonly options: FormatOptions;
  readonly value: BXCNumber;
}

/** An explained calculation. An exercise's question and slips are derived from it. */
export interface Problem {
  readonly calculation: Calculation;
  /** The operations in order, or undefined if there were too many to trace. */
  readonly performed: readonly PerformedOperation[] | undefined;
  readonly source: Source | undefined;
  /** If the expression is only a numeral, its value in the base that it was written in. */
  readonly loneNumeral: BXCNumber | undefined;
  /** The numeral's number of whole digits if it was typed with leading zeros, and otherwise 0. */
  readonly width: number;
}

/** Returns the word layout of the given numeral, if the problem is only to read a bit pattern. */
export function givenLayout({ source, calculation: { word, base, operations } }: Problem): WordLayout | undefined {
  if (source) return layoutOf(source.options);
  return word?.signed && base !== 10 && operations === 0 ? layoutOf({ bits: word.bits }) : undefined;
}
