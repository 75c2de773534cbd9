// Operands and expected results for programs, made without BXC.

import { DIGITS, ignoresCase } from '@bxc/benchmark';
import { bigintArithmetic as bigints } from '@bxc/benchmark/contenders/bigint';

/** Whole numbers below a limit, the same on every run: Park and Miller's generator. */
export function randomSource(seed: number): (limit: number) => number {
  let state = seed;
  return (limit: number): number => {
    state = (state * 48_271) % 2_147_483_647;
    return state % limit;
  };
}

function drawDigits(base: number, length: number, below: (limit: number) => number): string {
  const codes = new Uint8Array(length);
  for (let at = 0; at < length; at++) codes[at] = DIGITS.charCodeAt(at ? below(base) : 1 + below(base - 1));
  return new TextDecoder().decode(codes);
}

export function randomDigits(base: number, length: number, seed: number): string {
  return drawDigits(base, length, randomSource(seed));
}

/** From one source, since the first digits from neighbouring seeds are related. */
export function randomNumerals(base: number, length: number, count: number): string[] {
  const below = randomSource(1);
  return Array.from({ length: count }, () => drawDigits(base, length, below));
}

export function numeralOf(value: bigint | number, base: number): string {
  const text = bigints.printer(base)(BigInt(value));
  // BigInt writes lower case, where the readers take the standard digits.
  return base <= 36 ? text.toUpperCase() : text;
}

/** BigInt's fastest printer, and the value of each character that it writes, by its code. */
export function printerOf(base: number): { print: (value: bigint) => string; values: Uint8Array } {
  const symbols = ignoresCase(base) ? DIGITS.toLowerCase() : DIGITS;
  const values = new Uint8Array(128);
  for (let value = 0; value < base; value++) values[symbols.charCodeAt(value)] = value;
  return { print: bigints.printer(base), values };
}

/** The numeral of units / base^places. */
export function withPoint(units: bigint | number, base: number, places: number): string {
  const digits = numeralOf(units, base).padStart(places + 1, '0');
  return `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** A numeral's value in units of its last place. */
export function unitsIn(numeral: string, base: number): bigint {
  return bigints.reader(base)(numeral.replace('.', ''));
}

/** To the nearest whole number, and up on a tie. */
export function roundedQuotient(dividend: bigint, divisor: bigint): bigint {
  return (2n * dividend + divisor) / (2n * divisor);
}

/** A program's result as text to check. */
export function showResult(result: unknown, base: number): string {
  if (Array.isArray(result)) return result.map((item: unknown) => showResult(item, base)).join(' ');
  return typeof result === 'bigint' ? numeralOf(result, base) : String(result);
}
