// Recognises the habits of other calculators in a line that could not be read. The rules look at the whole line,
// because the parser's first error is often far from the cause: it takes `l(2)/l(10)` for an ambiguous product.
import { BXCError } from '@bxc/arithmetic';
import { findScope } from '../syntax/clause.ts';
import { withoutComment } from '../syntax/equation-sign.ts';
import { Numerals } from '../syntax/numerals.ts';
import { bcFunctions, bcSettings } from './bc.ts';
import { dozenalDigits } from './dozenal.ts';
import { bracketedList, gpFunctions, gpSyntax, indexedCall } from './gp.ts';
import type { Context, Habit, HabitRule } from './habit.ts';
import { conditional, programming } from './programs.ts';
import { omittedTerms, rangeSpelling } from './ranges.ts';

/** The first rule that applies gives the message. The others get their turn when its rewrite is run. */
const RULES: readonly HabitRule[] = [
  programming,
  conditional,
  bcSettings,
  omittedTerms,
  rangeSpelling,
  indexedCall,
  gpFunctions,
  gpSyntax,
  bracketedList,
  bcFunctions,
  dozenalDigits,
];

/** Returns the numerals that a final clause such as `from hex` names, if it names any. */
function numeralsOfClause(source: string): Numerals | undefined {
  try {
    const name = findScope(source)?.name;
    return name === undefined ? undefined : Numerals.of(Number(name) || name);
  } catch (error) {
    if (error instanceof BXCError) return undefined;
    throw error;
  }
}

export function findHabit(source: string, { code }: BXCError, context: Context): Habit | undefined {
  if (code !== 'SYNTAX' && code !== 'INVALID_DIGIT' && code !== 'INVALID_NUMERAL') return undefined;
  // Comments become spaces, so that positions stay the same.
  const line = source.replace(/.+/g, (text: string) => withoutComment(text).padEnd(text.length)).trimEnd();
  const lineContext: Context = {
    ...context,
    numerals: numeralsOfClause(line) ?? context.numerals,
    isVariable: (name: string) => context.isVariable(name) || new RegExp(`(?<!\\w)${name}\\s*=(?!=)`).test(line),
  };
  for (const rule of RULES) {
    const habit = rule(line, lineContext);
    if (habit) return habit;
  }
  return undefined;
}
