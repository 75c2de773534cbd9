// What can come of measuring one contender at one size.

export interface Timing {
  readonly status: 'timed';
  /** For one call: the median of the samples. */
  readonly seconds: number;
  readonly fastest: number;
  readonly slowest: number;
  readonly samples: number;
}

/** Operations on single digits. */
export interface Counts {
  readonly additions: number;
  readonly multiplications: number;
  readonly divisions: number;
}

export interface Counted {
  readonly status: 'counted';
  readonly counts: Counts;
  /** The time of the one call, which serves only to forecast the next size. */
  readonly seconds: number;
}

export type Fault = { readonly status: 'wrong' } | { readonly status: 'failed'; readonly message: string };

/** The call was forecast to take too long, or (`refused`) the number is longer than this host allows a BigInt to be. */
export interface Skipped {
  readonly status: 'skipped' | 'refused';
}

export type Outcome = Timing | Counted | Fault | Skipped;

export function isFault<T extends { readonly status: string }>(outcome: T | undefined): outcome is T & Fault {
  return outcome?.status === 'wrong' || outcome?.status === 'failed';
}

export function failure(error: unknown): Fault {
  return { status: 'failed', message: String(error) };
}

/** SpiderMonkey and JavaScriptCore limit the length of a BigInt, and say so in their own words. */
export function isBigIntLimit(error: unknown): boolean {
  return /too (large|big)|out of memory/i.test(String(error));
}
