// Adds suggested expressions to the calculator's notes and errors. Each suggestion is run before it is offered.
import { BXCError } from '@bxc/arithmetic';
import { type Candidate, Suggester, type Trial, withSuggestion } from '@bxc/arithmetic/errors';
import { QUICK_BUDGET } from '@bxc/arithmetic/limits';
import type { Note } from '@bxc/convert';
import { findHabit } from '../habits/find-habit.ts';
import type { Context } from '../habits/habit.ts';
import type { Ambiguity } from '../syntax/ambiguities.ts';
import { rewrite } from '../syntax/edits.ts';
import type { PreparedOptions } from './prepared-options.ts';

/** A longer expression gets no suggestion, because nobody would read it. */
const MAX_SOURCE_LENGTH = 10_000;
/** An expression may have several mistakes, and each run reports only the first. */
const MAX_REWRITES = 11;
/** A long expression may repeat one ambiguity thousands of times. */
const MAX_NOTES_PER_CODE = 10;

/** Makes the suggestions for one expression. */
export class Adviser {
  private readonly suggester: Suggester<string>;
  private readonly context: Context;

  /** `evaluate` returns the text of an expression's result, or throws its error. */
  constructor(
    private readonly source: string,
    { numerals, options, variables }: PreparedOptions,
    evaluate: (expression: string) => string,
  ) {
    const isVariable = (name: string): boolean =>
      Object.hasOwn(variables, name) || Object.hasOwn(variables, `$${name}`);
    this.context = { numerals, hasTarget: options.to !== undefined, isVariable };
    const run = (expression: string): Trial<string> => {
      try {
        return { result: evaluate(expression) };
      } catch (error) {
        if (!(error instanceof BXCError)) throw error;
        const habit = findHabit(expression, error, this.context);
        const inputs = habit ? (habit.rewrites ?? []) : error.suggestion === undefined ? [] : [error.suggestion];
        return { rewrites: () => [{ inputs }] };
      }
    };
    this.suggester = new Suggester({ budget: QUICK_BUDGET, run, toText: String });
  }

  /**
   * Returns notes for the ambiguities that matter: those whose other reading works and does not give `result` too.
   * Leave `result` undefined where the result is not the only effect, as when earlier statements set variables.
   */
  notes(ambiguities: readonly Ambiguity[], result: string | undefined): Note[] {
    return [...new Set(ambiguities.map(({ code }: Ambiguity) => code))].flatMap((code: string): Note[] => {
      const group = withCode(ambiguities, code);
      const rewritten = this.otherReading(group);
      const candidate = this.trySuggestion(rewritten);
      const isSame = result !== undefined && candidate?.result === result;
      if (rewritten !== undefined && (!candidate || isSame)) return [];
      const suggestion = candidate && this.suggester.present(candidate);
      return group.slice(0, MAX_NOTES_PER_CODE).map(({ edits: _, ...note }: Ambiguity) => ({ ...note, ...suggestion }));
    });
  }

  /**
   * Returns the error with a suggestion that is known to work, or with none. If the error has no suggestion of its own
   * and is at an ambiguous operator, the operator's other reading is tried. A habit from another calculator replaces
   * the error, as it is the real cause.
   */
  error(error: BXCError, ambiguities: readonly Ambiguity[]): BXCError {
    const habit = findHabit(this.source.slice(0, MAX_SOURCE_LENGTH), error, this.context);
    if (habit) {
      const replaced = new BXCError(error.code, habit.message, habit.position);
      const rewrites = this.source.length <= MAX_SOURCE_LENGTH ? (habit.rewrites ?? []) : [];
      for (const rewritten of rewrites) {
        const candidate = this.trySuggestion(rewritten);
        if (candidate?.result === undefined) continue;
        const { suggestion, result } = this.suggester.present(candidate);
        return withSuggestion(replaced, suggestion, result);
      }
      return replaced;
    }
    const { code, message, position } = error;
    const errorSuggestion = this.source.length <= MAX_SOURCE_LENGTH ? error.suggestion : undefined;
    const cause = errorSuggestion
      ? undefined
      : ambiguities.find((each: Ambiguity) => each.edits && each.position === position);
    const candidate = this.trySuggestion(
      cause ? this.otherReading(withCode(ambiguities, cause.code)) : errorSuggestion,
    );
    // A suggestion that was too slow to finish may still contain another mistake.
    if (candidate?.result === undefined)
      return error.suggestion === undefined ? error : new BXCError(code, message, position);
    const { suggestion, result } = this.suggester.present(candidate);
    const explained = new BXCError(code, cause ? `${message} ${cause.message}` : message, position);
    return withSuggestion(explained, suggestion, result);
  }

  /** Returns the expression with all of these ambiguities resolved the other way. */
  private otherReading(ambiguities: readonly Ambiguity[]): string | undefined {
    const edits = ambiguities.flatMap((ambiguity: Ambiguity) => ambiguity.edits ?? []);
    return edits.length > 0 && this.source.length <= MAX_SOURCE_LENGTH ? rewrite(this.source, edits) : undefined;
  }

  private trySuggestion(expression: string | undefined): Candidate<string> | undefined {
    return expression === undefined ? undefined : this.suggester.search(expression, MAX_REWRITES)[0];
  }
}

function withCode(ambiguities: readonly Ambiguity[], code: string): Ambiguity[] {
  return ambiguities.filter((ambiguity: Ambiguity) => ambiguity.code === code);
}
