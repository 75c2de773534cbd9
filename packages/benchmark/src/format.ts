import { lengthsOf, type Size } from './size.ts';

const TIME_UNITS: readonly [name: string, seconds: number][] = [
  ['s', 1],
  ['ms', 1e-3],
  ['µs', 1e-6],
];

export function formatCount(count: number, significantDigits?: number): string {
  return count.toLocaleString('en-US', { maximumSignificantDigits: significantDigits ?? 21 });
}

export function formatSeconds(seconds: number): string {
  const rounded = Number(seconds.toPrecision(3));
  const [name, unit] = TIME_UNITS.find(([, unit]: [string, number]) => rounded >= unit) ?? ['ns', 1e-9];
  return `${formatCount(rounded / unit, 3)} ${name}`;
}

export function formatTimes(ratio: number): string {
  return `${formatCount(ratio, ratio < 0.1 ? 2 : 3)}×`;
}

export function formatSize(size: Size): string {
  return lengthsOf(size)
    .map((length: number) => formatCount(length))
    .join('×');
}
