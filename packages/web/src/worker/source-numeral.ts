import type { System } from '@bxc/convert';
import { joinLinesMapped, NumeralReader, type Reading } from '@bxc/convert/reading';
import type { ConvertSettings } from '../link/settings.ts';
import { isFloat, notationFor, systemFor } from './convert-fields.ts';

/** Decimal is where the page starts, so a numeral that names another base is taken at its word. */
export const honoursBaseMarks = (from: System): boolean => from === 'auto' || from === 10;

/** The field holds one number, so text that was pasted with line ends is joined. */
export function readSource(fields: ConvertSettings): Reading {
  const from = systemFor(fields, 'from');
  const reader = new NumeralReader(
    from === 10 ? undefined : from,
    notationFor(fields, 'from'),
    fields.places === 'source',
  );
  const { numeral } = fields;
  if (!/[\r\n]/.test(numeral.trim()) || reader.reads(numeral)) {
    return reader.readToWrite(numeral, undefined, isFloat(fields, 'to'));
  }
  const reading = joinLinesMapped(numeral).read((joined) => reader.read(joined));
  const message = 'The lines are read as one number. If they are several, convert them one at a time.';
  return { ...reading, notes: [{ code: 'WRAPPED_NUMBER', message }] };
}
