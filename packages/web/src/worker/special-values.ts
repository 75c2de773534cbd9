// Minus zero, the infinities and NaN, when they pass between a float or a word and an ordinary numeral.
import { type FormatOptions, format, type Note, type System } from '@bxc/convert';
import { NumeralReader, type Reading } from '@bxc/convert/reading';
import { prepare } from '@bxc/convert/systems';
import type { ConvertSettings } from '../link/settings.ts';
import { formatFor, isFloat, notationFor, systemFor } from './convert-fields.ts';
import { readSource } from './source-numeral.ts';

/** Returns the bits of minus zero, or undefined if the options do not describe a word that has one. */
export function minusZeroBits({ bits, sign }: FormatOptions): string | undefined {
  if (bits === undefined || (sign !== 'ones' && sign !== 'magnitude')) return undefined;
  return '1'.padEnd(bits, sign === 'ones' ? '1' : '0');
}

/** Returns minus zero in a system, or undefined if the system has only one zero. */
export function writeMinusZero(system: System, options: FormatOptions): string | undefined {
  const { standard, rule } = prepare(system);
  if (rule.kind === 'float') return format('-0', system, options);
  const bits = minusZeroBits(options);
  if (bits === undefined) return standard && options.bits === undefined ? `-${format(0, system, options)}` : undefined;
  const unrounded = { ...options, significantDigits: undefined, fractionBits: undefined };
  return format(BigInt(`0b${bits}`), system, { ...unrounded, sign: 'unsigned' });
}

/** Returns whether the source is minus zero, and one of the two sides has a pattern of bits for that. */
function isMinusZero(fields: ConvertSettings, { value, special }: Reading): boolean {
  if (value.sign !== 0) return false;
  // The library converts to a float whatever it has recognised as a special value.
  if (special) return special.kind === 'zero' && !isFloat(fields, 'to');
  if (minusZeroBits(notationFor(fields, 'from')) !== undefined) {
    return readSource({ ...fields, fromSign: 'unsigned' }).value.sign !== 0;
  }
  return minusZeroBits(notationFor(fields, 'to')) !== undefined && readSource(fields, true).special?.kind === 'zero';
}

/** Returns the answer for a special value in a form that Swap can read back, or undefined for any other value. */
export function convertSpecial(fields: ConvertSettings, reading: Reading): { text: string; note: Note } | undefined {
  const [to, options] = [systemFor(fields, 'to'), formatFor(fields)];
  if (isMinusZero(fields, reading)) {
    const text = writeMinusZero(to, options);
    const message =
      "Minus zero equals 0, but has its own bits in a float, in ones' complement and in sign and magnitude.";
    return text === undefined ? undefined : { text, note: { code: 'MINUS_ZERO', message } };
  }
  const { special } = reading;
  if (!special?.error || !prepare(to).standard || options.bits !== undefined) return undefined;
  const isNotANumber = special.kind === 'nan';
  // In a large base the letters of "Infinity" and "NaN" are digits, so the spelling must be one that is not.
  const name = (isNotANumber ? ['NaN'] : ['Infinity', '∞']).find((spelling) => !new NumeralReader(to).reads(spelling));
  if (name === undefined) return undefined;
  const message = isNotANumber
    ? 'NaN means "not a number". Many bit patterns mean NaN, so Swap may give another one.'
    : 'These bits stand for infinity, which has no digits in any base.';
  return { text: (special.isNegative ? '-' : '') + name, note: { code: 'NOT_FINITE', message } };
}
