// The command's error classes and exit statuses.
import type { BXCError } from '@bxc/arithmetic';

export const BAD_INPUT = 1;
export const BAD_USAGE = 2;

/** The invalid text, and the index of the error in it. */
export interface ErrorLocation {
  readonly text: string;
  readonly position: number;
}

/**
 * The input or command line that the user probably meant, and its result. Notes and `BXCError` have these fields too.
 */
export interface OtherReading {
  readonly suggestion?: string | undefined;
  readonly result?: string | undefined;
}

/** An expected error, whose message is written for the user. */
export class Failure extends Error implements OtherReading {
  readonly suggestion: string | undefined;
  readonly result: string | undefined;

  constructor(
    message: string,
    readonly place?: ErrorLocation,
    otherReading?: OtherReading,
  ) {
    super(message);
    this.suggestion = otherReading?.suggestion;
    this.result = otherReading?.result;
  }

  /** Returns a copy with a sentence of advice added to the message. */
  withAdvice(advice: string): Failure {
    return new Failure(`${this.message} ${advice}`, this.place, this);
  }
}

/** The arguments are wrong, whatever the input is. */
export class UsageFailure extends Failure {}

/** A note that `--strict` has turned into an error. It ends the run even with `--keep-going`. */
export class StrictFailure extends Failure {}

/** The process that read the output has closed the pipe. The command stops without reporting an error. */
export class ClosedPipe extends Error {}

/** Checks `name` instead of using `instanceof`, so that `--help` need not load the engine to get the class. */
export function isBXCError(error: unknown): error is BXCError {
  return error instanceof Error && error.name === 'BXCError';
}

/** Converts a `BXCError` to a `Failure` located in `text`. Unexpected errors are rethrown. */
export function failureIn(text: string, error: unknown): Failure {
  if (error instanceof Failure) return error;
  if (!isBXCError(error)) throw error;
  const { message, position } = error;
  return new Failure(message, position === undefined ? undefined : { text, position }, error);
}

/** Runs `read`, which parses an option's value, and turns a `BXCError` from it into a usage error. */
export function asUsage<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw isBXCError(error) ? new UsageFailure(error.message) : error;
  }
}

/** The prefix that gives a message its line. Callers pass `file` only if there are several files. */
export function lineLabel(line: number | undefined, file?: string): string {
  if (line === undefined) return '';
  return file === undefined ? `line ${line}: ` : `${file}, line ${line}: `;
}

export function onLine(line: number | undefined, failure: Failure, file?: string): Failure {
  return line === undefined ? failure : new Failure(lineLabel(line, file) + failure.message, failure.place, failure);
}
