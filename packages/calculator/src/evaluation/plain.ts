// The rule of the command's --plain: a value whose digits never end is rounded, so that it needs no brackets or `/`.
import { BXCError } from '@bxc/arithmetic';
import { rational } from '@bxc/arithmetic/rational';
import type { FormatOptions, System } from '@bxc/convert';
import { prepare } from '@bxc/convert/systems';
import { numeralWriter } from '@bxc/convert/writing';

export const PLAIN_PLACES = 20;

type NumeralWriter = ReturnType<typeof numeralWriter>;
type Source = Parameters<NumeralWriter>[0];

/** Returns undefined if the value has no exact numeral. */
function exactText(write: NumeralWriter, source: Source): string | undefined {
  try {
    return write(source);
  } catch (error) {
    if (error instanceof BXCError && error.code === 'INEXACT') return undefined;
    throw error;
  }
}

/**
 * Returns a test of whether a value must be rounded to be a plain numeral in a system. Floats and fixed point round by
 * their own rules. A system of whole numbers must refuse a fraction, even one that would round to a whole number.
 */
export function plainRoundingTest(to: System, format: FormatOptions | undefined): (source: Source) => boolean {
  const { codec, radix, base, name } = prepare(to);
  if (codec?.rounds === 'always' || (format?.bits ?? format?.fractionBits) !== undefined) return () => false;
  const write = numeralWriter(to);
  if (codec?.rounds === 'byItsPlaces') {
    // These systems have no radix in which to see whether a value ends, so its numeral is written to find out.
    return (source: Source): boolean => {
      const text = exactText(write, source);
      if (text !== undefined && !/[(/]/.test(text)) return false;
      if (!Number.isInteger(base)) return true;
      const message = `The digits of this value never end in ${name}, which cannot be rounded. Leave out --plain.`;
      throw new BXCError('INEXACT', message);
    };
  }
  let holdsFractions: boolean | undefined;
  return ({ value, irrational }: Source): boolean => {
    if (!irrational && (rational.isInteger(value) || rational.terminates(rational.toRadix(value, radix)))) return false;
    holdsFractions ??=
      exactText(write, { value: rational.shift(rational.fromSafeInteger(radix, 1), -1), places: 1 }) !== undefined;
    return holdsFractions;
  };
}

/** Like `numeralWriter`, but rounds a value whose digits never end if `format` gives it no precision. */
export function plainWriter(to: System, format: FormatOptions = {}): NumeralWriter {
  const write = numeralWriter(to, format);
  const isFromSource = format.places === 'source';
  if (!isFromSource && (format.places ?? format.significantDigits) !== undefined) return write;
  const needsRounding = plainRoundingTest(to, format);
  const places = Math.max(PLAIN_PLACES, format.minimumPlaces ?? 0);
  const writeRounded = numeralWriter(to, { ...format, places, minimumPlaces: places, extraPlaces: undefined });
  return (source: Source): string => {
    const hasPrecision = isFromSource && source.places !== undefined;
    return !hasPrecision && needsRounding(source) ? writeRounded(source) : write(source);
  };
}
