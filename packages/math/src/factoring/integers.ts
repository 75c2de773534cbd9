// Operations on BigInt for factoring. The numbers are short, and the inner loops use `Residues` instead.

export function bitLength(n: bigint): number {
  const hex = n.toString(16);
  return 4 * hex.length - (Math.clz32(Number.parseInt(hex[0], 16)) - 28);
}

export function gcd(x: bigint, y: bigint): bigint {
  let [a, b] = [x, y];
  while (b !== 0n) {
    const remainder = a % b;
    a = b;
    b = remainder;
  }
  return a;
}

/** Returns gcd(x, n) as `common`, for 0 ≤ x < n. If that is 1, `inverse` is the inverse of x modulo n. */
export function invert(x: bigint, n: bigint): { inverse: bigint; common: bigint } {
  let [a, b, u, v] = [n, x, 0n, 1n];
  while (b !== 0n) {
    const quotient = a / b;
    [a, b, u, v] = [b, a - quotient * b, v, u - quotient * v];
  }
  return { inverse: u < 0n ? u + n : u, common: a };
}

/** Divides n by the factor as many times as possible. Squaring the factor at each step makes a high power quick. */
export function removeFactor(n: bigint, factor: bigint): [cofactor: bigint, count: number] {
  if (n % factor !== 0n) return [n, 0];
  const [cofactor, pairs] = removeFactor(n / factor, factor * factor);
  return cofactor % factor === 0n ? [cofactor / factor, 2 * pairs + 2] : [cofactor, 2 * pairs + 1];
}
