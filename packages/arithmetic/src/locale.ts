// Writes a number for a locale. Intl.NumberFormat does the rounding and the layout. It is given a decimal that is cut
// short but rounds exactly as the value does, so the value is rounded only once.
import { BXCError, describe } from './errors.ts';
import { expand, smallInteger, type Value } from './forms.ts';
import { radixOf } from './natural/radix.ts';
import { leadingPlace } from './rational/compare.ts';
import { toBigInt } from './rational/native.ts';
import { type Rounding, toPlaces } from './rational/precision.ts';
import { lowestPlace } from './rational/rational.ts';
import {
  add,
  compare,
  isInteger,
  printExponential,
  round,
  roundToIncrement,
  shift,
  signOf,
  toNumber,
  toRadix,
} from './value.ts';

/** The resolved options, with those that ES2023 added. */
type ResolvedOptions = Intl.ResolvedNumberFormatOptions & {
  readonly roundingIncrement: number;
  readonly roundingMode: Rounding;
};

/** Digits kept beyond those that the options ask for. A percentage and an engineering mantissa each show two more. */
const GUARD_DIGITS = 6;
/** ICU divides by a rounding increment to 34 digits, and the quotient may be longer than the value. */
const MAX_INCREMENT_DIGITS = 32;
/** Intl takes about a second for a bigint of this length, even if it shows only a few of its digits. */
const MAX_WHOLE_DIGITS = 1_000_000;

const hostLimitError = (subject: string): BXCError =>
  new BXCError('LIMIT_EXCEEDED', `This host's Intl cannot write ${subject}. Use toFixed or format instead.`);

/** Creates the formatter. Intl would silently ignore an argument of the wrong type, or an option that it lacks. */
function formatterFor(locales: unknown, options: unknown = {}): Intl.NumberFormat {
  const unread = new Set(Object.keys(options ?? {}));
  try {
    if (locales !== undefined && typeof locales !== 'string' && !Array.isArray(locales) && !Object(locales).baseName) {
      throw new TypeError(`Expected a locale such as "en-US", not ${describe(locales)}`);
    }
    if (typeof options !== 'object' || !options) throw new TypeError(`Expected an object, not ${describe(options)}`);
    const get = (_: object, key: string): unknown => {
      unread.delete(key);
      return Reflect.get(options, key);
    };
    const formatter = new Intl.NumberFormat(locales as string, new Proxy({}, { get }));
    for (const key of unread) {
      if (Reflect.get(options, key) !== undefined)
        throw new TypeError(`This host's Intl.NumberFormat has no option ${describe(key)}`);
    }
    return formatter;
  } catch (error) {
    const cause = (error as Error).message.replace(/\.$/, '');
    throw new BXCError('INVALID_ARGUMENT', `Invalid locales or options for toLocaleString: ${cause}.`);
  }
}

/**
 * Truncates a decimal x ≠ 0 below every digit that the options can show. If that drops anything, a final 1 takes its
 * place, so that the result is on the same side of every tie as x.
 */
function shorten(x: Value, options: ResolvedOptions): Value {
  const { notation, maximumFractionDigits, maximumSignificantDigits } = options;
  const digits = Math.max(maximumFractionDigits ?? 0, maximumSignificantDigits ?? 0) + GUARD_DIGITS;
  const hasExponent = notation === 'scientific' || notation === 'engineering';
  const countsFromFirstDigit = hasExponent || maximumSignificantDigits !== undefined;
  const countsFromPoint = !hasExponent && (maximumFractionDigits !== undefined || notation === 'compact');
  const lead = countsFromFirstDigit ? leadingPlace(expand(x)) : 0;
  const places = digits - (countsFromPoint ? Math.min(lead, 0) : lead);
  const kept = round(x, toPlaces(places, 'trunc'));
  return compare(kept, x) === 0 ? x : add(kept, shift(smallInteger(x.radix, signOf(x)), -places - 1));
}

/**
 * Before ES2023, Intl read every value as a double. Its text is then certain only if the double is exact, or if the
 * doubles on both sides of the value give the same text.
 */
function formatAsDouble(x: Value, formatter: Intl.NumberFormat): string {
  const double = toNumber(x);
  if (isInteger(x) && Number.isSafeInteger(double)) return formatter.format(double);
  const [inner, outer] = [double * (1 - 2 ** -50), double * (1 + 2 ** -50)];
  const text = formatter.format(inner);
  if (inner !== outer && Number.isFinite(outer) && text === formatter.format(outer)) return text;
  throw hostLimitError('this value, which it reads as a double');
}

export function printForLocale(value: Value, locales: unknown, options: unknown): string {
  let formatter = formatterFor(locales, options);
  if (signOf(value) === 0) return formatter.format(0);
  const resolved = formatter.resolvedOptions() as ResolvedOptions;
  let x = shorten(toRadix(value, radixOf(10)), resolved);
  const probe = new Intl.NumberFormat('en', { notation: 'scientific', maximumSignificantDigits: 21 });
  const asHostReads = (decimal: string): string => probe.format(decimal as never);
  if (!asHostReads('9007199254740993').includes('993')) return formatAsDouble(x, formatter);

  // ICU fails or misrounds when it applies an increment to a long value, so that is done here where the scale is known.
  const { roundingIncrement, roundingMode, notation, style, maximumFractionDigits = 0 } = resolved;
  if (roundingIncrement > 1 && notation === 'standard') {
    const places = maximumFractionDigits + (style === 'percent' ? 2 : 0);
    x = roundToIncrement(x, shift(smallInteger(x.radix, roundingIncrement), -places), roundingMode);
    formatter = new Intl.NumberFormat(resolved.locale, { ...resolved, roundingIncrement: 1 } as ResolvedOptions);
    if (signOf(x) === 0) return formatter.format(signOf(value) * 0);
  } else if (roundingIncrement > 1 && leadingPlace(expand(x)) - lowestPlace(expand(x)) >= MAX_INCREMENT_DIGITS) {
    throw hostLimitError('so many digits with a roundingIncrement');
  }

  // Intl may read text outside the range of a double as ∞ or 0, but it reads a bigint exactly.
  const decimal = printExponential(x);
  if (/[1-9]/.test(asHostReads(decimal))) return formatter.format(decimal as never);
  if (!isInteger(x)) throw hostLimitError('the digits after the point of a number so large or so small');
  if (leadingPlace(expand(x)) >= MAX_WHOLE_DIGITS) throw hostLimitError('a number of over a million digits');
  return formatter.format(toBigInt(expand(x)));
}
