// Builds the description of a float that the command and the page display.

import type { BXCNumber } from '@bxc/arithmetic';
import { prepare } from '../catalogue/resolve.ts';
import { encodeFloat, type FloatLayout } from '../floats/float-layout.ts';
import { checkOptions, FORMAT_KEYS, NO_OPTIONS } from '../options/checked-options.ts';
import type { FormatOptions } from '../options/options.ts';
import { joinBytes } from '../reading/colons.ts';
import { NO_NOTES, type Note } from '../reading/note.ts';
import { cleanPastedText } from '../reading/pasted-text.ts';
import { NumeralReader, type Reading } from '../reading/reader.ts';
import type { System } from '../system/system.ts';
import { MappedText } from '../text/mapped-text.ts';
import { resolveIrrational } from '../text/write.ts';
import { toBXCNumber } from '../value/to-number.ts';
import { floatRangeNote } from './float-range.ts';
import {
  compactDecimal,
  type FloatInspection,
  inspectFloat,
  inspectPattern,
  readPattern,
  requireFloatLayout,
} from './inspect-float.ts';

/** The report is plain data, so that a worker can post it to the page. */
export interface FloatReport extends Pick<FloatInspection, 'pattern' | 'kind'> {
  readonly fields: readonly (FloatInspection['fields'][number] & { readonly meaning: string })[];
  /** Pairs of a label and its text: the stored value, the rounding error and the neighbouring floats. */
  readonly facts: readonly (readonly [string, string])[];
  readonly notes: readonly Note[];
}

export interface FloatRequest {
  readonly format: System;
  /** True if the text is a bit pattern of the format, and false if it is a value in the system `from`. */
  readonly isPattern: boolean;
  readonly from?: System | undefined;
  /** How the input text is written, as the options of `parse`. */
  readonly source?: FormatOptions | undefined;
  readonly rounding?: FormatOptions['rounding'];
}

const ERROR_SIGNIFICANT_DIGITS = 6;

/** Explains what the bits of the named field mean, as in "130 - 127 = 3" for an exponent. */
function meaningOf(
  name: string,
  { kind, sign, exponent, significand }: FloatInspection,
  { bias, largest }: FloatLayout,
): string {
  const hasValue = kind !== 'infinity' && kind !== 'nan';
  if (name === 'sign') return sign < 0 ? 'negative' : 'positive';
  if (bias === undefined) return name === 'mantissa' ? `${sign < 0 ? '-' : ''}${significand}` : String(exponent);
  if (name !== 'exponent') {
    if (hasValue) return `significand ${significand}`;
    const meaning = kind === 'infinity' ? 'zero: infinity' : largest ? 'all ones: NaN' : 'not zero: NaN';
    return name === 'mantissa' ? `1, then ${meaning}` : meaning;
  }
  return kind === 'normal'
    ? `${exponent + bias} - ${bias} = ${exponent}`
    : hasValue
      ? `all zeros: ${exponent}`
      : 'all ones: not finite';
}

function describeError(stored: BXCNumber | undefined, requested: BXCNumber): string {
  if (!stored) return 'too large for the format';
  const error = stored.subtract(requested);
  if (error.isZero()) return '0, so it is exact';
  const rounded = error.round({ significantDigits: ERROR_SIGNIFICANT_DIGITS });
  if (rounded.equals(error)) return compactDecimal(error);
  return error.terminates()
    ? `${compactDecimal(error)} (about ${compactDecimal(rounded)})`
    : `about ${compactDecimal(rounded)}`;
}

export function reportFloat(
  text: string,
  { format, isPattern, from, source, rounding = 'halfEven' }: FloatRequest,
): FloatReport {
  const system = prepare(format);
  const layout = requireFloatLayout(system);
  let pattern: BXCNumber | undefined;
  if (isPattern) {
    const cleaned = cleanPastedText(new MappedText(text), system);
    pattern = (joinBytes(cleaned) ?? cleaned).read((digits) =>
      readPattern(digits, system, checkOptions(source, FORMAT_KEYS)),
    );
  }
  const unresolved = pattern ? undefined : new NumeralReader(from, source).readForFloat(text);
  const reading = unresolved && {
    ...unresolved,
    ...resolveIrrational(unresolved, system, { ...NO_OPTIONS, rounding }),
  };
  const requested = reading && !reading.special && !reading.irrational ? toBXCNumber(reading.value) : undefined;
  const inspection = inspectPattern(pattern ?? encodeFloat(layout, reading as Reading, rounding), layout);
  const { value, shortest, below, above, kind } = inspection;
  const facts: [string, string][] = [['value', value && kind !== 'zero' ? compactDecimal(value) : shortest]];
  if (value) facts.push(['shortest', shortest]);
  if (requested) facts.push(['error', describeError(value, requested)]);
  for (const [side, neighbour] of [
    ['below', below],
    ['above', above],
  ] as const) {
    if (neighbour) facts.push([side, `${neighbour.pattern}  ${inspectFloat(neighbour.pattern, format).shortest}`]);
  }
  const fields = inspection.fields.map((field) => ({ ...field, meaning: meaningOf(field.name, inspection, layout) }));
  const notes = reading ? reading.notes.concat(floatRangeNote(reading, system, rounding) ?? []) : NO_NOTES;
  return { pattern: inspection.pattern, kind, fields, facts, notes };
}
