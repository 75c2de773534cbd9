// Reading and printing for the bases that BigInt and JSBI have no code of their own for.
import { allocateBytes, decodeAscii } from '../ascii.ts';
import { DIGIT_VALUES, DIGITS } from '../digits.ts';

export interface Integers<T> {
  fromNumber(value: number): T;
  toNumber(x: T): number;
  add(a: T, b: T): T;
  subtract(a: T, b: T): T;
  multiply(a: T, b: T): T;
  divide(a: T, b: T): T;
  compare(a: T, b: T): number;
}

/** The powers base^(chunk · 2^level), where a chunk is as many digits as a double holds. They are kept for good. */
class PowerTable<T> {
  readonly chunk: number;
  private readonly integers: Integers<T>;
  private readonly powers: T[];

  constructor(integers: Integers<T>, base: number) {
    let [chunk, power] = [1, base];
    for (; power * base <= 2 ** 53; power *= base) chunk++;
    this.chunk = chunk;
    this.integers = integers;
    this.powers = [integers.fromNumber(power)];
  }

  power(level: number): T {
    const { powers } = this;
    for (let top = powers.length - 1; top < level; top++) powers.push(this.integers.multiply(powers[top], powers[top]));
    return powers[level];
  }
}

/** Up to this many chunks, Horner's rule beats splitting: each of its products has a one-word factor. */
const MAX_HORNER_CHUNKS = 16;

/** high × base^k + low, down to Horner's rule on chunks that fit a double. Like the native reader, it refuses a bad digit. */
export function createReader<T>(integers: Integers<T>, base: number): (text: string) => T {
  const table = new PowerTable(integers, base);
  const { chunk } = table;
  const chunkPower = table.power(0);

  function readChunk(text: string, start: number, end: number): T {
    let value = 0;
    for (let at = start; at < end; at++) {
      const digit = DIGIT_VALUES[text.charCodeAt(at)];
      if (!(digit < base)) throw new SyntaxError(`The character at ${at} is not a digit of base ${base}.`);
      value = value * base + digit;
    }
    return integers.fromNumber(value);
  }

  function read(text: string, start: number, end: number): T {
    if (end - start <= chunk * MAX_HORNER_CHUNKS) {
      let at = start + ((end - start - 1) % chunk) + 1;
      let value = readChunk(text, start, at);
      for (; at < end; at += chunk)
        value = integers.add(integers.multiply(value, chunkPower), readChunk(text, at, at + chunk));
      return value;
    }
    const level = 31 - Math.clz32((end - start - 1) / chunk);
    const cut = end - (chunk << level);
    return integers.add(integers.multiply(read(text, start, cut), table.power(level)), read(text, cut, end));
  }

  return (text: string): T => read(text, 0, text.length);
}

/** Splits by base^k down to chunks, whose digits go straight into one buffer. */
export function createPrinter<T>(integers: Integers<T>, base: number): (x: T) => string {
  const table = new PowerTable(integers, base);
  const { chunk } = table;
  const codes = new TextEncoder().encode(DIGITS);
  let output = allocateBytes(0);

  /** Writes x, which is below the power of that level, so that it ends at `end`. Returns where it starts. */
  function write(x: T, level: number, end: number, padded: boolean): number {
    if (level === 0) {
      let at = end;
      for (let rest = integers.toNumber(x); padded ? at > end - chunk : rest > 0 || at === end; ) {
        const high = Math.floor(rest / base);
        output[--at] = codes[rest - high * base];
        rest = high;
      }
      return at;
    }
    const power = table.power(level - 1);
    if (!padded && integers.compare(x, power) < 0) return write(x, level - 1, end, false);
    const high = integers.divide(x, power);
    // A product is cheaper than the second division that `%` would be.
    const middle = write(integers.subtract(x, integers.multiply(high, power)), level - 1, end, true);
    return write(high, level - 1, middle, padded);
  }

  return (x: T): string => {
    let level = 0;
    while (integers.compare(x, table.power(level)) >= 0) level++;
    const end = chunk << level;
    if (output.length < end) output = allocateBytes(end);
    return decodeAscii(output, write(x, level, end, false), end);
  };
}
