/** An independent calculator on BigInt: exact fractions, with irrational values cut to a few hundred digits. */
export type Fraction = readonly [numerator: bigint, denominator: bigint];

const SYMBOLS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const ONE = 10n ** 400n;

const size = (n: bigint) => (n < 0n ? -n : n);

export const add = ([a, b]: Fraction, [c, d]: Fraction): Fraction => [a * d + c * b, b * d];
export const subtract = (x: Fraction, [c, d]: Fraction) => add(x, [-c, d]);
export const multiply = ([a, b]: Fraction, [c, d]: Fraction): Fraction => [a * c, b * d];
export const divide = (x: Fraction, [c, d]: Fraction) => multiply(x, c < 0n ? [-d, -c] : [d, c]);
export const abs = ([a, b]: Fraction): Fraction => [size(a), b];
export const lessThan = (x: Fraction, y: Fraction) => subtract(x, y)[0] < 0n;
export const trunc = ([a, b]: Fraction): Fraction => [a / b, 1n];
export const floor = ([a, b]: Fraction): Fraction => [a / b - (a % b < 0n ? 1n : 0n), 1n];
export const power = ([a, b]: Fraction, n: bigint): Fraction =>
  n < 0n ? divide([1n, 1n], power([a, b], -n)) : [a ** n, b ** n];

export function sqrt([a, b]: Fraction): Fraction {
  const square = (a * ONE * ONE) / b;
  let root = 1n << BigInt((square.toString(2).length / 2 + 1) | 0);
  while (root * root > square) root = (root + square / root) / 2n;
  return [root, ONE];
}

function arccot(x: bigint) {
  let sum = 0n;
  for (let term = ONE / x, k = 1n; term !== 0n; term /= -x * x, k += 2n) sum += term / k;
  return sum;
}

/** Machin's formula. */
export const pi: Fraction = [16n * arccot(5n) - 4n * arccot(239n), ONE];

export const e: Fraction = (() => {
  let sum = 0n;
  for (let term = ONE, k = 1n; term > 0n; term /= k++) sum += term;
  return [sum, ONE];
})();

export function digits(n: bigint, base: number) {
  let text = '';
  for (let rest = size(n); rest > 0n || !text; rest /= BigInt(base)) text = SYMBOLS[Number(rest % BigInt(base))] + text;
  return n < 0n ? `-${text}` : text;
}

export function fixed(x: Fraction, base: number, places: number, rounding = 'halfExpand') {
  const [a, b] = multiply(x, [BigInt(base) ** BigInt(places), 1n]);
  const units = {
    halfExpand: (2n * a + (a < 0n ? -b : b)) / (2n * b),
    trunc: a / b,
    floor: floor([a, b])[0],
    ceil: -floor([-a, b])[0],
  }[rounding];
  const text = digits(size(units), base).padStart(places + 1, '0');
  return (units < 0n ? '-' : '') + (places ? `${text.slice(0, -places)}.${text.slice(-places)}` : text);
}
