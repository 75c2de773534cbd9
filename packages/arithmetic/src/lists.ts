// Checks, searches and reduces lists of operands.
import { BXCError, describe } from './errors.ts';

export function checkList<T>(list: Iterable<T>): Iterable<T> {
  // A string is iterable too, and would be taken for a list of its characters.
  if (typeof list === 'object' && typeof list?.[Symbol.iterator] === 'function') return list;
  throw new BXCError('INVALID_ARGUMENT', `Expected a list of numbers, not ${describe(list)}.`);
}

/** Returns the index of the best item, or of the first on a tie. */
export function indexOfBest<T>(items: readonly T[], beats: (challenger: T, best: T) => boolean): number {
  if (items.length === 0) throw new BXCError('INVALID_ARGUMENT', 'An empty list has no minimum or maximum.');
  let best = 0;
  for (let i = 1; i < items.length; i++) if (beats(items[i], items[best])) best = i;
  return best;
}

/** Combines items as a balanced tree. Fast multiplication gains most when its operands have similar lengths. */
export function combineInPairs<T>(items: Iterable<T>, combine: (left: T, right: T) => T): T | undefined {
  const subtrees: T[] = [];
  let count = 0;
  for (let item of items) {
    for (let position = ++count; position % 2 === 0; position /= 2) item = combine(subtrees.pop() as T, item);
    subtrees.push(item);
  }
  return count === 0 ? undefined : subtrees.reduceRight((right: T, left: T): T => combine(left, right));
}
