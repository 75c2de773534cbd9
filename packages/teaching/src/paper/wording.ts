import { BXCNumber } from '@bxc/arithmetic';

/** Every numeral that a paper method can produce is shorter than this. */
const LONGEST_NUMERAL = 500;
const LENGTH_OF_ENDS = 20;

export function shorten(numeral: string): string {
  if (numeral.length <= LONGEST_NUMERAL) return numeral;
  return `${numeral.slice(0, LENGTH_OF_ENDS)}…${numeral.slice(-LENGTH_OF_ENDS)}`;
}

export function spell(value: BXCNumber): string {
  return shorten(value.toString());
}

export function spellFraction(value: BXCNumber): string {
  return value.isInteger() ? spell(value) : `${spell(value.numerator)}/${spell(value.denominator)}`;
}

/** As `spell`, but a repeating value is a fraction, which a pupil can calculate with. */
export function spellPlainly(value: BXCNumber): string {
  return value.terminates() ? spell(value) : spellFraction(value);
}

/** Brackets a numeral whose sign or fraction bar would mislead beside an operator. */
export function bracket(numeral: string): string {
  return /[-/]/.test(numeral) ? `(${numeral})` : numeral;
}

/** A small whole number in `base`. */
export function inBase(value: number, base: number): string {
  return BXCNumber.from(value, base).toString();
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** As `spell`, with leading zeros up to `width` whole digits. */
export function spellPadded(value: BXCNumber, width: number): string {
  return spell(value).replace(/[\da-z]+/i, (whole) => whole.padStart(width, '0'));
}

/** The first places of a value, with `…` if more follow. */
export function spellStart(value: BXCNumber, places: number): string {
  const cut = value.abs().trunc(places);
  return cut.equals(value.abs()) ? spell(value) : `${value.sign < 0 ? '-' : ''}${shorten(cut.toFixed(places))}…`;
}

export function capitalised(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}
