// The size of a measurement: a count of digits, or `AxB` for operands of two lengths.

export type Size = number | `${number}x${number}`;

/** A product or a dividend of twice this size is at BXC's limit. */
export const MAX_SIZE = 50_000_000;

const LENGTH = /^\d+(?:\.\d+)?(?:e\+?\d+)?$/i;

/** Reads a size such as `100`, `1e6` or `1e4x100`. Returns undefined for any other text. */
export function parseSize(text: string): Size | undefined {
  const lengths = text.split(/[x×]/i).map((part: string) => (LENGTH.test(part.trim()) ? Number(part) : 0));
  const isLength = (length: number): boolean => Number.isInteger(length) && length >= 1 && length <= MAX_SIZE;
  return lengths.length <= 2 && lengths.every(isLength) ? sizeFrom(lengths) : undefined;
}

export function sizeFrom([first, second]: readonly (number | undefined)[]): Size {
  return (second === undefined ? first : `${first}x${second}`) as Size;
}

/** The one or two numbers that the size is written with. */
export function lengthsOf(size: Size): number[] {
  return typeof size === 'number' ? [size] : size.split('x').map(Number);
}
