// Slow, plain BigInt versions of each system, which share nothing with the code under test.
import { BXCError } from '@bxc/arithmetic';

export function gcd(a, b) {
  let [x, y] = [a < 0n ? -a : a, b < 0n ? -b : b];
  while (y) [x, y] = [y, x % y];
  return x;
}

export function reduced(numerator, denominator) {
  const divisor = gcd(numerator, denominator) * (denominator < 0n ? -1n : 1n);
  return [numerator / divisor, denominator / divisor];
}

/** The digit values of a whole number, each from `lowest` up. The base may be negative. */
export function digitsOf(value, base, lowest = 0) {
  const [b, low] = [BigInt(base), BigInt(lowest)];
  const size = b < 0n ? -b : b;
  const digits = [];
  for (let rest = value; rest !== 0n; ) {
    const digit = ((((rest - low) % size) + size) % size) + low;
    digits.push(Number(digit));
    rest = (rest - digit) / b;
  }
  return digits.length ? digits.reverse() : [0];
}

/** The fraction that a list of digit values and marks represents, in lowest terms. */
export function fractionOf(entries, base) {
  const b = BigInt(base);
  const whole = (digits) => digits.reduce((sum, digit) => sum * b + BigInt(digit), 0n);
  const runs = { whole: [], '.': [], '(': [], '/': [] };
  let run = runs.whole;
  for (const entry of entries) {
    if (typeof entry === 'number') run.push(entry);
    else run = runs[entry] ?? run;
  }
  const sign = entries[0] === '-' ? -1n : 1n;
  if (runs['/'].length) return reduced(sign * whole(runs.whole), whole(runs['/']));
  const cycle = runs['('].length ? b ** BigInt(runs['('].length) - 1n : 1n;
  const numerator = whole([...runs.whole, ...runs['.']]) * cycle + whole(runs['(']);
  return reduced(sign * numerator, cycle * b ** BigInt(runs['.'].length));
}

/** The error that a call throws, which must be a BXCError. */
export function errorOf(call) {
  try {
    call();
  } catch (error) {
    if (!(error instanceof BXCError)) throw error;
    if (!/^\S.{12,}\.$/s.test(error.message) || / {2}|be ,/.test(error.message.replace(/".*"/s, '""'))) {
      throw new Error(`The message is not a whole sentence: ${error.message}`);
    }
    return error;
  }
  throw new Error(`No error from ${call}`);
}

export function codeAndPosition(call) {
  const { code, position } = errorOf(call);
  return [code, position];
}
