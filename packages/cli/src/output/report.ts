// Prints messages, suggestions and errors on standard error.
import { BAD_INPUT, BAD_USAGE, Failure, isBXCError, type OtherReading, UsageFailure } from '../errors/failure.ts';
import { printable } from '../errors/printable.ts';
import { writeDiagnostic } from './output.ts';

const MAX_SUGGESTION_LENGTH = 400;
const MAX_RESULT_LENGTH = 200;
const KEPT_END_LENGTH = 30;

export function printMessage(message: string): void {
  writeDiagnostic(`bxc: ${printable(message)}\n`);
}

function shortened(text: string, limit: number): string {
  if (text.length <= limit) return printable(text);
  // A cut may fall inside a pair of surrogates.
  return printable(`${text.slice(0, KEPT_END_LENGTH)} … ${text.slice(-KEPT_END_LENGTH)}`.replace(/\p{Cs}/gu, ''));
}

/** Prints the input that the user probably meant, and its result, under a note or an error. */
export function printSuggestion({ suggestion, result }: OtherReading): void {
  if (suggestion === undefined) return;
  const suggestionText = shortened(suggestion.trim().replaceAll('\t', ' '), MAX_SUGGESTION_LENGTH);
  writeDiagnostic(
    `  ${suggestionText}${result === undefined ? '' : `  gives  ${shortened(result, MAX_RESULT_LENGTH)}`}\n`,
  );
}

/** Tells the user what went wrong, and returns the exit status for it. */
export async function report(error: unknown): Promise<number> {
  const isExpected = error instanceof Failure || isBXCError(error);
  printMessage(isExpected ? error.message : `Something unexpected went wrong: ${error}`);
  if (error instanceof Failure && error.place) {
    const { formatCaret } = await import('../errors/caret.ts');
    writeDiagnostic(formatCaret(error.place));
  }
  if (isExpected) printSuggestion(error);
  return error instanceof UsageFailure ? BAD_USAGE : BAD_INPUT;
}
