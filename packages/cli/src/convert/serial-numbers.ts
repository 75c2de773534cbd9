import { quote } from '@bxc/arithmetic/internal';
import type { Note } from '@bxc/convert';

/** With one figure after the zeros, both readings agree. */
const PADDED_FIGURES = /^\s*[-+]?([#$])0+([1-9]\d{1,30})\s*$/;

/** A leading zero makes `#0010` hexadecimal, but tickets and invoices are numbered like that too. */
export function serialNumberNote(numeral: string): Note | undefined {
  const found = PADDED_FIGURES.exec(numeral);
  if (!found) return undefined;
  const [, mark, figures] = found;
  const readings = `is read as hexadecimal, ${BigInt(`0x${figures}`)}, but could be the decimal number ${figures}`;
  const message = `${quote(numeral.trim())} ${readings}. Give --from 16 for hexadecimal, or remove the "${mark}" for decimal.`;
  return { code: 'SERIAL_NUMBER', message, position: numeral.indexOf(mark) };
}
