// Makes the position of an error point into the expression.
import { BXCError } from '@bxc/arithmetic';

/** Runs `work`, and adds `position` to the position of any `BXCError`, so that it points into the expression. */
export function locate<T>(position: number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw locatedAt(position, error);
  }
}

export function locatedAt(position: number, error: unknown): unknown {
  return error instanceof BXCError ? new BXCError(error.code, error.message, position + (error.position ?? 0)) : error;
}
