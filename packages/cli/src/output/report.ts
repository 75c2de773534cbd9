import { BAD_INPUT, BAD_USAGE, Failure, isBXCError, type OtherReading, UsageFailure } from '../errors/failure.ts';
import { printable } from '../errors/printable.ts';
import { writeDiagnostic } from './output.ts';

const LONGEST_SUGGESTION = 400;
const LONGEST_RESULT = 200;
const END_LENGTH = 30;

export function tell(message: string): void {
  writeDiagnostic(`bxc: ${printable(message)}\n`);
}

function shortened(text: string, limit: number): string {
  if (text.length <= limit) return printable(text);
  // A cut may fall inside a pair of surrogates.
  return printable(`${text.slice(0, END_LENGTH)} … ${text.slice(-END_LENGTH)}`.replace(/\p{Cs}/gu, ''));
}

/** The line beneath a note or an error that knows another reading. */
export function suggest({ suggestion, result }: OtherReading): void {
  if (suggestion === undefined) return;
  const typed = shortened(suggestion.trim().replaceAll('\t', ' '), LONGEST_SUGGESTION);
  writeDiagnostic(`  ${typed}${result === undefined ? '' : `  gives  ${shortened(result, LONGEST_RESULT)}`}\n`);
}

/** Tells the user what went wrong, and returns the exit status for it. */
export async function report(error: unknown): Promise<number> {
  const isRefusal = error instanceof Failure || isBXCError(error);
  tell(isRefusal ? error.message : `Something unexpected went wrong: ${error}`);
  if (error instanceof Failure && error.place) {
    const { pointAt } = await import('../errors/caret.ts');
    writeDiagnostic(pointAt(error.place));
  }
  if (isRefusal) suggest(error);
  return error instanceof UsageFailure ? BAD_USAGE : BAD_INPUT;
}
