// Reads the numeral that was typed in the Convert view.
import type { System } from '@bxc/convert';
import { joinLinesMapped, NumeralReader, type Reading } from '@bxc/convert/reading';
import type { ConvertSettings } from '../link/settings.ts';
import { isFloat, notationFor, systemFor } from './convert-fields.ts';

/**
 * Returns whether a base mark such as `0x` overrides the From field. It does for decimal, because that is only the
 * default.
 */
export const honoursBaseMarks = (from: System): boolean => from === 'auto' || from === 10;

/**
 * The field holds one number, so pasted text with line breaks is joined, with a note.
 *
 * @param allowsSpecial Whether to recognise minus zero, the infinities and NaN.
 */
export function readSource(
  fields: ConvertSettings,
  allowsSpecial = isFloat(fields, 'from') || isFloat(fields, 'to'),
): Reading {
  const from = systemFor(fields, 'from');
  const reader = new NumeralReader(
    from === 10 ? undefined : from,
    notationFor(fields, 'from'),
    fields.places === 'source',
  );
  const { numeral } = fields;
  if (!/[\r\n]/.test(numeral.trim()) || reader.reads(numeral)) {
    return reader.readToWrite(numeral, undefined, allowsSpecial);
  }
  const reading = joinLinesMapped(numeral).read((joined) => reader.read(joined));
  const message = 'The lines are read as one number. If they are several, convert them one at a time.';
  return { ...reading, notes: [{ code: 'WRAPPED_NUMBER', message }] };
}
