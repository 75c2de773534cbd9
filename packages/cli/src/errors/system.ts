import { getSystemErrorMap } from 'node:util';
import { Failure } from './failure.ts';

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** An error of the operating system in words, or undefined for any other error. */
export function causeOf(error: unknown): string | undefined {
  const { code, errno } = error as NodeJS.ErrnoException;
  if (errno === undefined) return undefined;
  return code === 'EISDIR' ? 'it is a folder' : (getSystemErrorMap().get(errno)?.[1] ?? code);
}

/** Words an error of the operating system. `action` completes "Cannot …". Any other error is returned as it is. */
export function systemFailure(action: string, error: unknown): unknown {
  const cause = causeOf(error);
  return cause === undefined ? error : new Failure(`Cannot ${action}: ${cause}.`);
}

export function isClosedPipe(error: unknown): boolean {
  return ['EPIPE', 'ECONNRESET', 'EOF'].includes(codeOf(error) ?? '');
}
