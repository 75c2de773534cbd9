// Turns the flags that format a result into the library's options.
import type { FormatOptions, Overflow } from '@bxc/convert';
import { readBrackets } from '@bxc/convert/systems';
import { asUsage } from '../errors/failure.ts';

/** The flags that format a result, as the argument parser gives them. */
export interface FormatFlags
  extends Omit<FormatOptions, 'group' | 'overflow' | 'places' | 'significantDigits' | 'rounding' | 'repeat'> {
  /** The number of significant digits. Each command reads this itself, together with `--places`. */
  readonly digits?: number;
  readonly repeat?: string;
  readonly overflow?: 'grow' | 'warn' | 'throw';
  readonly group?: number;
  readonly groupSeparator?: string;
}

export function groupOf(size: number | undefined, separator: string | undefined): FormatOptions['group'] {
  return size === undefined && separator === undefined ? undefined : { size: size ?? 3, separator };
}

export function bracketsOf(text: string | undefined): FormatOptions['repeat'] {
  return text === undefined ? undefined : asUsage(() => readBrackets(text));
}

/** Drops undefined options, and returns undefined if none is left, because the library is fastest without options. */
export function definedOptions<T extends object>(options: T): T | undefined {
  const definedEntries = Object.entries(options).filter(([, value]) => value !== undefined);
  return definedEntries.length > 0 ? (Object.fromEntries(definedEntries) as T) : undefined;
}

/** Returns the library's options for these flags. `warn` is called with the message of `--overflow warn`. */
export function formatOptionsOf(flags: FormatFlags, warn: (message: string) => void): FormatOptions | undefined {
  const { fraction, bits, fractionBits, sign, byteOrder, width, prefix, suffix, separator, point } = flags;
  const warnOfOverflow = (overflow: Overflow): void =>
    warn(`The result needs a width of ${overflow.needed}, but --width is ${overflow.width}.`);
  return definedOptions({
    ...{ fraction, bits, fractionBits, sign, byteOrder, width, prefix, suffix, separator, point, case: flags.case },
    minimumPlaces: flags.minimumPlaces,
    scientific: flags.scientific,
    repeat: bracketsOf(flags.repeat),
    group: groupOf(flags.group, flags.groupSeparator),
    overflow: flags.overflow === 'warn' ? warnOfOverflow : flags.overflow,
  });
}
