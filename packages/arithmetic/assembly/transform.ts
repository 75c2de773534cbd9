// Radix-4 transforms over the splitting X^4n − w⁴ = ∏ (X^n − w·i^c). docs/algorithms.md bounds their error:
// a change to the order of operations here needs a change to that proof.
//
// An element is 32 bytes: two real parts, then two imaginary parts. The two lanes are independent
// transforms, so no step shuffles. Tree nodes are numbered as in a heap, with children 4k + 1 … 4k + 4.

import { TWIDDLE_BYTES, TWIDDLES } from './layout';
import { multiplyLeaves } from './leaves';

/**
 * Up to this size, two blocks and their twiddles fit the L1 cache, so they are transformed level by level without
 * recursion.
 */
const CACHED_BYTES: usize = 8192;

function forwardLevel(data: usize, quarter: usize, node: usize, blocks: usize, span: usize): void {
  const half = quarter << 1;
  const threeQuarters = half + quarter;
  let twiddle = node * TWIDDLE_BYTES;
  do {
    const w1r = v128.load(twiddle, TWIDDLES);
    const w1i = v128.load(twiddle, TWIDDLES + 16);
    const w2r = v128.load(twiddle, TWIDDLES + 32);
    const w2i = v128.load(twiddle, TWIDDLES + 48);
    const w3r = v128.load(twiddle, TWIDDLES + 64);
    const w3i = v128.load(twiddle, TWIDDLES + 80);
    const end = data + span;
    do {
      const p1 = data + quarter;
      const p2 = data + half;
      const p3 = data + threeQuarters;
      const x1r = v128.load(p1);
      const x1i = v128.load(p1, 16);
      const t1r = f64x2.sub(f64x2.mul(x1r, w1r), f64x2.mul(x1i, w1i));
      const t1i = f64x2.add(f64x2.mul(x1r, w1i), f64x2.mul(x1i, w1r));
      const x3r = v128.load(p3);
      const x3i = v128.load(p3, 16);
      const t3r = f64x2.sub(f64x2.mul(x3r, w3r), f64x2.mul(x3i, w3i));
      const t3i = f64x2.add(f64x2.mul(x3r, w3i), f64x2.mul(x3i, w3r));
      const oddSumR = f64x2.add(t1r, t3r);
      const oddSumI = f64x2.add(t1i, t3i);
      const oddGapR = f64x2.sub(t1r, t3r);
      const oddGapI = f64x2.sub(t1i, t3i);
      const x2r = v128.load(p2);
      const x2i = v128.load(p2, 16);
      const t2r = f64x2.sub(f64x2.mul(x2r, w2r), f64x2.mul(x2i, w2i));
      const t2i = f64x2.add(f64x2.mul(x2r, w2i), f64x2.mul(x2i, w2r));
      const x0r = v128.load(data);
      const evenSumR = f64x2.add(x0r, t2r);
      const evenGapR = f64x2.sub(x0r, t2r);
      v128.store(data, f64x2.add(evenSumR, oddSumR));
      v128.store(p2, f64x2.sub(evenSumR, oddSumR));
      v128.store(p1, f64x2.sub(evenGapR, oddGapI));
      v128.store(p3, f64x2.add(evenGapR, oddGapI));
      const x0i = v128.load(data, 16);
      const evenSumI = f64x2.add(x0i, t2i);
      const evenGapI = f64x2.sub(x0i, t2i);
      v128.store(data, f64x2.add(evenSumI, oddSumI), 16);
      v128.store(p2, f64x2.sub(evenSumI, oddSumI), 16);
      v128.store(p1, f64x2.add(evenGapI, oddGapR), 16);
      v128.store(p3, f64x2.sub(evenGapI, oddGapR), 16);
      data += 32;
    } while (data < end);
    data += threeQuarters;
    twiddle += TWIDDLE_BYTES;
  } while (--blocks);
}

/** Stores (re + i·im) times the conjugate of (wr + i·wi). */
function storeUntwisted(at: usize, re: v128, im: v128, wr: v128, wi: v128): void {
  v128.store(at, f64x2.add(f64x2.mul(re, wr), f64x2.mul(im, wi)));
  v128.store(at, f64x2.sub(f64x2.mul(im, wr), f64x2.mul(re, wi)), 16);
}

