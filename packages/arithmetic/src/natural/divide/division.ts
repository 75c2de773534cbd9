// The result types of division and roots.
import type { Natural } from '../natural.ts';

export interface Division {
  readonly quotient: Natural;
  readonly remainder: Natural;
}

/** A result that was rounded down to a whole number, and whether it was whole already. */
export interface Floor {
  readonly floor: Natural;
  readonly exact: boolean;
}

export function floorOf({ quotient, remainder }: Division): Floor {
  return { floor: quotient, exact: remainder.length === 0 };
}
