// A terminated worker loses its variables. The journal records them so that the next worker can restore them.

import { BXCError, BXCNumber } from '@bxc/arithmetic';
import { calculate } from '@bxc/calculator/evaluation';
import type { Outcome, Session } from '../calc/session.ts';
import type { Settings } from '../calc/settings.ts';

/** Exact values are kept as numerals. An inexact one has no finite text, so the line that made it is kept. */
export type JournalEntry =
  { readonly numerals: Record<string, string> } | { readonly expression: string; readonly settings: Settings };

export function entryFor(expression: string, settings: Settings, { bindings }: Outcome): JournalEntry | undefined {
  if (!bindings) return undefined;
  const numerals: Record<string, string> = {};
  for (const [name, value] of Object.entries(bindings)) {
    if (!(value instanceof BXCNumber)) return { expression, settings };
    numerals[name] = value.toJSON();
  }
  return { numerals };
}

/** Appends an entry. Consecutive entries of numerals are merged, so that old values of `$ans` do not pile up. */
export function append(journal: JournalEntry[], entry: JournalEntry): void {
  const last = journal.at(-1);
  if (last && 'numerals' in last && 'numerals' in entry) Object.assign(last.numerals, entry.numerals);
  else journal.push(entry);
}

export function replay(journal: readonly JournalEntry[], { variables }: Session): void {
  for (const entry of journal) {
    if ('numerals' in entry) {
      Object.assign(variables, entry.numerals);
      continue;
    }
    const { expression, settings } = entry;
    const { base, places, digits: significantDigits } = settings;
    // The value does not depend on the precision, so the default is tried first. Only a divisor very near zero or a
    // very long power needs the precision that the line had.
    try {
      Object.assign(variables, calculate(expression, { base, variables }).bindings);
    } catch (error) {
      if (!(error instanceof BXCError)) throw error;
      Object.assign(variables, calculate(expression, { base, places, significantDigits, variables }).bindings);
    }
  }
}
