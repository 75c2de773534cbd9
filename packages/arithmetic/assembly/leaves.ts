// The base case of the FFT: products of polynomials of 2 to 10 coefficients, modulo X^length − r.
import { scratchBase, TWIDDLE_BYTES, TWIDDLES } from './layout';

function realPart(ar: v128, ai: v128, br: v128, bi: v128): v128 {
  return f64x2.sub(f64x2.mul(ar, br), f64x2.mul(ai, bi));
}

function imaginaryPart(ar: v128, ai: v128, br: v128, bi: v128): v128 {
  return f64x2.add(f64x2.mul(ar, bi), f64x2.mul(ai, br));
}

function storeCoefficient(at: usize, re: v128, im: v128, sign: i32, signs: v128): void {
  v128.store(at, sign ? f64x2.add(v128.load(at), f64x2.mul(re, signs)) : re);
  v128.store(at, sign ? f64x2.add(v128.load(at, 16), f64x2.mul(im, signs)) : im, 16);
}

/**
 * Multiplies the leaves of x by those of y, under `blocks` consecutive nodes. For a node with twiddle w, the four
 * leaves have r = w, iw, −w and −iw.
 * If `sign` is 1 or −1, the products are added to `out` or subtracted from it. If it is 0, they replace `out`.
 */
export function multiplyLeaves(
  out: usize,
  x: usize,
  y: usize,
  sign: i32,
  bytes: usize,
  node: usize,
  blocks: usize,
): void {
  let twiddle = node * TWIDDLE_BYTES;
  // The scratch space holds r·y followed by y, so that the cyclic convolution reads one contiguous window. A copy of x
  // comes next, because `out` may overwrite x.
  const window = scratchBase;
  const copy = window + 2 * bytes;
  const end = copy + bytes;
  const signs = f64x2.splat(<f64>sign);
  do {
    let rr = v128.load(twiddle, TWIDDLES);
    let ri = v128.load(twiddle, TWIDDLES + 16);
    for (let child = 0; child < 4; child++) {
      let to = window;
      do {
        const yr = v128.load(y);
        const yi = v128.load(y, 16);
        v128.store(to, inline.always(realPart(yr, yi, rr, ri)));
        v128.store(to, inline.always(imaginaryPart(yr, yi, rr, ri)), 16);
        v128.store(to + bytes, yr);
        v128.store(to + bytes, yi, 16);
        v128.store(to + 2 * bytes, v128.load(x));
        v128.store(to + 2 * bytes, v128.load(x, 16), 16);
        x += 32;
        y += 32;
        to += 32;
      } while (to < window + bytes);
      // Two coefficients are made at a time, so that each x is loaded once for both.
      do {
        let re = f64x2.splat(0);
        let im = re;
        let nextRe = re;
        let nextIm = re;
        let at = to;
        let from = copy;
        do {
          const xr = v128.load(from);
          const xi = v128.load(from, 16);
          const yr = v128.load(at);
          const yi = v128.load(at, 16);
          const nextYr = v128.load(at, 32);
          const nextYi = v128.load(at, 48);
          re = f64x2.add(re, inline.always(realPart(xr, xi, yr, yi)));
          im = f64x2.add(im, inline.always(imaginaryPart(xr, xi, yr, yi)));
          nextRe = f64x2.add(nextRe, inline.always(realPart(xr, xi, nextYr, nextYi)));
          nextIm = f64x2.add(nextIm, inline.always(imaginaryPart(xr, xi, nextYr, nextYi)));
          at -= 32;
          from += 32;
        } while (from < end);
        inline.always(storeCoefficient(out, re, im, sign, signs));
        out += 32;
        to += 64;
        if (to > copy) break;
        inline.always(storeCoefficient(out, nextRe, nextIm, sign, signs));
        out += 32;
      } while (to < copy);
      const turned = f64x2.neg(ri);
      ri = rr;
      rr = turned;
    }
    twiddle += TWIDDLE_BYTES;
  } while (--blocks);
}
