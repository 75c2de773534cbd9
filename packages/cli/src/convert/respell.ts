import type { Note } from '@bxc/convert';
import { Failure, failureIn } from '../errors/failure.ts';

/** The command line that has `suggestion` in place of the value `numeral`, if that line works. */
export type Respell = (numeral: string, suggestion: string) => Pick<Note, 'suggestion' | 'result'> | undefined;

/** The reader suggests a numeral, and the command a whole line. A numeral in a file has none, and its message says enough. */
export function forCommand(note: Note | undefined, numeral: string, respell: Respell | undefined): Note | undefined {
  if (note?.suggestion === undefined) return note;
  const { suggestion, ...bare } = note;
  return { ...bare, ...respell?.(numeral, suggestion) };
}

/** Leaves out the numeral that the reader suggests, since a refused command line is mended as a whole. */
export function refusalOf(numeral: string, error: unknown): Failure {
  const failure = failureIn(numeral, error);
  return failure === error ? failure : new Failure(failure.message, failure.place);
}
