import { BAD_INPUT, BAD_USAGE, Failure, isBXCError, UsageFailure } from '../errors/failure.ts';
import { printable } from '../errors/printable.ts';
import { writeDiagnostic } from './output.ts';

export function tell(message: string): void {
  writeDiagnostic(`bxc: ${printable(message)}\n`);
}

/** Tells the user what went wrong, and returns the exit status for it. */
export async function report(error: unknown): Promise<number> {
  if (error instanceof Failure || isBXCError(error)) tell(error.message);
  else tell(`Something unexpected went wrong: ${error}`);
  if (error instanceof Failure && error.place) {
    const { pointAt } = await import('../errors/caret.ts');
    writeDiagnostic(pointAt(error.place));
  }
  return error instanceof UsageFailure ? BAD_USAGE : BAD_INPUT;
}
