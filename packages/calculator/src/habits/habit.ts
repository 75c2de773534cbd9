// What the rules for the habits of other calculators share.
import type { Numerals } from '../syntax/numerals.ts';

/** Something that another calculator accepts, in a line that failed here. */
export interface Habit {
  readonly message: string;
  readonly position: number;
  /** What the line may be here, best first. Each is run before it is offered, and may lead to further rewrites. */
  readonly rewrites?: readonly string[];
}

export interface Context {
  readonly numerals: Numerals;
  /** Whether the options name a system for the result. */
  readonly hasTarget: boolean;
  readonly isVariable: (name: string) => boolean;
}

export type HabitRule = (source: string, context: Context) => Habit | undefined;

/** Matches a word that is followed by a round bracket. */
export const CALLED_NAME = /(?<![\w$.#])[a-z]\w*(?=\s*\()/gi;

/**
 * Splits the text in the bracket at `open` at its own commas. `end` follows the closing bracket. There are no items if
 * the bracket is never closed.
 */
export function readItems(source: string, open: number): { items: string[]; end: number } {
  const items: string[] = [];
  for (let at = open, start = open + 1, depth = 0; at < source.length; at++) {
    if ('([{'.includes(source[at])) depth++;
    else if (')]}'.includes(source[at])) depth--;
    if (depth === 0 || (depth === 1 && source[at] === ',')) {
      items.push(source.slice(start, at).trim());
      start = at + 1;
    }
    if (depth === 0) return { items, end: start };
  }
  return { items: [], end: source.length };
}
