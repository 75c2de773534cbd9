// A TypeScript version of assembly/transform.ts that handles one lane at a time. It performs the same operations, so it
// has the same error bound. Positions are counted in doubles: an element takes 4, and an imaginary part is 2 after its
// real part.
import { MAX_LEAF_LENGTH, TWIDDLE_BYTES, TWIDDLES } from './routines.ts';

const leafX: Float64Array = new Float64Array(4 * MAX_LEAF_LENGTH);
const leafY: Float64Array = new Float64Array(8 * MAX_LEAF_LENGTH);

function twiddleOf(node: number): number {
  return (TWIDDLES + node * TWIDDLE_BYTES) >> 3;
}

function forwardBlock(heap: Float64Array, data: number, quarter: number, node: number): void {
  const twiddle = twiddleOf(node);
  for (let offset = 0; offset < quarter; offset += offset & 1 ? 3 : 1) {
    const w = twiddle + (offset & 1);
    const p0 = data + offset;
    const p1 = p0 + quarter;
    const p2 = p1 + quarter;
    const p3 = p2 + quarter;
    const t1r = heap[p1] * heap[w] - heap[p1 + 2] * heap[w + 2];
    const t1i = heap[p1] * heap[w + 2] + heap[p1 + 2] * heap[w];
    const t2r = heap[p2] * heap[w + 4] - heap[p2 + 2] * heap[w + 6];
    const t2i = heap[p2] * heap[w + 6] + heap[p2 + 2] * heap[w + 4];
    const t3r = heap[p3] * heap[w + 8] - heap[p3 + 2] * heap[w + 10];
    const t3i = heap[p3] * heap[w + 10] + heap[p3 + 2] * heap[w + 8];
    const x0r = heap[p0];
    const x0i = heap[p0 + 2];
    heap[p0] = x0r + t2r + (t1r + t3r);
    heap[p0 + 2] = x0i + t2i + (t1i + t3i);
    heap[p1] = x0r - t2r - (t1i - t3i);
    heap[p1 + 2] = x0i - t2i + (t1r - t3r);
    heap[p2] = x0r + t2r - (t1r + t3r);
    heap[p2 + 2] = x0i + t2i - (t1i + t3i);
    heap[p3] = x0r - t2r + (t1i - t3i);
    heap[p3 + 2] = x0i - t2i - (t1r - t3r);
  }
}

function storeUntwisted(heap: Float64Array, at: number, re: number, im: number, w: number): void {
  const wr = heap[w];
  const wi = heap[w + 2];
  heap[at] = re * wr + im * wi;
  heap[at + 2] = im * wr - re * wi;
}

function inverseBlock(heap: Float64Array, data: number, quarter: number, node: number): void {
  const twiddle = twiddleOf(node);
  for (let offset = 0; offset < quarter; offset += offset & 1 ? 3 : 1) {
    const w = twiddle + (offset & 1);
    const p0 = data + offset;
    const p1 = p0 + quarter;
    const p2 = p1 + quarter;
    const p3 = p2 + quarter;
    const evenSumR = heap[p0] + heap[p2];
    const evenSumI = heap[p0 + 2] + heap[p2 + 2];
    const evenDiffR = heap[p0] - heap[p2];
    const evenDiffI = heap[p0 + 2] - heap[p2 + 2];
    const oddSumR = heap[p1] + heap[p3];
    const oddSumI = heap[p1 + 2] + heap[p3 + 2];
    const oddDiffR = heap[p1] - heap[p3];
    const oddDiffI = heap[p1 + 2] - heap[p3 + 2];
    heap[p0] = evenSumR + oddSumR;
    heap[p0 + 2] = evenSumI + oddSumI;
    storeUntwisted(heap, p1, evenDiffR + oddDiffI, evenDiffI - oddDiffR, w);
    storeUntwisted(heap, p2, evenSumR - oddSumR, evenSumI - oddSumI, w + 4);
    storeUntwisted(heap, p3, evenDiffR - oddDiffI, evenDiffI + oddDiffR, w + 8);
  }
}

/** Multiplies one lane of the four leaves under a node. */
function multiplyLeaves(
  heap: Float64Array,
  out: number,
  x: number,
  y: number,
  sign: number,
  leafLength: number,
  twiddle: number,
): void {
  let rootR = heap[twiddle];
  let rootI = heap[twiddle + 2];
  for (let start = 0; start < 4 * leafLength; start += leafLength) {
    for (let i = 0; i < leafLength; i += 4) {
      const yr = heap[y + start + i];
      const yi = heap[y + start + i + 2];
      leafX[i] = heap[x + start + i];
      leafX[i + 2] = heap[x + start + i + 2];
      leafY[i] = yr * rootR - yi * rootI;
      leafY[i + 2] = yr * rootI + yi * rootR;
      leafY[leafLength + i] = yr;
      leafY[leafLength + i + 2] = yi;
    }
    for (let k = 0; k < leafLength; k += 4) {
      let re = 0;
      let im = 0;
      for (let i = 0, j = leafLength + k; i < leafLength; i += 4, j -= 4) {
        re += leafX[i] * leafY[j] - leafX[i + 2] * leafY[j + 2];
        im += leafX[i] * leafY[j + 2] + leafX[i + 2] * leafY[j];
      }
      const at = out + start + k;
      heap[at] = sign === 0 ? re : heap[at] + sign * re;
      heap[at + 2] = sign === 0 ? im : heap[at + 2] + sign * im;
    }
    const rotatedReal = -rootI;
    rootI = rootR;
    rootR = rotatedReal;
  }
}

export function forward(heap: Float64Array, data: number, blockLength: number, leafLength: number, node: number): void {
  const quarter = blockLength >> 2;
  forwardBlock(heap, data, quarter, node);
  if (quarter === leafLength) return;
  for (let child = 0; child < 4; child++)
    forward(heap, data + child * quarter, quarter, leafLength, 4 * node + 1 + child);
}

/** The operands of x·y + sign·u·v, as offsets from the position of the result. */
interface Factors {
  readonly x: number;
  readonly y: number;
  readonly u: number;
  readonly v: number;
  readonly sign: number;
}

export function combine(
  heap: Float64Array,
  out: number,
  factors: Factors,
  blockLength: number,
  leafLength: number,
  node: number,
): void {
  const quarter = blockLength >> 2;
  if (quarter === leafLength) {
    const { x, y, u, v, sign } = factors;
    for (let at = out, twiddle = twiddleOf(node); at < out + 2; at++, twiddle++) {
      multiplyLeaves(heap, at, at + x, at + y, 0, leafLength, twiddle);
      if (sign !== 0) multiplyLeaves(heap, at, at + u, at + v, sign, leafLength, twiddle);
    }
  } else {
    for (let child = 0; child < 4; child++)
      combine(heap, out + child * quarter, factors, quarter, leafLength, 4 * node + 1 + child);
  }
  inverseBlock(heap, out, quarter, node);
}
