// The library suggests a corrected numeral, but the command suggests a corrected command line. This file adapts them.
import type { Note } from '@bxc/convert';
import { Failure, failureIn } from '../errors/failure.ts';

/**
 * Returns the command line with the argument `numeral` replaced by `suggestion`, and its result, if that line works.
 */
export type SuggestCommand = (numeral: string, suggestion: string) => Pick<Note, 'suggestion' | 'result'> | undefined;

/** Replaces a note's suggested numeral by a command line. For a numeral from a file, the suggestion is dropped. */
export function withCommandSuggestion(
  note: Note | undefined,
  numeral: string,
  suggestCommand: SuggestCommand | undefined,
): Note | undefined {
  if (note?.suggestion === undefined) return note;
  const { suggestion, ...noteWithoutSuggestion } = note;
  return { ...noteWithoutSuggestion, ...suggestCommand?.(numeral, suggestion) };
}

/** Like `failureIn`, but drops the library's suggestion, because a failed command line is corrected as a whole. */
export function failureWithoutSuggestion(numeral: string, error: unknown): Failure {
  const failure = failureIn(numeral, error);
  return failure === error ? failure : new Failure(failure.message, failure.place);
}
