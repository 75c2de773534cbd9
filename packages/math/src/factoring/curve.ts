// Arithmetic on the points of a Montgomery curve, using only the coordinates X and Z (Montgomery 1987). A point is two
// consecutive slots of a `Residues`, and is passed as the index of the first.
import type { Residues } from './residues.ts';

/**
 * The reserved slots: the curve's constant, 1, the sum X + Z and difference X − Z of two points, and two temporaries.
 */
const [A24, ONE, S1, D1, S2, D2, U, V] = [0, 1, 2, 3, 4, 5, 6, 7];
export const FIRST_FREE_SLOT = 8;

export class Curve {
  /** `a24` is (A + 2) ÷ 4, for the curve By² = x³ + Ax² + x. */
  constructor(
    private readonly residues: Residues,
    a24: bigint,
  ) {
    residues.set(A24, a24);
    residues.set(ONE, 1n);
  }

  copy(p: number, out: number): void {
    this.residues.multiply(p, ONE, out);
    this.residues.multiply(p + 1, ONE, out + 1);
  }

  double(p: number, out: number): void {
    this.residues.sumAndDifference(p, p + 1, S1, D1);
    this.finishDouble(out);
  }

  /** Stores p + q in `out`. `difference` must hold p − q, and must not be `out`. */
  add(p: number, q: number, difference: number, out: number): void {
    const { residues } = this;
    residues.sumAndDifference(p, p + 1, S1, D1);
    residues.sumAndDifference(q, q + 1, S2, D2);
    residues.multiply(D1, S2, U);
    residues.multiply(S1, D2, V);
    residues.sumAndDifference(U, V, U, V);
    residues.multiply(U, U, U);
    residues.multiply(V, V, V);
    residues.multiply(U, difference + 1, out);
    residues.multiply(V, difference, out + 1);
  }

  /** Montgomery's ladder: stores k × p in `out` and (k + 1) × p in `next`, where `bits` is k in binary. */
  multiply(p: number, bits: string, out: number, next: number): void {
    this.copy(p, out);
    this.double(p, next);
    for (let i = 1; i < bits.length; i++) {
      const doubled = bits[i] === '1' ? next : out;
      const other = out + next - doubled;
      this.add(doubled, other, p, other);
      this.finishDouble(doubled);
    }
  }

  /** Doubles the point whose sum and difference are in S1 and D1. */
  private finishDouble(out: number): void {
    const { residues } = this;
    residues.multiply(S1, S1, S1);
    residues.multiply(D1, D1, D1);
    residues.sumAndDifference(S1, D1, S2, D2);
    residues.multiply(S1, D1, out);
    residues.multiply(D2, A24, S2);
    residues.sumAndDifference(S2, D1, S2, S1);
    residues.multiply(D2, S2, out + 1);
  }
}
