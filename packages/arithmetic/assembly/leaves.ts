// The products at the bottom of the splitting tree: polynomials of 2 to 7 coefficients modulo X^length − r.
import { home, TWIDDLE_BYTES, TWIDDLES } from './layout';

/** Scratch for r·y followed by y, so that the wrap-around is a plain window. */
const WINDOW: usize = 256;

function realPart(ar: v128, ai: v128, br: v128, bi: v128): v128 {
  return f64x2.sub(f64x2.mul(ar, br), f64x2.mul(ai, bi));
}

function imaginaryPart(ar: v128, ai: v128, br: v128, bi: v128): v128 {
  return f64x2.add(f64x2.mul(ar, bi), f64x2.mul(ai, br));
}

/** Always inlined with a constant `bytes`, so that each length gets straight code with x in registers. */
function multiplyLeavesOf(
  bytes: usize,
  out: usize,
  x: usize,
  y: usize,
  sign: i32,
  twiddle: usize,
  blocks: usize,
): void {
  const window = home;
  const signs = f64x2.splat(<f64>sign);
  do {
    let rr = v128.load(twiddle, TWIDDLES);
    let ri = v128.load(twiddle, TWIDDLES + 16);
    for (let child = 0; child < 4; child++) {
      for (let i: usize = 0; i < bytes; i += 32) {
        const yr = v128.load(y + i);
        const yi = v128.load(y + i, 16);
        v128.store(window + i, inline.always(realPart(yr, yi, rr, ri)), WINDOW);
        v128.store(window + i, inline.always(imaginaryPart(yr, yi, rr, ri)), WINDOW + 16);
        v128.store(window + i + bytes, yr, WINDOW);
        v128.store(window + i + bytes, yi, WINDOW + 16);
      }
      const x0r = v128.load(x, 0);
      const x0i = v128.load(x, 16);
      const x1r = v128.load(x, 32);
      const x1i = v128.load(x, 48);
      const x2r = bytes > 64 ? v128.load(x, 64) : x0r;
      const x2i = bytes > 64 ? v128.load(x, 80) : x0i;
      const x3r = bytes > 96 ? v128.load(x, 96) : x0r;
      const x3i = bytes > 96 ? v128.load(x, 112) : x0i;
      const x4r = bytes > 128 ? v128.load(x, 128) : x0r;
      const x4i = bytes > 128 ? v128.load(x, 144) : x0i;
      const x5r = bytes > 160 ? v128.load(x, 160) : x0r;
      const x5i = bytes > 160 ? v128.load(x, 176) : x0i;
      const x6r = bytes > 192 ? v128.load(x, 192) : x0r;
      const x6i = bytes > 192 ? v128.load(x, 208) : x0i;
      for (let k: usize = 0; k < bytes; k += 32) {
        const at = window + bytes + k;
        let yr = v128.load(at, WINDOW);
        let yi = v128.load(at, WINDOW + 16);
        let re = inline.always(realPart(x0r, x0i, yr, yi));
        let im = inline.always(imaginaryPart(x0r, x0i, yr, yi));
        if (bytes > 32) {
          yr = v128.load(at, WINDOW - 32);
          yi = v128.load(at, WINDOW - 16);
          re = f64x2.add(re, inline.always(realPart(x1r, x1i, yr, yi)));
          im = f64x2.add(im, inline.always(imaginaryPart(x1r, x1i, yr, yi)));
        }
        if (bytes > 64) {
          yr = v128.load(at, WINDOW - 64);
          yi = v128.load(at, WINDOW - 48);
          re = f64x2.add(re, inline.always(realPart(x2r, x2i, yr, yi)));
          im = f64x2.add(im, inline.always(imaginaryPart(x2r, x2i, yr, yi)));
        }
        if (bytes > 96) {
          yr = v128.load(at, WINDOW - 96);
          yi = v128.load(at, WINDOW - 80);
          re = f64x2.add(re, inline.always(realPart(x3r, x3i, yr, yi)));
          im = f64x2.add(im, inline.always(imaginaryPart(x3r, x3i, yr, yi)));
        }
        if (bytes > 128) {
          yr = v128.load(at, WINDOW - 128);
          yi = v128.load(at, WINDOW - 112);
          re = f64x2.add(re, inline.always(realPart(x4r, x4i, yr, yi)));
          im = f64x2.add(im, inline.always(imaginaryPart(x4r, x4i, yr, yi)));
        }
        if (bytes > 160) {
          yr = v128.load(at, WINDOW - 160);
          yi = v128.load(at, WINDOW - 144);
          re = f64x2.add(re, inline.always(realPart(x5r, x5i, yr, yi)));
          im = f64x2.add(im, inline.always(imaginaryPart(x5r, x5i, yr, yi)));
        }
        if (bytes > 192) {
          yr = v128.load(at, WINDOW - 192);
          yi = v128.load(at, WINDOW - 176);
          re = f64x2.add(re, inline.always(realPart(x6r, x6i, yr, yi)));
          im = f64x2.add(im, inline.always(imaginaryPart(x6r, x6i, yr, yi)));
        }
        if (sign) {
          re = f64x2.add(v128.load(out + k), f64x2.mul(re, signs));
          im = f64x2.add(v128.load(out + k, 16), f64x2.mul(im, signs));
        }
        v128.store(out + k, re);
        v128.store(out + k, im, 16);
      }
      out += bytes;
      x += bytes;
      y += bytes;
      const turned = f64x2.neg(ri);
      ri = rr;
      rr = turned;
    }
    twiddle += TWIDDLE_BYTES;
  } while (--blocks);
}

/**
 * Multiplies the leaves of x by those of y, under `blocks` nodes in a row. The children's r are w, iw, −w and −iw.
 * With a sign, the products are added to `out` or taken from it.
 */
export function multiplyLeaves(
  out: usize,
  x: usize,
  y: usize,
  sign: i32,
  leafBytes: usize,
  node: usize,
  blocks: usize,
): void {
  const twiddle = node * TWIDDLE_BYTES;
  // By ranges, since after a test for equality the compiler passes the variable in place of the constant.
  if (leafBytes < 96) inline.always(multiplyLeavesOf(64, out, x, y, sign, twiddle, blocks));
  else if (leafBytes < 128) inline.always(multiplyLeavesOf(96, out, x, y, sign, twiddle, blocks));
  else if (leafBytes < 160) inline.always(multiplyLeavesOf(128, out, x, y, sign, twiddle, blocks));
  else if (leafBytes < 192) inline.always(multiplyLeavesOf(160, out, x, y, sign, twiddle, blocks));
  else if (leafBytes < 224) inline.always(multiplyLeavesOf(192, out, x, y, sign, twiddle, blocks));
  else inline.always(multiplyLeavesOf(224, out, x, y, sign, twiddle, blocks));
}
