// The FFT routines in TypeScript, for hosts without WebAssembly.
import { powersOf } from '../natural/radix.ts';
import { regroupInto } from '../natural/regroup.ts';
import type { TransformRoutines } from './routines.ts';
import { combine, forward } from './scalar-transform.ts';

/** Each method mirrors the routine of the same name in assembly/, where it is explained. */
export class ScalarRoutines implements TransformRoutines {
  private doubles: Float64Array = new Float64Array(0);
  private words: Int32Array = new Int32Array(0);

  grow(bytes: number): ArrayBuffer {
    const doubles = new Float64Array(Math.ceil(bytes / 8));
    doubles.set(this.doubles);
    this.doubles = doubles;
    this.words = new Int32Array(doubles.buffer);
    return doubles.buffer;
  }

  split(
    limbs: number,
    count: number,
    root: number,
    limbDigits: number,
    pointDigits: number,
    points: number,
    pointCount: number,
  ): void {
    const source = this.wordsAt(limbs, count);
    const out = this.wordsAt(points, pointCount).fill(0);
    regroupInto(out, source, powersOf(root, limbDigits), limbDigits, pointDigits);
  }

  fold(
    points: number,
    elements: number,
    pointSize: number,
    data: number,
    start: number,
    count: number,
    quarters: 2 | 4,
  ): number {
    const { doubles, words } = this;
    const borrows = (at: number): number => (pointSize - 1 - 2 * words[at]) >>> 31;
    const balanced = (at: number): number => words[at] + borrows(at - 1) - borrows(at) * pointSize;
    words[(points >> 2) - 1] = 0;
    let squares = 0;
    for (let i = (points >> 2) + start, end = i + count, at = (data >> 3) + 4 * start; i < end; i++, at += 4) {
      const a0 = balanced(i);
      const a1 = balanced(i + elements);
      const a2 = quarters === 2 ? 0 : balanced(i + 2 * elements);
      const a3 = quarters === 2 ? 0 : balanced(i + 3 * elements);
      squares += a0 * a0 + a1 * a1 + a2 * a2 + a3 * a3;
      const rotatedR = (a1 - a3) * Math.SQRT1_2;
      const rotatedI = (a1 + a3) * Math.SQRT1_2;
      doubles[at] = a0 + rotatedR;
      doubles[at + 1] = a0 - rotatedR;
      doubles[at + 2] = a2 + rotatedI;
      doubles[at + 3] = a2 - rotatedI;
    }
    return squares;
  }

  forward(data: number, bytes: number, leafBytes: number, node: number): void {
    forward(this.doubles, data >> 3, bytes >> 3, leafBytes >> 3, node);
  }

  convolve(
    out: number,
    x: number,
    y: number,
    u: number,
    v: number,
    sign: number,
    untransformedCount: number,
    bytes: number,
    leafBytes: number,
    node: number,
  ): void {
    if (untransformedCount > 0) this.forward(x, bytes, leafBytes, node);
    if (untransformedCount > 1) this.forward(y, bytes, leafBytes, node);
    const factors = { x: (x - out) >> 3, y: (y - out) >> 3, u: (u - out) >> 3, v: (v - out) >> 3, sign };
    combine(this.doubles, out >> 3, factors, bytes >> 3, leafBytes >> 3, node);
  }

  addPoints(points: number, count: number, sign: number, sums: number): void {
    for (let i = 0; i < count; i++) this.doubles[(sums >> 3) + i] += sign * this.words[(points >> 2) + i];
  }

  unfold(data: number, elements: number, scale: number, sums: number, start: number, count: number): void {
    const { doubles } = this;
    const rotatedScale = scale * Math.SQRT1_2;
    for (let at = (data >> 3) + 4 * start, out = (sums >> 3) + start, end = out + count; out < end; at += 4, out++) {
      const differenceR = doubles[at] - doubles[at + 1];
      const differenceI = doubles[at + 2] - doubles[at + 3];
      doubles[out] = nearest((doubles[at] + doubles[at + 1]) * scale);
      doubles[out + elements] = nearest((differenceI + differenceR) * rotatedScale);
      doubles[out + 2 * elements] = nearest((doubles[at + 2] + doubles[at + 3]) * scale);
      doubles[out + 3 * elements] = nearest((differenceI - differenceR) * rotatedScale);
    }
  }

  carry(sums: number, root: number, limbDigits: number, pointDigits: number, limbs: number, count: number): void {
    const { doubles } = this;
    const out = this.wordsAt(limbs, count);
    const powers = powersOf(root, limbDigits);
    const limbSize = powers[limbDigits];
    for (let i = 0, at = sums >> 3, place = 0, carried = 0; i < count; i++, place -= limbDigits) {
      let value = carried;
      for (carried = 0; place < limbDigits; place += pointDigits, at++) {
        const high = nearest(doubles[at] / powers[limbDigits - place]);
        value += (doubles[at] - high * powers[limbDigits - place]) * powers[place];
        carried += high;
      }
      const quotient = Math.floor(value / limbSize);
      out[i] = value - quotient * limbSize;
      carried += quotient;
    }
  }

  sumLimbs(limbs: number, count: number): number {
    let sum = 0;
    for (let at = limbs >> 2, end = at + count; at < end; at++) sum += this.words[at];
    return sum;
  }

  private wordsAt(address: number, count: number): Int32Array {
    return this.words.subarray(address >> 2, (address >> 2) + count);
  }
}

/**
 * 1.5 × 2^52. Doubles this large have no fraction bits, so adding and subtracting it rounds, faster than Math.round.
 */
const ROUNDER = 6755399441055744;

function nearest(value: number): number {
  return value + ROUNDER - ROUNDER;
}
