// Turns the operating system's errors into messages.
import { getSystemErrorMap } from 'node:util';
import { Failure } from './failure.ts';

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Describes an error of the operating system. Returns undefined for any other error. */
export function causeOf(error: unknown): string | undefined {
  const { code, errno } = error as NodeJS.ErrnoException;
  if (errno === undefined) return undefined;
  return code === 'EISDIR' ? 'it is a folder' : (getSystemErrorMap().get(errno)?.[1] ?? code);
}

/** Converts a system error to the failure "Cannot `action`: cause." Any other error is returned unchanged. */
export function systemFailure(action: string, error: unknown): unknown {
  const cause = causeOf(error);
  return cause === undefined ? error : new Failure(`Cannot ${action}: ${cause}.`);
}

export function isClosedPipe(error: unknown): boolean {
  return ['EPIPE', 'ECONNRESET', 'EOF'].includes(codeOf(error) ?? '');
}
