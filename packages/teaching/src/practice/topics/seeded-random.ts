// The random generator for exercises. Saved links hold only a seed, so its output must never change.

/** A numeral's digit values from the left. */
export type DigitList = readonly number[];

export const numberFrom = (digits: DigitList, base: number): number =>
  digits.reduce((sum, digit) => sum * base + digit, 0);

export function digitsIn(value: number, base: number, width = 1): number[] {
  const digits: number[] = [];
  for (let remaining = value; remaining > 0 || digits.length < width; remaining = Math.floor(remaining / base))
    digits.unshift(remaining % base);
  return digits;
}

/** A counter that starts at the FNV-1a hash of the seed. Each draw advances it and applies MurmurHash3's finaliser. */
export class SeededRandom {
  private state = 0x811c9dc5;

  constructor(seed: string) {
    for (let i = 0; i < seed.length; i++) this.state = Math.imul(this.state ^ seed.charCodeAt(i), 0x01000193);
  }

  /** Returns an integer from `min` to `max`, both included. */
  between(min: number, max: number): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return min + Math.floor((((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32) * (max - min + 1));
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.between(0, choices.length - 1)];
  }

  /** Returns `length` digits, of which the first is not 0. */
  digits(base: number, length: number): number[] {
    return Array.from({ length }, (_, index) => this.between(index === 0 ? 1 : 0, base - 1));
  }

  /** Returns `length` digits to go after a point, of which the last is not 0. */
  fractionDigits(base: number, length: number): number[] {
    return this.digits(base, length).reverse();
  }

  /** Repeats `draw` until `accepts` approves its result. */
  until<T>(draw: () => T, accepts: (drawn: T) => boolean): T {
    for (;;) {
      const drawn = draw();
      if (accepts(drawn)) return drawn;
    }
  }
}
