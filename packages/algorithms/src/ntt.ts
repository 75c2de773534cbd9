// Multiplication by the number-theoretic transform (NTT).
//
// Idea: read the digits of x and y as the coefficients of two polynomials. Evaluate both at the N powers of a root of
// unity ω, multiply the values in pairs, and interpolate. That gives the column totals of the schoolbook method, and
// carrying turns them into digits. The fast Fourier transform does the evaluation and the interpolation. It works
// modulo a prime, so nothing is rounded.
//
// The prime is large enough: a column total is a sum of at most n products of two digits, where n is the shorter
// length. Operands have at most 10^7 digits, so it is at most 10^7 · 61² < 3.8 · 10^10. The prime is over 2 · 10^11,
// so each total equals its own residue.
//
// Recurrence: F(N) = 2·F(N/2) + Θ(N), so Θ(N log N) operations on residues. N is a power of two, so the cost rises in steps.
// Source: Pollard, "The fast Fourier transform in a finite field", Mathematics of Computation 25 (1971).
// See also Brent and Zimmermann, Modern Computer Arithmetic, §2.3.
import type { Context, OperationCounts } from './counts.ts';
import { type Digits, zeros } from './digits.ts';
import { addMod, GENERATOR, MODULUS, multiplyMod, powerMod, subtractMod } from './residues.ts';

/** Returns x · y, in x.length + y.length digits. */
export function ntt(x: Digits, y: Digits, { base, counts }: Context): Digits {
  const columns = x.length + y.length - 1;
  const size = transformSize(columns);

  // 1. List the first N/2 powers of ω, a root of unity of order N.
  const omega = powerMod(GENERATOR, (MODULUS - 1) / size, counts);
  const powers = new Float64Array(Math.ceil(size / 2)).fill(1);
  for (let i = 1; i < powers.length; i++) powers[i] = multiplyMod(powers[i - 1], omega, counts);

  // 2. Evaluate both polynomials, and multiply their values.
  const xValues = transform(x, size, powers, counts);
  const yValues = transform(y, size, powers, counts);
  for (let i = 0; i < size; i++) xValues[i] = multiplyMod(xValues[i], yValues[i], counts);

  // 3. Interpolate. Transforming again gives N times each total, with column i at index −i modulo N.
  const totals = transform(xValues, size, powers, counts);
  // N · (p − 1)/N is −1 modulo the prime p, so 1/N is −(p − 1)/N.
  const inverseOfSize = MODULUS - (MODULUS - 1) / size;

  // 4. Carry.
  const product = zeros(columns + 1);
  let carry = 0;
  for (let i = 0; i < columns; i++) {
    const total = multiplyMod(totals[(size - i) % size], inverseOfSize, counts) + carry;
    counts.additions++;
    carry = Math.floor(total / base);
    product[i] = total - carry * base;
  }
  product[columns] = carry;
  return product;
}

/** Returns N, the least power of two that has room for every column. */
export function transformSize(columns: number): number {
  let size = 1;
  while (size < columns) size *= 2;
  return size;
}

/** Returns the values of a polynomial at ω⁰, ω¹, …, ω^(N−1), by the method of Cooley and Tukey. */
function transform(
  coefficients: ArrayLike<number>,
  size: number,
  powers: Float64Array,
  counts: OperationCounts,
): Float64Array {
  const values = new Float64Array(size);

  // Transforms the coefficients at first, first + stride, first + 2·stride, …, and writes the values from `start` on.
  function fill(start: number, first: number, stride: number): void {
    if (stride === size) {
      values[start] = first < coefficients.length ? coefficients[first] : 0;
      return;
    }
    // P(w) = Even(w²) + w·Odd(w²) and P(−w) = Even(w²) − w·Odd(w²), so one product gives two values.
    const half = size / stride / 2;
    fill(start, first, 2 * stride);
    fill(start + half, first + stride, 2 * stride);
    for (let i = 0; i < half; i++) {
      const even = values[start + i];
      const odd = multiplyMod(values[start + half + i], powers[i * stride], counts);
      values[start + i] = addMod(even, odd, counts);
      values[start + half + i] = subtractMod(even, odd, counts);
    }
  }

  fill(0, 0, 1);
  return values;
}
