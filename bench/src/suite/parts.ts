// A full run in four parts of similar length. Both sides of every ratio are in one part.
import type { Operation } from './operations.ts';

export const PARTS = ['text', 'arithmetic', 'programs', 'rest'] as const;
export type Part = (typeof PARTS)[number];

/** It also has what is no operation: the command and the other engines. */
export const LAST_PART: Part = 'rest';

export function partOf(operation: Operation): Part {
  if (operation.kind === 'program') return 'programs';
  if (operation.kind === 'notation' || operation.resultBase) return LAST_PART;
  return operation.timesReading || operation.timesPrinting ? 'text' : 'arithmetic';
}
