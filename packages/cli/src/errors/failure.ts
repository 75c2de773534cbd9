import type { BXCError } from '@bxc/arithmetic';

export const BAD_INPUT = 1;
export const BAD_USAGE = 2;

/** The text that was refused, and the index of the fault in it. */
export interface ErrorLocation {
  readonly text: string;
  readonly position: number;
}

/** The input or the command line as it was probably meant, and what that gives. A note and a `BXCError` are one. */
export interface OtherReading {
  readonly suggestion?: string | undefined;
  readonly result?: string | undefined;
}

/** A refusal, in words for the user. */
export class Failure extends Error implements OtherReading {
  readonly suggestion: string | undefined;
  readonly result: string | undefined;

  constructor(
    message: string,
    readonly place?: ErrorLocation,
    other?: OtherReading,
  ) {
    super(message);
    this.suggestion = other?.suggestion;
    this.result = other?.result;
  }

  /** The same refusal, with a sentence more. */
  advising(advice: string): Failure {
    return new Failure(`${this.message} ${advice}`, this.place, this);
  }
}

/** The arguments are wrong, whatever the input is. */
export class UsageFailure extends Failure {}

/** A note under `--strict`. It ends the run even with `--keep-going`. */
export class StrictFailure extends Failure {}

/** Whoever read the output has gone, which is no fault. */
export class ClosedPipe extends Error {}

/** Tests the name, so that `--help` need not load the engine for its class. */
export function isBXCError(error: unknown): error is BXCError {
  return error instanceof Error && error.name === 'BXCError';
}

/** Ties a library's refusal to the text that it is about. Any other error is thrown on. */
export function failureIn(text: string, error: unknown): Failure {
  if (error instanceof Failure) return error;
  if (!isBXCError(error)) throw error;
  const { message, position } = error;
  return new Failure(message, position === undefined ? undefined : { text, position }, error);
}

/** Reads an option's value, so that a library's refusal is bad usage. */
export function asUsage<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw isBXCError(error) ? new UsageFailure(error.message) : error;
  }
}

/** `file` is named only where there are several. */
export function lineLabel(line: number | undefined, file?: string): string {
  if (line === undefined) return '';
  return file === undefined ? `line ${line}: ` : `${file}, line ${line}: `;
}

export function onLine(line: number | undefined, failure: Failure, file?: string): Failure {
  return line === undefined ? failure : new Failure(lineLabel(line, file) + failure.message, failure.place, failure);
}