function inverseLevel(data: usize, quarter: usize, node: usize, blocks: usize, span: usize): void {
  const half = quarter << 1;
  const threeQuarters = half + quarter;
  let twiddle = node * TWIDDLE_BYTES;
  do {
    const w1r = v128.load(twiddle, TWIDDLES);
    const w1i = v128.load(twiddle, TWIDDLES + 16);
    const w2r = v128.load(twiddle, TWIDDLES + 32);
    const w2i = v128.load(twiddle, TWIDDLES + 48);
    const w3r = v128.load(twiddle, TWIDDLES + 64);
    const w3i = v128.load(twiddle, TWIDDLES + 80);
    const end = data + span;
    do {
      const p1 = data + quarter;
      const p2 = data + half;
      const p3 = data + threeQuarters;
      const y0r = v128.load(data);
      const y2r = v128.load(p2);
      const evenSumR = f64x2.add(y0r, y2r);
      const evenGapR = f64x2.sub(y0r, y2r);
      const y1r = v128.load(p1);
      const y3r = v128.load(p3);
      const oddSumR = f64x2.add(y1r, y3r);
      const oddGapR = f64x2.sub(y1r, y3r);
      v128.store(data, f64x2.add(evenSumR, oddSumR));
      const t2r = f64x2.sub(evenSumR, oddSumR);
      const y0i = v128.load(data, 16);
      const y2i = v128.load(p2, 16);
      const evenSumI = f64x2.add(y0i, y2i);
      const evenGapI = f64x2.sub(y0i, y2i);
      const y1i = v128.load(p1, 16);
      const y3i = v128.load(p3, 16);
      const oddSumI = f64x2.add(y1i, y3i);
      const oddGapI = f64x2.sub(y1i, y3i);
      v128.store(data, f64x2.add(evenSumI, oddSumI), 16);
      inline.always(storeUntwisted(p2, t2r, f64x2.sub(evenSumI, oddSumI), w2r, w2i));
      inline.always(storeUntwisted(p1, f64x2.add(evenGapR, oddGapI), f64x2.sub(evenGapI, oddGapR), w1r, w1i));
      inline.always(storeUntwisted(p3, f64x2.sub(evenGapR, oddGapI), f64x2.add(evenGapI, oddGapR), w3r, w3i));
      data += 32;
    } while (data < end);
    data += threeQuarters;
    twiddle += TWIDDLE_BYTES;
  } while (--blocks);
}

export function forwardSlice(data: usize, quarter: usize, node: usize, span: usize): void {
  forwardLevel(data, quarter, node, 1, span);
}

export function inverseSlice(data: usize, quarter: usize, node: usize, span: usize): void {
  inverseLevel(data, quarter, node, 1, span);
}

export function forward(data: usize, bytes: usize, leafBytes: usize, node: usize): void {
  let quarter = bytes >> 2;
  if (bytes > CACHED_BYTES) {
    forwardLevel(data, quarter, node, 1, quarter);
    for (let child: usize = 0; child < 4; child++) {
      forward(data + child * quarter, quarter, leafBytes, 4 * node + 1 + child);
    }
    return;
  }
  for (let blocks: usize = 1; quarter >= leafBytes; blocks <<= 2) {
    forwardLevel(data, quarter, node, blocks, quarter);
    node = 4 * node + 1;
    quarter >>= 2;
  }
}

export function convolve(
  out: usize,
  x: usize,
  y: usize,
  u: usize,
  v: usize,
  sign: i32,
  fresh: i32,
  bytes: usize,
  leafBytes: usize,
  node: usize,
): void {
  if (bytes > CACHED_BYTES) {
    const quarter = bytes >> 2;
    if (fresh > 0) forwardLevel(x, quarter, node, 1, quarter);
    if (fresh > 1) forwardLevel(y, quarter, node, 1, quarter);
    for (let child: usize = 0; child < 4; child++) {
      const at = child * quarter;
      convolve(out + at, x + at, y + at, u + at, v + at, sign, fresh, quarter, leafBytes, 4 * node + 1 + child);
    }
    inverseLevel(out, quarter, node, 1, quarter);
    return;
  }
  if (fresh > 0) forward(x, bytes, leafBytes, node);
  if (fresh > 1) forward(y, bytes, leafBytes, node);
  let blocks: usize = 1;
  for (let size = leafBytes << 2; size < bytes; size <<= 2) {
    blocks <<= 2;
    node = 4 * node + 1;
  }
  multiplyLeaves(out, x, y, 0, leafBytes, node, blocks);
  if (sign) multiplyLeaves(out, u, v, sign, leafBytes, node, blocks);
  for (let quarter = leafBytes; blocks; blocks >>= 2) {
    inverseLevel(out, quarter, node, blocks, quarter);
    node = (node - 1) >> 2;
    quarter <<= 2;
  }
}
