// The counters that every algorithm advances as it works.

/** How many operations a run made on single digits, or for `ntt` on single residues. */
export interface OperationCounts {
  /** Additions and subtractions. One column counts once, together with its carry or borrow. */
  additions: number;
  /** Products of two digits. A product with a zero counts like any other. */
  multiplications: number;
  /** Divisions that find one digit of a quotient. Splitting a column's total into a digit and a carry is not one. */
  divisions: number;
}

/** What every step of a run needs. The comments in this package write the base as β. */
export interface Context {
  readonly base: number;
  readonly counts: OperationCounts;
}

export function newCounts(): OperationCounts {
  return { additions: 0, multiplications: 0, divisions: 0 };
}
