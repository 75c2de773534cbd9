// Schoolbook multiplication.
//
// Idea: multiply x by each digit of y, and add each row into the product one place further left.
// Cost: exactly m · n multiplications for operands of m and n digits, so Θ(n²).
// Source: Knuth, The Art of Computer Programming, vol. 2, §4.3.1, Algorithm M.
import type { Context } from './counts.ts';
import { type Digits, zeros } from './digits.ts';

/** Returns x · y, in x.length + y.length digits. */
export function schoolbook(x: Digits, y: Digits, { base, counts }: Context): Digits {
  // M1. Start from zero. Step M2, which skips a zero digit of y, is left out so that every digit counts alike.
  const product = zeros(x.length + y.length);
  for (let j = 0; j < y.length; j++) {
    // M3. Start a row.
    let carry = 0;
    for (let i = 0; i < x.length; i++) {
      // M4. Multiply and add. The total is at most (β − 1)² + 2(β − 1) = β² − 1, so the carry is one digit.
      const total = x[i] * y[j] + product[i + j] + carry;
      counts.multiplications++;
      counts.additions++;
      carry = Math.floor(total / base);
      product[i + j] = total - carry * base;
    }
    // M5. The last carry is the row's highest digit.
    product[x.length + j] = carry;
  }
  return product;
}

/** Returns x · factor + addend, as a single row. The two small numbers count as digits, even if they exceed the base. */
export function multiplyAndAdd(x: Digits, factor: number, addend: number, { base, counts }: Context): Digits {
  const product = zeros(x.length);
  let carry = addend;
  for (let i = 0; i < x.length; i++) {
    const total = x[i] * factor + carry;
    counts.multiplications++;
    counts.additions++;
    carry = Math.floor(total / base);
    product[i] = total - carry * base;
  }
  for (; carry > 0; carry = Math.floor(carry / base)) product.push(carry % base);
  return product;
}
